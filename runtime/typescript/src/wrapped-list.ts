import { isJsonObject, type JsonObject, type JsonValue, onlyMember } from "./json-value.js";
import { hasField, type Schema } from "./schema.js";

/** Returns the items of a list that came as an object, as in `{"order": [...]}` for a list of orders. */
export function unwrapList(object: JsonObject, item: Schema): JsonValue[] {
  if (Object.keys(object).length > 1) {
    return [object];
  }
  const [key, inner] = onlyMember(object) ?? ["", []];
  if (Array.isArray(inner)) {
    return inner;
  }
  // An object whose one key is a field of the item is the list's only item, and no wrapper.
  if (hasField(item, (field) => field.wire === key)) {
    return [object];
  }
  if (inner === null) {
    return [];
  }
  return [item.kind === "map" && !isJsonObject(inner) ? object : inner];
}
