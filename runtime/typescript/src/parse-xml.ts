import { parseXml as parse, XmlDocumentType, XmlElement, XmlText } from "@rgrove/parse-xml";
import { type JsonValue, maxDepth } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { isBlank } from "./text.js";

/** An element, with every name reduced to its local part. */
export interface XmlNode {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlNode[];
  readonly text: string;
  readonly nil: boolean;
}

const tooDeep = `it has more than ${maxDepth} levels of nesting`;

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function parseXml(text: string): XmlNode {
  let nodes: readonly unknown[];
  try {
    // The parser never fetches or expands what a DTD declares.
    nodes = parse(mendSurrogates(text), { preserveDocumentType: true }).children;
  } catch (error) {
    if (error instanceof RangeError) {
      throw new Malformed(tooDeep);
    }
    throw new Malformed(text.includes("<!DOCTYPE") ? "it has a DTD" : "it is not well-formed XML");
  }
  const root = nodes.find((node) => node instanceof XmlElement);
  if (!root || nodes.some((node) => node instanceof XmlDocumentType)) {
    throw new Malformed("it has a DTD");
  }
  return simplify(root, 1);
}

const referenceRuns = /<!\[CDATA\[.*?(?:\]\]>|$)|&#(x[\da-fA-F]+|\d+);(?:&#(x[\da-fA-F]+|\d+);)?/gs;

/** Some JAXB versions write one emoji as two character references, which XML forbids. */
function mendSurrogates(text: string): string {
  let mended = "";
  let copied = 0;
  referenceRuns.lastIndex = 0;
  for (let match = referenceRuns.exec(text); match; match = referenceRuns.exec(text)) {
    const [whole, first, second] = match;
    const [high, low] = [Number(`0${first}`), Number(`0${second}`)];
    if (high >= 0xd800 && high <= 0xdbff && low >= 0xdc00 && low <= 0xdfff) {
      mended += text.slice(copied, match.index) + String.fromCharCode(high, low);
      copied = referenceRuns.lastIndex;
    } else if (second !== undefined) {
      // The second reference may begin a pair.
      referenceRuns.lastIndex = match.index + whole.lastIndexOf("&");
    }
  }
  return mended + text.slice(copied);
}

function simplify(element: XmlElement, depth: number): XmlNode {
  if (depth > maxDepth) {
    throw new Malformed(tooDeep);
  }
  const attributes = new Map<string, string>();
  let nil = false;
  for (const [name, value] of Object.entries(element.attributes)) {
    if (name.endsWith(":nil")) {
      nil = value === "true" || value === "1";
    } else if (!/^(?:xmlns$|xmlns:|xsi:)/.test(name)) {
      attributes.set(localName(name), value);
    }
  }
  const children: XmlNode[] = [];
  let text = "";
  for (const child of element.children) {
    if (child instanceof XmlElement) {
      children.push(simplify(child, depth + 1));
    } else if (child instanceof XmlText) {
      text += child.text;
    }
  }
  return { name: localName(element.name), attributes, children, text, nil };
}

/** Reports whether an element holds nothing but text. */
export function isPlain(node: XmlNode): boolean {
  return node.children.length === 0 && node.attributes.size === 0;
}

/** Returns an element as a generic value. */
export function toGeneric(node: XmlNode): JsonValue {
  if (node.nil) {
    return null;
  }
  if (isPlain(node)) {
    return node.text;
  }
  const members = new Map<string, JsonValue[]>();
  for (const [name, value] of node.attributes) {
    members.set(name, [value]);
  }
  for (const child of node.children) {
    const values = members.get(child.name) ?? [];
    values.push(toGeneric(child));
    members.set(child.name, values);
  }
  if (!isBlank(node.text)) {
    members.set("#text", [node.text]);
  }
  return Object.fromEntries(Array.from(members, ([name, values]) => [name, oneOrList(values)]));
}

export function oneOrList(values: JsonValue[]): JsonValue {
  return values.length === 1 ? (values[0] ?? null) : values;
}
