import { checkedString, checkLength, checkRange, isRecord, refusal } from "./checks.js";
import { JsonNumber, maxDepth } from "./json-value.js";
import { byPropertyNames } from "./names.js";
import type { Profile } from "./profile.js";
import type { Field, ObjectSchema, ScalarSchema, Schema } from "./schema.js";
import { generic, isScalar } from "./schema.js";
import type { Secrets } from "./secrets.js";
import { fromJsonForm, type Scalar, writeScalar } from "./write-scalar.js";

/** A caller's value after checking, with each scalar turned into text once. */
export type Value = Scalar | ListValue | MapValue | ObjectValue | null;

export interface ListValue {
  readonly kind: "list";
  readonly items: readonly Value[];
  /** The list is part of a free-form value, so the spec says nothing of it. */
  readonly isGeneric: boolean;
  readonly ofScalars: boolean;
  /** As a parameter the list is one JSON value, whatever the gateway does with other lists. */
  readonly isJson: boolean;
}

export interface MapValue {
  readonly kind: "map";
  /** Sorted by key. */
  readonly entries: readonly (readonly [string, Value])[];
  readonly isGeneric: boolean;
}

export interface ObjectValue {
  readonly kind: "object";
  readonly members: readonly (readonly [Field, Value])[];
}

export interface ValueRules {
  readonly profile: Profile;
  /** Whether to check what the spec asks for. Values that can't be carried are always refused. */
  readonly checks: boolean;
  readonly secrets: Secrets;
}

/** Checks a caller's values against their schemas. It serves one call. */
export class ValueChecker {
  readonly #rules: ValueRules;
  #depth = 0;

  constructor(rules: ValueRules) {
    this.#rules = rules;
  }

  /** Returns the fields that are set, with their values unchecked, and unset nullable ones with null. */
  fieldsToSend(schema: ObjectSchema, object: unknown, path: string): [Field, unknown][] {
    const named = byPropertyNames(schema, object, path);
    const found: [Field, unknown][] = [];
    for (const field of schema.fields().values()) {
      const value = named[field.name] ?? null;
      if (value !== null || field.nullable) {
        found.push([field, value]);
      } else if (field.required && this.#rules.checks) {
        throw refusal(path ? `${path}.${field.name}` : field.name, "is required");
      }
    }
    return found;
  }

  check(schema: Schema, value: unknown, path: string): Value {
    if (isScalar(schema)) {
      return this.#scalar(schema, value, path);
    }
    if (schema.kind === "generic" && isGenericScalar(value)) {
      return this.#genericScalar(value, path);
    }
    if (++this.#depth > maxDepth) {
      const outermost = path.replace(/[.[].*/s, "");
      throw refusal(outermost, `holds itself, or has more than ${maxDepth} levels of nesting`);
    }
    const checked = this.#compound(schema, value, path);
    this.#depth--;
    return checked;
  }

  #compound(schema: Schema, value: unknown, path: string): Value {
    if (schema.kind === "object") {
      const members = this.fieldsToSend(schema, value, path).map(
        ([field, given]) =>
          [
            field,
            given === null ? null : this.check(field.schema, given, `${path}.${field.name}`),
          ] as const,
      );
      return { kind: "object", members };
    }
    const isGeneric = schema.kind === "generic";
    const item = "item" in schema ? schema.item : generic;
    if (schema.kind === "list" || (isGeneric && Array.isArray(value))) {
      if (!Array.isArray(value)) {
        throw refusal(path, "must be an array");
      }
      if (this.#rules.checks) {
        checkLength(schema, value, path);
      }
      const items = Array.from(value, (given, i) => this.check(item, given, `${path}[${i}]`));
      const ofScalars = isScalar(item);
      const isJson = isGeneric || (ofScalars && this.#rules.profile.listsAsJson === true);
      return { kind: "list", items, isGeneric, ofScalars, isJson };
    }
    if (!isRecord(value)) {
      throw refusal(path, isGeneric ? "must be a JSON value" : "must be a plain object");
    }
    const entries = Object.keys(value)
      .filter((key) => value[key] !== undefined)
      .sort()
      .map((key) => {
        checkedString(key, `a key of ${path}`);
        return [key, this.check(item, value[key], `${path}[${key}]`)] as const;
      });
    return { kind: "map", entries, isGeneric };
  }

  #scalar(schema: ScalarSchema, value: unknown, path: string): Scalar {
    const scalar = writeScalar(schema, fromJsonForm(schema, value), path, this.#rules.profile);
    if (schema.secret) {
      this.#rules.secrets.add(scalar.text);
    }
    if (this.#rules.checks && schema.kind === "string") {
      checkLength(schema, scalar.text, path);
    } else if (this.#rules.checks && numericKinds.has(schema.kind)) {
      checkRange(schema, scalar.text, path);
    }
    return scalar;
  }

  #genericScalar(value: unknown, path: string): Scalar | null {
    if (value === null) {
      return null;
    }
    if (typeof value === "bigint" || value instanceof JsonNumber) {
      return this.#scalar({ kind: "decimal" }, String(value), path);
    }
    const kind = typeof value === "number" ? "double" : typeof value;
    if (kind !== "string" && kind !== "boolean" && kind !== "double") {
      throw refusal(path, "must be a JSON value");
    }
    return this.#scalar({ kind }, value, path);
  }
}

const numericKinds = new Set<Schema["kind"]>(["int32", "int64", "double", "decimal"]);

function isGenericScalar(value: unknown): boolean {
  return typeof value !== "object" || value === null || value instanceof JsonNumber;
}
