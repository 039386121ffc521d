import { fromBase64 } from "./bytes.js";
import { Mismatch } from "./malformed.js";
import { parseDouble, parseInteger, plainDecimal } from "./numbers.js";
import type { Profile } from "./profile.js";
import type { ScalarSchema } from "./schema.js";
import { strip } from "./text.js";
import { formatTime, instantOf, isoDate, parseAnyTime, unixFormats } from "./time.js";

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

/** MySQL writes an unset time as 0000-00-00. */
const zeroDate = /^0000[-/]?00[-/]?00(?:0*$|[ T])/;

export function notScalar(schema: ScalarSchema): Mismatch {
  return new Mismatch(`is not ${descriptions[schema.kind]}`);
}

/** Reads text as its type. Blank text is unset, unless the type is a string or bytes. */
export function readScalar(
  schema: ScalarSchema,
  given: string,
  profile: Profile,
  isJsonNumber = false,
): unknown {
  const { kind } = schema;
  if (kind === "string") {
    return given;
  }
  const text = isJsonNumber ? given : strip(given);
  const isTime = kind === "dateTime" || kind === "date";
  if ((text === "" && kind !== "bytes") || (isTime && zeroDate.test(text))) {
    return undefined;
  }
  // A JSON number is never base64, and of the platform's formats it can be only a Unix timestamp.
  const isText = !isJsonNumber || unixFormats.has(profile.dateFormat);
  const value = isTime
    ? readTime(kind, text, [schema.dateFormat, isText ? profile.dateFormat : undefined], profile)
    : parsers[kind](text);
  if (value === undefined || (kind === "bytes" && isJsonNumber)) {
    throw notScalar(schema);
  }
  return value;
}

/** Each returns undefined for text that is not of its type. */
const parsers = {
  boolean: (text: string) => (/^(?:true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined),
  int32(text: string) {
    const value = parseInteger(text, 32);
    return value === undefined ? undefined : Number(value);
  },
  int64: (text: string) => parseInteger(text, 64),
  double: parseDouble,
  decimal: plainDecimal,
  bytes: fromBase64,
};

function readTime(kind: string, text: string, formats: (string | undefined)[], { zone }: Profile) {
  const time = parseAnyTime(text, formats, zone);
  return time && (kind === "date" ? formatTime(time.wall, isoDate) : instantOf(time, zone));
}
