import { Mismatch } from "./malformed.js";
import { parseDouble, parseInteger, plainDecimal } from "./numbers.js";
import type { Profile } from "./profile.js";
import type { ScalarSchema } from "./schema.js";
import { fromBase64, strip } from "./text.js";
import {
  formatTime,
  isoDate,
  parseTime,
  parseXsDateTime,
  unixMillis,
  type WrittenTime,
  wallTime,
} from "./time.js";

const descriptions: Record<ScalarSchema["kind"], string> = {
  string: "a string",
  boolean: "a boolean",
  int32: "a 32-bit integer",
  int64: "a 64-bit integer",
  double: "a number",
  decimal: "a decimal",
  dateTime: "a time",
  date: "a date",
  bytes: "base64",
};

const booleans = new Map([
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
]);

export function notScalar(schema: ScalarSchema): Mismatch {
  return new Mismatch(`is not ${descriptions[schema.kind]}`);
}

/** Reads text as its type. Blank text is unset, unless the type is a string. */
export function readScalar(
  schema: ScalarSchema,
  text: string,
  profile: Profile,
  isJsonNumber = false,
): unknown {
  if (schema.kind === "string") {
    return text;
  }
  const stripped = isJsonNumber ? text : strip(text);
  if (stripped === "") {
    return undefined;
  }
  const value = convert(schema, stripped, profile, isJsonNumber);
  if (value === undefined) {
    throw notScalar(schema);
  }
  return value;
}

function convert(
  schema: ScalarSchema,
  text: string,
  profile: Profile,
  isJsonNumber: boolean,
): unknown {
  switch (schema.kind) {
    case "boolean":
      return booleans.get(text.toLowerCase());
    case "int32": {
      const value = parseInteger(text, 32);
      return value === undefined ? undefined : Number(value);
    }
    case "int64":
      return parseInteger(text, 64);
    case "double":
      return parseDouble(text);
    case "decimal":
      return plainDecimal(text);
    case "bytes":
      return fromBase64(text);
    default: {
      const time = readTime(text, schema.dateFormat, profile, isJsonNumber);
      if (schema.kind === "date") {
        return time && formatTime(time.wall, isoDate);
      }
      const offset = time?.offsetMinutes ?? profile.utcOffsetMinutes;
      return time && new Date(unixMillis(time.wall, offset));
    }
  }
}

function readTime(
  text: string,
  ownFormat: string | undefined,
  profile: Profile,
  isJsonNumber: boolean,
): WrittenTime | undefined {
  const asPattern = (pattern: string | undefined): WrittenTime | undefined => {
    const wall = pattern && parseTime(text, pattern);
    return wall ? { wall } : undefined;
  };
  const asMillis = (): WrittenTime | undefined => {
    const wall = wallTime(Number(parseInteger(text, 64)), profile.utcOffsetMinutes);
    return wall && { wall };
  };
  if (isJsonNumber) {
    return asPattern(ownFormat) ?? asMillis();
  }
  return (
    asPattern(ownFormat) ?? asPattern(profile.dateFormat) ?? parseXsDateTime(text) ?? asMillis()
  );
}
