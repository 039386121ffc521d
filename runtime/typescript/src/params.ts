import { refusal } from "./checks.js";
import type { Format } from "./profile.js";
import type { Field, ObjectSchema } from "./schema.js";
import type { Param } from "./sign.js";
import { isBlank } from "./text.js";
import { type Value, ValueChecker, type ValueRules } from "./value.js";
import { writeJson } from "./write-json.js";

/** A request's own parameters, as opposed to the system parameters that every call has. */
export interface BusinessParams {
  /** Where the gateway takes a pack, that comes last. */
  readonly params: Param[];
  /** The uploads, still unchecked. */
  readonly uploads: [Field, unknown][];
  /** The names of the parameters that are left out of the signature. */
  readonly unsigned: string[];
}

/** The parameters so far. `add` leaves out a blank one if the profile says so. */
export interface Form {
  readonly params: readonly Param[];
  add(param: Param): void;
}

/** Adds the parameters that carry one field of a request. */
export type ParamEncoder = (form: Form, field: Field, value: Value, format: Format) => void;

/** Turns a request and its extra parameters into the parameters that carry them. */
export function businessParams(
  schema: ObjectSchema,
  request: unknown,
  format: Format,
  rules: ValueRules,
  extra: readonly Param[] = [],
): BusinessParams {
  const { pack, body, omitBlank, encodeParam } = rules.profile;
  const checker = new ValueChecker(rules);
  const packed: [string, Value][] = [];
  const params: Param[] = [];
  const uploads: [Field, unknown][] = [];
  const add = (param: Param): void => {
    if (!omitBlank || !isBlank(param[1])) {
      params.push(param);
    }
  };
  for (const [field, given] of checker.fieldsToSend(schema, request, "")) {
    if (field.schema.kind === "file" && given !== null) {
      uploads.push([field, given]);
      continue;
    }
    const value = given === null ? null : checker.check(field.schema, given, field.name);
    if (pack?.holds(field.wire)) {
      packed.push([field.wire, value]);
    } else if (value !== null) {
      const before = params.length;
      if (body === "json" && (value.kind !== "scalar" || value.json !== undefined)) {
        add([field.wire, writeJson(value, true), true]);
      } else {
        encodeParam({ params, add }, field, value, format);
      }
      if (omitBlank && params.length === before && field.required && rules.checks) {
        throw refusal(field.name, "is required, and a blank value is not sent");
      }
    }
  }
  for (const [name, text] of extra) {
    if (pack?.holds(name)) {
      packed.push([name, { kind: "scalar", text }]);
    } else {
      add([name, text]);
    }
  }
  if (pack) {
    params.push(pack.write(packed, uploads));
  }
  // A pack is signed whole, so a field inside it can't be left out of the signature.
  const unsigned = [...schema.fields().values()].filter((f) => f.unsigned && !pack?.holds(f.wire));
  return { params, uploads, unsigned: unsigned.map((field) => field.wire) };
}

export function sentTwice(name: string): Error {
  return refusal(`the parameter ${JSON.stringify(name)}`, "would be sent twice");
}
