import { Mismatch, within } from "./malformed.js";
import { isPlain, localName, oneOrList, toGeneric, type XmlNode } from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { notScalar, readScalar } from "./read-scalar.js";
import { type Field, hasField, isScalar, type ObjectSchema, type Schema } from "./schema.js";
import { isBlank } from "./text.js";

/** Reads an element as its type. The result is undefined for a value that is unset. */
export function readXml(schema: Schema, node: XmlNode, profile: Profile): unknown {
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
    const value = readScalar(schema, node.text, profile);
    return value ?? (schema.kind === "bytes" ? new Uint8Array() : undefined);
  }
  if (schema.kind === "list") {
    return readList(schema.item, hasOnlyText(node) ? [node] : node.children, profile);
  }
  if (schema.kind === "object" && !(isPlain(node) && hasOnlyText(node))) {
    return readObject(schema, node, profile);
  }
  if (schema.kind === "map" && !hasOnlyText(node)) {
    return readMap(schema.item, node, profile);
  }
  throw new Mismatch("is not an object");
}

function hasOnlyText(node: XmlNode): boolean {
  return node.children.length === 0 && !isBlank(node.text);
}

function childrenNamed(parent: XmlNode, name: string): XmlNode[] {
  return parent.children.filter((child) => child.name === name);
}

function textNode(text: string): XmlNode {
  return { name: "", attributes: new Map(), children: [], text, nil: false };
}

function readObject(schema: ObjectSchema, node: XmlNode, profile: Profile): object {
  const result: Record<string, unknown> = {};
  for (const field of schema.fields().values()) {
    try {
      const value = readField(schema, field, node, profile);
      if (value !== undefined && value !== null) {
        result[field.name] = value;
      }
    } catch (error) {
      throw within(`.${field.wire}`, error);
    }
  }
  return result;
}

function readField(owner: ObjectSchema, field: Field, parent: XmlNode, profile: Profile): unknown {
  const { schema } = field;
  const name = localName(field.xmlName);
  // An attribute and an element may share a name and be two fields.
  const isAnother = (wanted: string, attribute: boolean): boolean =>
    hasField(
      owner,
      (other) =>
        other !== field && other.attribute === attribute && localName(other.xmlName) === wanted,
    );
  const elements = childrenNamed(parent, name);
  const attribute = parent.attributes.get(name);
  if (attribute !== undefined) {
    if (field.attribute || (elements.length === 0 && !isAnother(name, true))) {
      return readAttribute(schema, attribute, profile);
    }
  } else if (field.attribute && elements.length > 0 && isAnother(name, false)) {
    return undefined;
  }
  if (schema.kind !== "list") {
    return readElements(schema, elements, profile);
  }
  const [first] = elements;
  if (first && elements.length === 1 && isWrapper(first, field, schema.item, profile)) {
    return readXml(schema, first, profile);
  }
  const itemName = localName(field.itemName);
  let items = first ? elements : childrenNamed(parent, itemName);
  if (!first && items.length > 0 && field.wrapped && isAnother(itemName, false)) {
    items = [];
  }
  return items.length > 0 ? readList(schema.item, items, profile) : undefined;
}

function readAttribute(schema: Schema, text: string, profile: Profile): unknown {
  if (schema.kind === "list") {
    return readList(schema.item, (text.match(/[^ \t\r\n]+/g) ?? []).map(textNode), profile);
  }
  const isUnset = isBlank(text) && schema.kind !== "string" && schema.kind !== "generic";
  return isUnset ? undefined : readXml(schema, textNode(text), profile);
}

function readElements(schema: Schema, elements: readonly XmlNode[], profile: Profile): unknown {
  const last = elements.at(-1);
  if (last && schema.kind === "generic") {
    return oneOrList(elements.map(toGeneric));
  }
  return last && readXml(schema, last, profile);
}

/** Tells a list's wrapper from its only item, trusting the spec where the shape doesn't show. */
function isWrapper(node: XmlNode, field: Field, item: Schema, profile: Profile): boolean {
  if (profile.enveloped) {
    return true;
  }
  const [first] = node.children;
  if (!first) {
    return field.wrapped && isPlain(node);
  }
  if (item.kind !== "object") {
    return field.wrapped || isScalar(item);
  }
  const isField = (name: string): boolean =>
    hasField(item, (inner) => [inner.xmlName, inner.itemName].map(localName).includes(name));
  if (field.wrapped && node.children.every((child) => child.name === localName(field.itemName))) {
    return true;
  }
  const names = new Set([...node.attributes.keys(), ...node.children.map((child) => child.name)]);
  if ([...names].some(isField)) {
    return false;
  }
  return field.wrapped || (names.size === 1 && !isPlain(first));
}

function readList(item: Schema, nodes: readonly XmlNode[], profile: Profile): unknown[] {
  const items = nodes.map((node, index) => {
    try {
      return readXml(item, node, profile);
    } catch (error) {
      throw within(`[${index}]`, error);
    }
  });
  return items.filter((value) => value !== undefined);
}

function readMap(item: Schema, node: XmlNode, profile: Profile): object {
  const entries = node.children.map((entry) => {
    const key = childrenNamed(entry, "key")[0]?.text ?? entry.attributes.get("key");
    if (key === undefined) {
      throw new Mismatch("has an entry with no key");
    }
    const attribute = entry.attributes.get("value");
    try {
      const value =
        attribute === undefined
          ? readElements(item, childrenNamed(entry, "value"), profile)
          : readAttribute(item, attribute, profile);
      return [key, value ?? (item.kind === "generic" ? null : undefined)] as const;
    } catch (error) {
      throw within(`[${key}]`, error);
    }
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
