import { byName } from "./sign.js";
import type { Value } from "./value.js";

/** Writes compact JSON. An object's fields keep the spec's order, unless `sorts` is set. */
export function writeJson(value: Value, sorts = false): string {
  if (value === null) {
    return "null";
  }
  switch (value.kind) {
    case "scalar":
      return value.json ?? JSON.stringify(value.text);
    case "list":
      return `[${value.items.map((item) => writeJson(item, sorts)).join(",")}]`;
    case "map":
      return writeObject(value.entries, sorts);
    case "object":
      return writeObject(
        value.members.map(([field, item]) => [field.wire, item]),
        sorts,
      );
  }
}

export function writeObject(
  members: readonly (readonly [string, Value])[],
  sorts: boolean,
): string {
  const texts = (sorts ? members.toSorted(byName) : members).map(
    ([key, value]) => `${JSON.stringify(key)}:${writeJson(value, sorts)}`,
  );
  return `{${texts.join(",")}}`;
}

/** Returns a scalar's text, or the JSON of any other value. */
export function textOf(value: Value): string {
  return value?.kind === "scalar" ? value.text : writeJson(value);
}
