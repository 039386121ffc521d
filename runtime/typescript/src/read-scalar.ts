import { fromBase64 } from "./bytes.js";
import { Mismatch } from "./malformed.js";
import { parseDouble, parseInteger, plainDecimal } from "./numbers.js";
import type { Profile } from "./profile.js";
import type { ScalarSchema } from "./schema.js";
import { strip } from "./text.js";
import {
  formatTime,
  instantOf,
  isoDate,
  parseTime,
  parseXsDateTime,
  unixFormats,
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

/** How MySQL writes no time. */
const zeroDate = /^0000[-/]?00[-/]?00(?:0*$|[ T])/;

export function notScalar(schema: ScalarSchema): Mismatch {
  return new Mismatch(`is not ${descriptions[schema.kind]}`);
}

/** Reads text as its type. Blank text is unset, unless the type is a string or bytes. */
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
  const isTime = schema.kind === "dateTime" || schema.kind === "date";
  if ((stripped === "" && schema.kind !== "bytes") || (isTime && zeroDate.test(stripped))) {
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
      return isJsonNumber ? undefined : fromBase64(text);
    default: {
      const time = readTime(text, schema.dateFormat, profile, isJsonNumber);
      if (!time || schema.kind === "date") {
        return time && formatTime(time.wall, isoDate);
      }
      const { wall, offset } = time;
      return new Date(
        offset === undefined ? instantOf(wall, profile.zone) : unixMillis(wall, offset),
      );
    }
  }
}

function readTime(
  text: string,
  ownFormat: string | undefined,
  profile: Profile,
  isJsonNumber: boolean,
): WrittenTime | undefined {
  const inFormat = (format: string | undefined): WrittenTime | undefined => {
    const step = unixFormats.get(format);
    if (step === undefined) {
      const wall = format && parseTime(text, format);
      return wall ? { wall } : undefined;
    }
    const millis = Number(parseInteger(text, 64)) * step;
    const offset = profile.zone.offsetAt(millis);
    const wall = wallTime(millis, offset);
    return wall && { wall, offset };
  };
  const platforms =
    isJsonNumber && !unixFormats.has(profile.dateFormat) ? undefined : profile.dateFormat;
  return inFormat(ownFormat) ?? inFormat(platforms) ?? parseXsDateTime(text) ?? inFormat("unix-ms");
}
