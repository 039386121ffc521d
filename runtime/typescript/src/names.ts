import { checkKeys, isRecord, refusal } from "./checks.js";
import type { ObjectSchema } from "./schema.js";

/**
 * Returns an object under its fields' names in code, whether it has those or wire names. One field's
 * wire name may be another's name in code: the other keys decide, and failing that, `prefersWire`.
 */
export function byPropertyNames(
  schema: ObjectSchema,
  object: unknown,
  path: string,
  prefersWire = false,
): Record<string, unknown> {
  if (!isRecord(object)) {
    throw refusal(path, "must be an object");
  }
  const fields = schema.fields();
  const keys = Object.keys(object);
  const isInCode = keys.every((key) => fields.has(key));
  if (isInCode && !prefersWire) {
    return object;
  }
  const wired = new Map([...fields.values()].map((field) => [field.wire, field]));
  const isOnWire = keys.every((key) => wired.has(key));
  if (isInCode && !isOnWire) {
    return object;
  }
  checkKeys(object, new Set([...fields.keys(), ...wired.keys()]), path);
  const named: Record<string, unknown> = {};
  for (const key of keys) {
    const name = wired.get(key)?.name ?? key;
    if (!isOnWire && name !== key && fields.has(key)) {
      throw refusal(path, `mixes wire names with property names, so ${key} could be two fields`);
    }
    if (named[name] !== undefined && object[key] !== undefined) {
      throw refusal(path, `has ${name} under two names`);
    }
    named[name] ??= object[key];
  }
  return named;
}
