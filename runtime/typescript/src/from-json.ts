import { isRecord, refusal } from "./checks.js";
import { JsonNumber, type JsonValue, maxDepth } from "./json-value.js";
import { byPropertyNames } from "./names.js";
import { parseJson as parseExactly } from "./parse-json.js";
import type { Profile } from "./profile.js";
import { isScalar, type Schema } from "./schema.js";
import type { Upload } from "./upload.js";
import { fromJsonForm, writeScalar } from "./write-scalar.js";

/** A request whose 64-bit integers, times and bytes may also be strings, as they are in JSON. */
export type OrJson<T> = { [Key in keyof T]: MemberOrJson<T[Key]> };

declare const nullable: unique symbol;

/** Marks the type of a required field for which a method also takes `null`. */
export type Nullable<T> = T & { readonly [nullable]?: true };

type MemberOrJson<T> = JsonValue extends T ? T : EachOrJson<T> | NullIfNullable<T>;

type NullIfNullable<T> = typeof nullable extends keyof T ? null : never;

type EachOrJson<T> = T extends bigint | Date | Uint8Array
  ? T | string
  : T extends string | number | boolean | undefined | Upload
    ? T
    : T extends readonly (infer Item)[]
      ? readonly MemberOrJson<Item>[]
      : OrJson<T>;

/** Like `JSON.parse`, but a number whose digits a `number` would change is a `JsonNumber`. */
export function parseJson<T = JsonValue>(text: string): T {
  try {
    return parseExactly(text) as T;
  } catch {
    // The parser's own message would quote the text, which may hold a password.
    throw refusal("the text", `must be a string of JSON, with at most ${maxDepth} levels`);
  }
}

/** Reads the JSON form of a result. It is stricter than a reply: each value must have its field's type. */
export function fromJson(schema: Schema, value: unknown, path: string, profile: Profile): unknown {
  if (isScalar(schema)) {
    // Any number that parseJson gives has kept its digits.
    const hasDigits = typeof value === "number" && ["int64", "decimal"].includes(schema.kind);
    const typed = fromJsonForm(schema, hasDigits ? String(value) : value);
    if (schema.kind !== "string" || typeof typed !== "string") {
      writeScalar(schema, typed, path, profile);
    }
    return typed;
  }
  if (schema.kind === "object") {
    // Keys that could be of either kind are read as the kind that this SDK's results are written with.
    const named = byPropertyNames(schema, value, path, profile.addToJson !== undefined);
    const set = [...schema.fields().values()].filter(({ name }) => (named[name] ?? null) !== null);
    return Object.fromEntries(
      set.map(({ name, wire, schema }) => [
        name,
        fromJson(schema, named[name], `${path}.${wire}`, profile),
      ]),
    );
  }
  if (schema.kind === "list") {
    if (!Array.isArray(value)) {
      throw refusal(path, "must be an array");
    }
    return value.map((item, i) => fromJson(schema.item, item, `${path}[${i}]`, profile));
  }
  if (schema.kind !== "map") {
    return value;
  }
  if (!isRecord(value) || value instanceof JsonNumber) {
    throw refusal(path, "must be an object");
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      fromJson(schema.item, item, `${path}[${key}]`, profile),
    ]),
  );
}
