// A proxy or a fork may report a failure in a form of its own, which would read as a success with
// nothing set. Besides reading a result, this file guesses when a reply is such a failure.

import { elementOf, type Member, membersIn, membersOf, type Part } from "./document.js";
import { isJsonObject, scalarText } from "./json-value.js";
import { Malformed, Mismatch } from "./malformed.js";
import { isPlain } from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { itemsOf, readJson } from "./read-json.js";
import { hasFieldOf, readNodes } from "./read-xml.js";
import { hasField, type Method, type ObjectSchema, type Schema } from "./schema.js";

const statusName = /^(?:code|msg|message|success)$|err/i;
const errorName = /(?:^|_)err(?:ors?)?(?:$|_)/i;

/** Returns the result in a reply that is no gateway error, or throws if it may not be a success. */
export function resultOf(root: Part, method: Method, profile: Profile): unknown {
  const schema = method.result;
  const enveloped = profile.envelope?.findResult(root, method, profile);
  if (!schema) {
    if (!enveloped && reportsFailure(root)) {
      throw new Malformed("it reports a failure in a form that this SDK doesn't know");
    }
    return undefined;
  }
  if (!enveloped) {
    checkRecognized(root, schema, profile, (object, members) => {
      return hasField(object, (field) => field.required) || members.some(isSuspicious);
    });
  }
  const part = enveloped ?? root;
  const value =
    "json" in part ? readJson(schema, part.json, profile) : readNodes(schema, part.xml, profile);
  return value === undefined ? emptyResult(schema) : value;
}

/** Throws if an object in the result has none of its schema's fields, and `isFailure` holds for it. */
export function checkRecognized(
  part: Part,
  schema: Schema | undefined,
  profile: Profile,
  isFailure: (object: ObjectSchema, members: Member[]) => boolean,
): void {
  if (schema?.kind === "list" && "json" in part && isJsonObject(part.json)) {
    // An object where a list was expected would be read as the list's one item.
    for (const json of schema.item.kind === "object"
      ? itemsOf(schema.item, part.json, profile)
      : []) {
      checkRecognized({ json }, schema.item, profile, isFailure);
    }
  } else if (
    schema?.kind === "object" &&
    isUnrecognized(part, schema) &&
    isFailure(schema, membersIn(part))
  ) {
    const guess =
      "a failure in an unknown form, or have its result at another depth than the spec says";
    throw new Malformed(`the result has none of its fields, so the reply may be ${guess}`);
  }
}

function isUnrecognized(part: Part, schema: ObjectSchema): boolean {
  if ("xml" in part) {
    const node = elementOf(part);
    return node !== undefined && !node.nil && !hasFieldOf(node, schema);
  }
  const { json } = part;
  // PHP writes an empty object as an empty list.
  return isJsonObject(json)
    ? !hasField(schema, (field) => Object.hasOwn(json, field.wire))
    : Array.isArray(json) && json.length === 0;
}

/** Reports whether an unknown member could be a failure's status, or could hold the real result. */
export function isSuspicious([name, value]: Member): boolean {
  const holdsObjects = Array.isArray(value) && value.some((item) => membersOf(item).length > 0);
  return isJsonObject(value) || holdsObjects || statusName.test(name);
}

/** Takes only plain evidence for a failure, since a method with no result may answer with anything. */
function reportsFailure(root: Part): boolean {
  const node = elementOf(root);
  if (node && !node.nil && !isPlain(node) && errorName.test(node.name)) {
    return true;
  }
  return membersIn(root).some(([name, value]) =>
    /^success(?:ful)?$/i.test(name)
      ? scalarText(value) === "false"
      : errorName.test(name) && membersOf(value).length > 0,
  );
}

function emptyResult(schema: Schema): unknown {
  if (schema.kind === "list") {
    return [];
  }
  if (schema.kind === "object" || schema.kind === "map") {
    return {};
  }
  throw new Mismatch("is missing");
}
