import {
  isJsonObject,
  JsonNumber,
  type JsonObject,
  type JsonValue,
  member,
  onlyMember,
  scalarText,
} from "./json-value.js";
import { Malformed, Mismatch, within } from "./malformed.js";
import { parseJson } from "./parse-json.js";
import type { Profile } from "./profile.js";
import { notScalar, readScalar } from "./read-scalar.js";
import {
  generic,
  hasField,
  isScalar,
  type ObjectSchema,
  type ScalarSchema,
  type Schema,
} from "./schema.js";
import { Secrets } from "./secrets.js";
import { isBlank, strip } from "./text.js";
import { ValueChecker } from "./value.js";
import { writeJson } from "./write-json.js";

interface Reading extends Profile {
  /** Set inside JSON that came as text. Text in there is not parsed again, which bounds the depth. */
  readonly isUnquoted?: boolean;
}

/** Reads parsed JSON as its type. The result is undefined for a value that is unset. */
export function readJson(schema: Schema, value: JsonValue, profile: Reading): unknown {
  if (schema.kind === "generic") {
    return value;
  }
  if (value === null) {
    return undefined;
  }
  if (isScalar(schema)) {
    const text = scalarText(value);
    if (text === undefined || (schema.kind === "bytes" && typeof value === "boolean")) {
      throw notScalar(schema);
    }
    const isNumber = typeof value === "number" || value instanceof JsonNumber;
    return readScalar(schema, text, profile, isNumber);
  }
  if (typeof value === "string" && isBlank(value)) {
    return undefined;
  }
  if (schema.kind === "list") {
    return readList(schema.item, itemsOf(schema.item, value, profile), profile);
  }
  // PHP writes an empty object as an empty list.
  const object = Array.isArray(value) && value.length === 0 ? {} : value;
  if (schema.kind === "object" && isJsonObject(object)) {
    return readObject(schema, object, profile);
  }
  if (schema.kind === "map" && isJsonObject(object)) {
    return readMap(schema.item, object, profile);
  }
  throw new Mismatch("is not an object");
}

/** Reports whether a field's text is JSON. The one item of a list of strings may just look like it. */
export function isQuoted(schema: Schema, text: string): boolean {
  const isStructure =
    schema.kind === "list"
      ? schema.item.kind !== "string" && schema.item.kind !== "generic"
      : schema.kind === "object" || schema.kind === "map";
  return isStructure && /^[{[]/.test(strip(text));
}

export function readQuoted(schema: Schema, text: string, profile: Profile): unknown {
  try {
    return readJson(schema, parseJson(strip(text)), { ...profile, isUnquoted: true });
  } catch (error) {
    throw error instanceof Malformed ? new Mismatch("is text that is not valid JSON") : error;
  }
}

/** Also takes JSON in a string for a structure, and a structure for a string. */
function readField(schema: Schema, value: JsonValue, profile: Reading): unknown {
  if (typeof value === "string" && !profile.isUnquoted && isQuoted(schema, value)) {
    return readQuoted(schema, value, profile);
  }
  if (schema.kind === "string" && scalarText(value) === undefined) {
    return jsonText(schema, value, profile);
  }
  return readJson(schema, value, profile);
}

function jsonText(schema: ScalarSchema, value: JsonValue, profile: Profile): string {
  const checker = new ValueChecker({ profile, checks: false, secrets: new Secrets() });
  try {
    return writeJson(checker.check(generic, value, ""));
  } catch {
    throw notScalar(schema);
  }
}

function readObject(schema: ObjectSchema, object: JsonObject, profile: Reading): object {
  const result: Record<string, unknown> = {};
  for (const field of schema.fields().values()) {
    const given = member(object, field.wire) ?? null;
    try {
      const value = given === null ? undefined : readField(field.schema, given, profile);
      if (value !== undefined) {
        result[field.name] = value;
      }
    } catch (error) {
      throw within(`.${field.wire}`, error);
    }
  }
  return result;
}

export function itemsOf(item: Schema, value: JsonValue, profile: Reading): JsonValue[] {
  if (Array.isArray(value)) {
    return value;
  }
  if (!profile.reply.wrappedLists || !isJsonObject(value) || Object.keys(value).length > 1) {
    return [value];
  }
  const [key, inner] = onlyMember(value) ?? ["", []];
  if (Array.isArray(inner)) {
    return inner;
  }
  if (hasField(item, (field) => field.wire === key)) {
    return [value];
  }
  if (inner === null) {
    return [];
  }
  return [item.kind === "map" && !isJsonObject(inner) ? value : inner];
}

function readList(item: Schema, values: readonly JsonValue[], profile: Reading): unknown[] {
  const items = values.map((value, index) => {
    try {
      return readJson(item, value, profile);
    } catch (error) {
      throw within(`[${index}]`, error);
    }
  });
  return items.filter((value) => value !== undefined);
}

function readMap(item: Schema, object: JsonObject, profile: Reading): object {
  const entries = Object.entries(object).map(([key, value]) => {
    try {
      return [key, readJson(item, value, profile)] as const;
    } catch (error) {
      throw within(`[${key}]`, error);
    }
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
