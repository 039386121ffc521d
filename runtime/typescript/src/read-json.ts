import { collectEntries, collectFields, collectItems } from "./collect.js";
import { isJsonObject, JsonNumber, type JsonValue, member, scalarText } from "./json-value.js";
import { Malformed, Mismatch } from "./malformed.js";
import { parseJson } from "./parse-json.js";
import type { Profile } from "./profile.js";
import { notScalar, readScalar } from "./read-scalar.js";
import { generic, isScalar, type ScalarSchema, type Schema } from "./schema.js";
import { Secrets } from "./secrets.js";
import { isBlank, strip } from "./text.js";
import { ValueChecker } from "./value.js";
import { writeJson } from "./write-json.js";

interface Reading extends Profile {
  /** It is set inside JSON that came in a string. No string in there is parsed, to bound the depth. */
  readonly isEmbedded?: boolean;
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
    const items = itemsOf(schema.item, value, profile);
    return collectItems(items, (item) => readJson(schema.item, item, profile));
  }
  // PHP writes an empty object as an empty list.
  const object = Array.isArray(value) && value.length === 0 ? {} : value;
  if (schema.kind === "object" && isJsonObject(object)) {
    return collectFields(schema, (field) =>
      readField(field.schema, member(object, field.wire), profile),
    );
  }
  if (schema.kind === "map" && isJsonObject(object)) {
    return collectEntries(Object.entries(object), (item) => readJson(schema.item, item, profile));
  }
  throw new Mismatch("is not an object");
}

/** Reports whether a field's text is JSON. The one item of a list of strings may just look like it. */
export function holdsJson(schema: Schema, text: string): boolean {
  const isStructure =
    schema.kind === "list"
      ? schema.item.kind !== "string" && schema.item.kind !== "generic"
      : schema.kind === "object" || schema.kind === "map";
  return isStructure && /^[{[]/.test(strip(text));
}

export function readEmbeddedJson(schema: Schema, text: string, profile: Profile): unknown {
  try {
    return readJson(schema, parseJson(strip(text)), { ...profile, isEmbedded: true });
  } catch (error) {
    throw error instanceof Malformed ? new Mismatch("is text that is not valid JSON") : error;
  }
}

/** Reads a field. Some gateways give an object as a string of JSON, or a string as an object. */
function readField(schema: Schema, value: JsonValue | undefined, profile: Reading): unknown {
  if (value === undefined || value === null) {
    return undefined;
  }
  if (typeof value === "string" && !profile.isEmbedded && holdsJson(schema, value)) {
    return readEmbeddedJson(schema, value, profile);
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

/** Returns the items of a list. A single value stands for a list of one. */
export function itemsOf(item: Schema, value: JsonValue, profile: Profile): JsonValue[] {
  if (profile.unwrapList && isJsonObject(value)) {
    return profile.unwrapList(value, item);
  }
  return Array.isArray(value) ? value : [value];
}
