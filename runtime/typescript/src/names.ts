import { checkKeys, isRecord, refusal } from "./checks.js";
import type { ObjectSchema } from "./schema.js";

/**
 * Returns an object keyed by property names, such as `userId`, whether it has those or wire names,
 * such as `user_id`. One field's wire name may be another's property name. The other keys then decide
 * which is meant, and where they can't, `prefersWire` does.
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
  const hasPropertyNames = keys.every((key) => fields.has(key));
  if (hasPropertyNames && !prefersWire) {
    return object;
  }
  const byWireName = new Map([...fields.values()].map((field) => [field.wire, field]));
  const hasWireNames = keys.every((key) => byWireName.has(key));
  if (hasPropertyNames && !hasWireNames) {
    return object;
  }
  checkKeys(object, new Set([...fields.keys(), ...byWireName.keys()]), path);
  const named: Record<string, unknown> = {};
  for (const key of keys) {
    const name = byWireName.get(key)?.name ?? key;
    if (!hasWireNames && name !== key && fields.has(key)) {
      throw refusal(path, `mixes wire names with property names, so ${key} could be two fields`);
    }
    if (named[name] !== undefined && object[key] !== undefined) {
      throw refusal(path, `has ${name} under two names`);
    }
    named[name] ??= object[key];
  }
  return named;
}
