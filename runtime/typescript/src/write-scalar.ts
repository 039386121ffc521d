import { fromBase64, isBytes, toBase64 } from "./bytes.js";
import { checkedString, refusal } from "./checks.js";
import { JsonNumber } from "./json-value.js";
import { parseInteger, plainDecimal, plainDouble } from "./numbers.js";
import type { Profile } from "./profile.js";
import type { ScalarSchema } from "./schema.js";
import * as time from "./time.js";

/** A scalar of a request, as text. */
export interface Scalar {
  readonly kind: "scalar";
  readonly text: string;
  /** What stands for it in JSON, where that isn't the text in quotes. */
  readonly json?: string;
  /** What stands for it in XML, where that isn't the text. */
  readonly xml?: string;
}

function quoted(text: string): Scalar {
  return { kind: "scalar", text };
}

function unquoted(text: string): Scalar {
  return { kind: "scalar", text, json: text };
}

/** Returns the value that a scalar's JSON form stands for. Anything else is returned as it is. */
export function fromJsonForm({ kind }: ScalarSchema, value: unknown): unknown {
  if (typeof value === "number") {
    // A number with more than 15 digits has probably been rounded, as 0.1 + 0.2 has.
    return kind === "decimal" && Number(value.toPrecision(15)) === value ? String(value) : value;
  }
  if (value instanceof JsonNumber) {
    const integer = kind === "int64" ? parseInteger(value.text, 64) : undefined;
    return integer ?? (kind === "decimal" ? value.text : kind === "double" ? +value.text : value);
  }
  if (typeof value !== "string") {
    return value;
  }
  if (kind === "int64") {
    return /^-?\d{1,40}$/.test(value) ? BigInt(value) : value;
  }
  if (kind === "dateTime") {
    const written = time.parseXsDateTime(value);
    if (written?.offset !== undefined) {
      return time.instantOf(written);
    }
    // A time at either end of the platform's calendar may be outside the years 1 to 9999 in UTC.
    return new Date(value).toJSON() === value ? new Date(value) : value;
  }
  return kind === "bytes" ? (fromBase64(value) ?? value) : value;
}

/** Turns a caller's value into text, and refuses one that would arrive changed. */
export function writeScalar(
  schema: ScalarSchema,
  value: unknown,
  path: string,
  profile: Profile,
): Scalar {
  switch (schema.kind) {
    case "string":
      return quoted(checkedString(value, path));
    case "boolean":
      if (typeof value !== "boolean") {
        throw refusal(path, "must be a boolean");
      }
      return unquoted(String(value));
    case "int32":
      return unquoted(integerText(value, 32, path));
    case "int64":
      return unquoted(integerText(value, 64, path));
    case "double": {
      const text = typeof value === "number" ? plainDouble(value) : undefined;
      return unquoted(text ?? refuse(path, "must be a finite number"));
    }
    case "decimal": {
      const text = typeof value === "string" ? plainDecimal(value) : undefined;
      return unquoted(text ?? refuse(path, 'must be a string such as "19.90", within 1E±1000'));
    }
    case "bytes":
      return quoted(isBytes(value) ? toBase64(value) : refuse(path, "must be bytes, or base64"));
    case "date": {
      const parsed = typeof value === "string" ? time.parseTime(value, time.isoDate) : undefined;
      const day = parsed ?? refuse(path, 'must be a day written like "2026-01-02"');
      return time.unixFormats.has(schema.dateFormat)
        ? writeTime(schema, time.instantOf(day, profile.zone), path, profile)
        : quoted(time.formatTime(day.wall, schema.dateFormat ?? time.isoDate));
    }
    case "dateTime":
      return writeTime(schema, value, path, profile);
  }
}

function refuse(path: string, problem: string): never {
  throw refusal(path, problem);
}

function integerText(value: unknown, bits: 32 | 64, path: string): string {
  if (typeof value !== "bigint" && !Number.isInteger(value)) {
    refuse(path, "must be an integer");
  }
  if (bits === 64 && typeof value === "number" && !Number.isSafeInteger(value)) {
    refuse(path, "is too large for a number to hold exactly: pass a bigint");
  }
  const text = String(value);
  return parseInteger(text, bits) === undefined ? refuse(path, `must fit ${bits} bits`) : text;
}

function writeTime(schema: ScalarSchema, value: unknown, path: string, profile: Profile): Scalar {
  // Unlike instanceof, the tag holds across realms, such as Jest's.
  const isDate = Object.prototype.toString.call(value) === "[object Date]";
  const millis = isDate ? (value as Date).getTime() : Number.NaN;
  const format = schema.dateFormat ?? profile.dateFormat;
  const text =
    time.formatInstant(millis, format, profile.zone) ??
    refuse(path, "must be a valid Date in the years 1 to 9999, or RFC 3339 text of one");
  if (time.unixFormats.has(format)) {
    return unquoted(text);
  }
  if (schema.dateFormat !== undefined || profile.formatsNestedTimes) {
    return quoted(text);
  }
  const xml = time.formatXsDateTime(millis, profile.zone);
  return { kind: "scalar", text, json: String(millis), xml };
}
