import type { Profile } from "./profile.js";

/** What a spec says of a value beyond its kind. */
export interface Facets {
  /** The value is a password, to be kept out of errors. */
  readonly secret?: boolean;
  readonly dateFormat?: string;
  /** The bounds are plain decimals, so that none is rounded. */
  readonly minimum?: string;
  readonly maximum?: string;
  readonly exclusiveMinimum?: boolean;
  readonly exclusiveMaximum?: boolean;
  /** The lengths count code points of a string, or items of a list. */
  readonly minLength?: number;
  readonly maxLength?: number;
}

export interface ScalarSchema extends Facets {
  readonly kind:
    | "string"
    | "boolean"
    | "int32"
    | "int64"
    | "double"
    | "decimal"
    | "dateTime"
    | "date"
    | "bytes";
}

export interface CollectionSchema<Kind> extends Facets {
  readonly kind: Kind;
  readonly item: Schema;
}

export interface OpaqueSchema extends Facets {
  readonly kind: "generic" | "file";
}

export interface ObjectSchema extends Facets {
  readonly kind: "object";
  /** The fields in the spec's order, by name in code. */
  readonly fields: () => ReadonlyMap<string, Field>;
}

/** The shape of a value, on the wire and in code. */
export type Schema =
  | ScalarSchema
  | CollectionSchema<"list">
  | CollectionSchema<"map">
  | OpaqueSchema
  | ObjectSchema;

export interface Field {
  /** The name in code. */
  readonly name: string;
  /** The name on the wire, which defaults to the name in code. */
  readonly wire: string;
  readonly schema: Schema;
  readonly required: boolean;
  /** The field is required but may be null, which a JSON object has for it when it is unset. */
  readonly nullable?: boolean;
  readonly unsigned: boolean;
  /** The element, attribute or wrapper, which defaults to the name on the wire. */
  readonly xmlName: string;
  /** The element of each item of a list, which defaults to `xmlName`. */
  readonly itemName: string;
  readonly attribute: boolean;
  readonly wrapped: boolean;
}

export type FieldDefinition = Pick<Field, "schema"> & Partial<Omit<Field, "name">>;

/** One version of one service. */
export interface Method {
  readonly name: string;
  readonly version: string;
  readonly verb: "GET" | "POST";
  readonly request: ObjectSchema;
  /** Absent for a method with no result, and for a download. */
  readonly result?: Schema;
  readonly unsigned?: boolean;
  readonly needsSession?: boolean;
  /** Safe to retry, as every GET is. */
  readonly idempotent?: boolean;
  /** Replaces the client's profile, for a method that the gateway treats in its own way. */
  readonly profile?: Profile;
  /** The method's own address, by the client's address without any slash at its end. */
  readonly routes?: Readonly<Record<string, string>>;
}

export const string: ScalarSchema = { kind: "string" };
export const boolean: ScalarSchema = { kind: "boolean" };
export const int32: ScalarSchema = { kind: "int32" };
export const int64: ScalarSchema = { kind: "int64" };
export const double: ScalarSchema = { kind: "double" };
export const decimal: ScalarSchema = { kind: "decimal" };
export const dateTime: ScalarSchema = { kind: "dateTime" };
export const date: ScalarSchema = { kind: "date" };
export const bytes: ScalarSchema = { kind: "bytes" };
export const file: OpaqueSchema = { kind: "file" };
export const generic: OpaqueSchema = { kind: "generic" };

export function list(item: Schema): Schema {
  return { kind: "list", item };
}

export function map(item: Schema): Schema {
  return { kind: "map", item };
}

export function refine(schema: Schema, facets: Facets): Schema {
  return { ...schema, ...facets };
}

/** Describes an object. Its fields are defined on first use, so they may refer to the object. */
export function object(define: () => Record<string, FieldDefinition>): ObjectSchema {
  let fields: Map<string, Field> | undefined;
  return {
    kind: "object",
    fields() {
      fields ??= new Map(
        Object.entries(define()).map(([name, given]) => [name, withDefaults(name, given)]),
      );
      return fields;
    },
  };
}

function withDefaults(name: string, given: FieldDefinition): Field {
  const wire = given.wire ?? name;
  const xmlName = given.xmlName ?? wire;
  const flags = { required: false, unsigned: false, attribute: false, wrapped: false };
  return { name, wire, xmlName, itemName: xmlName, ...flags, ...given };
}

const compoundKinds = new Set<Schema["kind"]>(["list", "map", "object", "generic", "file"]);

export function isScalar(schema: Schema): schema is ScalarSchema {
  return !compoundKinds.has(schema.kind);
}

export function hasField(schema: Schema | undefined, matches: (field: Field) => boolean): boolean {
  return schema?.kind === "object" && [...schema.fields().values()].some(matches);
}

/** Follows property names through objects, and returns the schema of the last. */
export function schemaAt(schema: Schema | undefined, path: readonly string[]): Schema | undefined {
  return path.reduce(
    (owner, name) => (owner?.kind === "object" ? owner.fields().get(name)?.schema : undefined),
    schema,
  );
}
