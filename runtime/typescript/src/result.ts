import { isJsonObject, type JsonValue, scalarText } from "./json-value.js";
import { Malformed, Mismatch } from "./malformed.js";
import { isPlain, toGeneric, type XmlNode } from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { itemsOf, readJson } from "./read-json.js";
import { hasFieldOf, readXml } from "./read-xml.js";
import { hasField, type Method, type Schema } from "./schema.js";

type Member = readonly [name: string, value: JsonValue];

const envelopeSuffix = "_response";
const statusName = /^(?:code|msg|message|success)$|err/i;
const errorName = /(?:^|_)err(?:ors?)?(?:$|_)/i;

/** Returns the result in JSON that is no gateway error. */
export function jsonResult(reply: JsonValue, method: Method, profile: Profile): unknown {
  const schema = method.result;
  const envelope = profile.enveloped ? envelopeOf(reply, method) : undefined;
  if (
    !envelope &&
    (schema ? isForeign(reply, schema, profile) : reportsFailure(membersOf(reply)))
  ) {
    throw unknownForm(schema);
  }
  return schema && orEmpty(readJson(schema, envelope ? envelope[1] : reply, profile), schema);
}

/** Returns the result in XML that is no gateway error. */
export function xmlResult(root: XmlNode, { result: schema }: Method, profile: Profile): unknown {
  const isEnvelope = profile.enveloped && root.name.endsWith(envelopeSuffix);
  if (
    !isEnvelope &&
    !root.nil &&
    (!schema || (schema.kind === "object" && !hasFieldOf(root, schema)))
  ) {
    const members = [
      ...root.attributes,
      ...root.children.map((child): Member => [child.name, toGeneric(child)]),
    ];
    const isError = !isPlain(root) && errorName.test(root.name);
    if (schema ? isSuspect(members, schema) : isError || reportsFailure(members)) {
      throw unknownForm(schema);
    }
  }
  return schema && orEmpty(readXml(schema, root, profile), schema);
}

function membersOf(value: JsonValue): Member[] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

function envelopeOf(reply: JsonValue, method: Method): Member | undefined {
  const ownName = method.name.replaceAll(".", "_") + envelopeSuffix;
  const found = membersOf(reply).filter(
    ([name]) =>
      name.endsWith(envelopeSuffix) &&
      name !== "error_response" &&
      (ownName.endsWith(name) || !hasField(method.result, (field) => field.wire === name)),
  );
  return found.length === 1 ? found[0] : undefined;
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

function unknownForm(schema: Schema | undefined): Malformed {
  const evidence = schema ? "has none of the result's fields, and may be" : "reports";
  return new Malformed(`it ${evidence} a failure in a form that this SDK doesn't know`);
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
