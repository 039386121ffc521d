import { isBytes, randomHex, toBase64 } from "./bytes.js";
import { isRecord } from "./checks.js";
import { JsonNumber } from "./json-value.js";
import type { Schema } from "./schema.js";

const descriptors = new WeakMap<Schema, PropertyDescriptor>();

/**
 * Gives each part of a result its own `toJSON`. That is not enumerable and no prototype changes, so
 * the result still compares, prints and clones as plain data.
 */
export function addToJson(schema: Schema | undefined, value: unknown): void {
  if (
    !schema ||
    typeof value !== "object" ||
    schema.kind === "generic" ||
    schema.kind === "dateTime"
  ) {
    return;
  }
  const parts = value as Record<string, unknown>;
  if (schema.kind === "object") {
    for (const field of schema.fields().values()) {
      addToJson(field.schema, parts[field.name]);
    }
  } else if ("item" in schema) {
    for (const item of Array.isArray(value) ? value : Object.values(parts)) {
      addToJson(schema.item, item);
    }
  }
  // A map may hold data under the key toJSON.
  if (!Object.hasOwn(parts, "toJSON")) {
    Object.defineProperty(parts, "toJSON", descriptors.get(schema) ?? makeDescriptor(schema));
  }
}

function makeDescriptor(schema: Schema): PropertyDescriptor {
  function toJSON(this: unknown): unknown {
    return jsonForm(schema, this);
  }
  const descriptor = { value: toJSON, writable: true, configurable: true };
  descriptors.set(schema, descriptor);
  return descriptor;
}

/** Returns a value with wire names and text for bigints and bytes. Properties that a caller added are kept. */
function jsonForm(schema: Schema | undefined, value: unknown): unknown {
  if (schema?.kind === "list" && Array.isArray(value)) {
    return value.map((item) => jsonForm(schema.item, item));
  }
  if ((schema?.kind !== "object" && schema?.kind !== "map") || !isRecord(value)) {
    return textOf(value) ?? value;
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      const field =
        schema.kind === "map" ? { wire: key, schema: schema.item } : schema.fields().get(key);
      return [field?.wire ?? key, jsonForm(field?.schema, item)];
    }),
  );
}

function textOf(value: unknown): string | undefined {
  if (typeof value === "bigint") {
    return String(value);
  }
  return isBytes(value) ? toBase64(value) : undefined;
}

/**
 * Like `JSON.stringify`, but it takes a bigint or bytes anywhere, as in a request or a copy of a
 * result, and writes a `JsonNumber` as a number.
 */
export function toJson(value: unknown): string {
  // JSON.stringify can't be handed digits, so they go in a marked string whose quotes then come off.
  const mark = randomHex();
  function replace(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    const own = this[key];
    if (own instanceof JsonNumber || Object.is(own, -0)) {
      return mark + (own || "-0");
    }
    return textOf(own) ?? converted;
  }
  return JSON.stringify(value ?? null, replace).replace(new RegExp(`"${mark}(.*?)"`, "g"), "$1");
}
