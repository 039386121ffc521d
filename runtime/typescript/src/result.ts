import { isJsonObject, type JsonValue, scalarText } from "./json-value.js";
import { elementOf, genericOf, locate, type Part, statusOf } from "./locate.js";
import { Malformed, Mismatch } from "./malformed.js";
import { isPlain, toGeneric } from "./parse-xml.js";
import type { Profile, ReplyRules } from "./profile.js";
import { itemsOf, readJson } from "./read-json.js";
import { hasFieldOf, readNodes } from "./read-xml.js";
import { hasField, type Method, type Schema } from "./schema.js";

type Member = readonly [name: string, value: JsonValue];

const statusName = /^(?:code|msg|message|success)$|err/i;
const errorName = /(?:^|_)err(?:ors?)?(?:$|_)/i;

/** Returns the result in a reply that is no gateway error. */
export function resultOf(root: Part, method: Method, profile: Profile): unknown {
  const schema = method.result;
  const part = findResult(root, method, profile);
  if (!schema) {
    return undefined;
  }
  const value =
    "json" in part ? readJson(schema, part.json, profile) : readNodes(schema, part.xml, profile);
  return orEmpty(value, schema);
}

/** Throws if the reply can't be trusted to be a success. */
function findResult(root: Part, { name: method, result: schema }: Method, profile: Profile): Part {
  const rules = profile.reply;
  const status = statusOf(root, rules);
  if (rules.status && !status) {
    throw new Malformed(`it has no ${rules.status} to say whether the call succeeded`);
  }
  // Simplified JSON has no envelope, but may have a field that is named like one.
  const isField = (name: string): boolean =>
    !`${method.replaceAll(".", "_")}_response`.endsWith(name) &&
    hasField(schema, (field) => field.wire === name);
  const { holder, found } = locate(root, rules, "result", isField);
  if (found && (holder || status)) {
    return found;
  }
  if (status) {
    if (schema && membersIn(holder ?? root).some((each) => couldBeResult(each, schema, rules))) {
      throw new Malformed(`it has no ${rules.result}, but has what may be the result elsewhere`);
    }
    return { json: null };
  }
  if (mayBeFailure(root, schema, profile)) {
    const evidence = schema ? "has none of the result's fields, and may be" : "reports";
    throw new Malformed(`it ${evidence} a failure in a form that this SDK doesn't know`);
  }
  return root;
}

function couldBeResult([name, value]: Member, schema: Schema, rules: ReplyRules): boolean {
  const { status, code, message, subCode, subMessage, requestId } = rules;
  return (
    (Array.isArray(value) ? value : membersOf(value)).length > 0 ||
    (hasField(schema, (field) => field.wire === name) &&
      ![status, code, message, subCode, subMessage, requestId].includes(name))
  );
}

function mayBeFailure(root: Part, schema: Schema | undefined, profile: Profile): boolean {
  const node = elementOf(root);
  if (!schema) {
    return (
      (node && !node.nil && !isPlain(node) && errorName.test(node.name)) ||
      reportsFailure(membersIn(root))
    );
  }
  if (!node) {
    return isForeign(genericOf(root), schema, profile);
  }
  const isUnknown = !node.nil && schema.kind === "object" && !hasFieldOf(node, schema);
  return isUnknown && isSuspect(membersIn(root), schema);
}

function membersOf(value: JsonValue): Member[] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

function membersIn(part: Part): Member[] {
  const node = elementOf(part);
  return node && !node.nil
    ? [...node.attributes, ...node.children.map((child): Member => [child.name, toGeneric(child)])]
    : membersOf(genericOf(part));
}

/** Reports whether a value would read as an empty success, though it seems to be something else. */
function isForeign(value: JsonValue, schema: Schema, profile: Profile): boolean {
  if (schema.kind === "list" && schema.item.kind === "object" && isJsonObject(value)) {
    return itemsOf(schema.item, value, profile).some((item) =>
      isForeign(item, schema.item, profile),
    );
  }
  const isUnknown = isJsonObject(value)
    ? !hasField(schema, (field) => Object.hasOwn(value, field.wire))
    : Array.isArray(value) && value.length === 0;
  return schema.kind === "object" && isUnknown && isSuspect(membersOf(value), schema);
}

/** Judges the members of an object, of which its schema knows none. */
function isSuspect(members: readonly Member[], schema: Schema): boolean {
  return (
    hasField(schema, (field) => field.required) ||
    members.some(([name, value]) => isJsonObject(value) || statusName.test(name))
  );
}

/** Asks for plain evidence, since a method with no result may answer with any status. */
function reportsFailure(members: readonly Member[]): boolean {
  return members.some(([name, value]) =>
    /^success(?:ful)?$/i.test(name)
      ? scalarText(value) === "false"
      : errorName.test(name) && membersOf(value).length > 0,
  );
}

function orEmpty(value: unknown, schema: Schema): unknown {
  if (value !== undefined) {
    return value;
  }
  if (schema.kind === "list") {
    return [];
  }
  if (schema.kind === "object" || schema.kind === "map") {
    return {};
  }
  throw new Mismatch("is missing");
}
