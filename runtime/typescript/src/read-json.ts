import {
  isJsonObject,
  JsonNumber,
  type JsonObject,
  type JsonValue,
  member,
  onlyMember,
  scalarText,
} from "./json-value.js";
import { Mismatch, within } from "./malformed.js";
import type { Profile } from "./profile.js";
import { notScalar, readScalar } from "./read-scalar.js";
import { hasField, isScalar, type ObjectSchema, type Schema } from "./schema.js";
import { isBlank } from "./text.js";

/** Reads parsed JSON as its type. The result is undefined for a value that is unset. */
export function readJson(schema: Schema, value: JsonValue, profile: Profile): unknown {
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
  if (schema.kind === "object" && isJsonObject(value)) {
    return readObject(schema, value, profile);
  }
  if (schema.kind === "map" && isJsonObject(value)) {
    return readMap(schema.item, value, profile);
  }
  throw new Mismatch("is not an object");
}

function readObject(schema: ObjectSchema, object: JsonObject, profile: Profile): object {
  const result: Record<string, unknown> = {};
  for (const field of schema.fields().values()) {
    const given = member(object, field.wire) ?? null;
    try {
      const value = given === null ? undefined : readJson(field.schema, given, profile);
      if (value !== undefined) {
        result[field.name] = value;
      }
    } catch (error) {
      throw within(`.${field.wire}`, error);
    }
  }
  return result;
}

function itemsOf(item: Schema, value: JsonValue, profile: Profile): JsonValue[] {
  if (Array.isArray(value)) {
    return value;
  }
  if (!profile.enveloped || !isJsonObject(value) || Object.keys(value).length > 1) {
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

function readList(item: Schema, values: readonly JsonValue[], profile: Profile): unknown[] {
  const items = values.map((value, index) => {
    try {
      return readJson(item, value, profile);
    } catch (error) {
      throw within(`[${index}]`, error);
    }
  });
  return items.filter((value) => value !== undefined);
}

function readMap(item: Schema, object: JsonObject, profile: Profile): object {
  const entries = Object.entries(object).map(([key, value]) => {
    try {
      return [key, readJson(item, value, profile)] as const;
    } catch (error) {
      throw within(`[${key}]`, error);
    }
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
