import { collectEntries, collectFields, collectItems } from "./collect.js";
import { Mismatch } from "./malformed.js";
import {
  childrenNamed,
  isPlain,
  localName,
  oneOrList,
  textNode,
  toGeneric,
  type XmlNode,
} from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { holdsJson, readEmbeddedJson } from "./read-json.js";
import { notScalar, readScalar } from "./read-scalar.js";
import { type Field, hasField, isScalar, type ObjectSchema, type Schema } from "./schema.js";
import { isBlank } from "./text.js";

/** Reads all the nodes of one name as a result. It is undefined for a value that is unset. */
export function readNodes(schema: Schema, nodes: readonly XmlNode[], profile: Profile): unknown {
  const [first] = nodes;
  if (nodes.length > 1 && schema.kind === "list") {
    return readList(schema.item, nodes, profile);
  }
  return first?.name === "" && nodes.length === 1
    ? readAttribute(schema, first.text, profile)
    : readElements(schema, nodes, profile);
}

function readXml(schema: Schema, node: XmlNode, profile: Profile): unknown {
  if (schema.kind === "generic") {
    return toGeneric(node);
  }
  if (node.nil) {
    return undefined;
  }
  if (isScalar(schema)) {
    if (node.children.length > 0) {
      throw notScalar(schema);
    }
    return readScalar(schema, node.text, profile);
  }
  if (schema.kind === "list") {
    return readList(schema.item, hasOnlyText(node) ? [node] : node.children, profile);
  }
  if (schema.kind === "object" && !(isPlain(node) && hasOnlyText(node))) {
    return collectFields(schema, (field) => readField(schema, field, node, profile));
  }
  if (schema.kind === "map" && !(isPlain(node) && hasOnlyText(node))) {
    return readMap(schema.item, node, profile);
  }
  throw new Mismatch("is not an object");
}

function hasOnlyText(node: XmlNode): boolean {
  return node.children.length === 0 && !isBlank(node.text);
}

function readField(owner: ObjectSchema, field: Field, parent: XmlNode, profile: Profile): unknown {
  const { schema } = field;
  const name = localName(field.xmlName);
  // An attribute and an element may share a name and be two fields.
  const isAnotherField = (wanted: string, attribute: boolean): boolean =>
    hasField(
      owner,
      (other) =>
        other !== field && other.attribute === attribute && localName(other.xmlName) === wanted,
    );
  const elements = childrenNamed(parent, name);
  const attribute = parent.attributes.get(name);
  if (attribute !== undefined) {
    if (field.attribute || (elements.length === 0 && !isAnotherField(name, true))) {
      return (
        readIfJson(schema, [textNode(attribute)], profile) ??
        readAttribute(schema, attribute, profile)
      );
    }
  } else if (field.attribute && elements.length > 0 && isAnotherField(name, false)) {
    return undefined;
  }
  if (schema.kind !== "list") {
    return readIfJson(schema, elements, profile) ?? readElements(schema, elements, profile);
  }
  if (elements.length > 0) {
    return (
      readIfJson(schema, elements, profile) ??
      readListElements(field, schema.item, elements, profile)
    );
  }
  const itemName = localName(field.itemName);
  const items = childrenNamed(parent, itemName);
  if (items.length === 0 || (field.wrapped && isAnotherField(itemName, false))) {
    return undefined;
  }
  const embedded = readIfJson(schema, items, profile);
  const list = embedded ? [] : readList(schema.item, items, profile);
  return list.length > 0 ? list : embedded;
}

/** Reads a field that is one node with JSON for its text, and gives undefined for any other. */
function readIfJson(schema: Schema, nodes: readonly XmlNode[], profile: Profile): unknown {
  const [node] = nodes;
  const isText = node && nodes.length === 1 && !node.nil && isPlain(node);
  return isText && holdsJson(schema, node.text)
    ? readEmbeddedJson(schema, node.text, profile)
    : undefined;
}

function readAttribute(schema: Schema, text: string, profile: Profile): unknown {
  if (isBlank(text) && !isScalar(schema) && schema.kind !== "generic") {
    return undefined;
  }
  if (schema.kind !== "list") {
    return readXml(schema, textNode(text), profile);
  }
  const words = text.split(/[ \t\r\n]/).filter((word) => !isBlank(word));
  return readList(schema.item, words.map(textNode), profile);
}

function readElements(schema: Schema, elements: readonly XmlNode[], profile: Profile): unknown {
  const [first] = elements;
  if (first && schema.kind === "generic") {
    return oneOrList(elements.map(toGeneric));
  }
  if (elements.length > 1) {
    throw new Mismatch("is repeated, but is not a list");
  }
  return first && readXml(schema, first, profile);
}

/** Reads the elements that have a list's own name, each of which is an item or a wrapper. */
function readListElements(
  field: Field,
  item: Schema,
  elements: readonly XmlNode[],
  profile: Profile,
): unknown[] | undefined {
  let isSet = false;
  const items = elements.flatMap((node) => {
    if (!isWrapper(node, field, item, profile, elements.length === 1)) {
      return [node];
    }
    isSet = !node.nil;
    return isSet ? node.children : [];
  });
  const list = readList(item, items, profile);
  return isSet || list.length > 0 ? list : undefined;
}

/** Tells a list's wrapper from an item of the same name. The spec decides where the shape can't. */
function isWrapper(
  node: XmlNode,
  field: Field,
  item: Schema,
  profile: Profile,
  isAlone: boolean,
): boolean {
  const wrappedLists = profile.unwrapList !== undefined;
  const expected = isAlone && (wrappedLists || field.wrapped || field.itemName !== field.xmlName);
  const [first] = node.children;
  if (node.nil) {
    return expected;
  }
  if (!first) {
    return expected && isBlank(node.text) && (wrappedLists || isPlain(node));
  }
  if (isScalar(item) || (isAlone && wrappedLists)) {
    return true;
  }
  const holdsOnly = (name: string): boolean => node.children.every((child) => child.name === name);
  if (item.kind !== "object") {
    return item.kind === "map" ? !holdsOnly("entry") : expected;
  }
  const holdsOnlyItems = holdsOnly(localName(field.itemName));
  if (hasFieldOf(node, item)) {
    return expected && holdsOnlyItems;
  }
  return expected || holdsOnlyItems || (holdsOnly(first.name) && hasFieldOf(first, item));
}

export function hasFieldOf(node: XmlNode, schema: Schema): boolean {
  const holds = (name: string): boolean =>
    node.attributes.has(name) || node.children.some((child) => child.name === name);
  return hasField(schema, (field) => [field.xmlName, field.itemName].map(localName).some(holds));
}

function readList(item: Schema, nodes: readonly XmlNode[], profile: Profile): unknown[] {
  return collectItems(nodes, (node) => readXml(item, node, profile));
}

function readMap(item: Schema, node: XmlNode, profile: Profile): object {
  const entries = node.children.map((entry): [string, XmlNode] => [keyOf(entry), entry]);
  return collectEntries(entries, (entry) => {
    const values = childrenNamed(entry, "value");
    const attribute = entry.attributes.get("value");
    const value =
      attribute === undefined || values.length > 0
        ? readElements(item, values, profile)
        : readAttribute(item, attribute, profile);
    return value ?? (item.kind === "generic" ? null : undefined);
  });
}

/** Returns the key of a map's entry, which must have one key of plain text and at most one value. */
function keyOf(entry: XmlNode): string {
  const keys = childrenNamed(entry, "key");
  const key = keys[0]?.text ?? entry.attributes.get("key");
  const hasOddKey = keys.length > 1 || keys.some((one) => one.nil || one.children.length > 0);
  if (entry.nil || key === undefined || hasOddKey || childrenNamed(entry, "value").length > 1) {
    throw new Mismatch("is not a map");
  }
  return key;
}
