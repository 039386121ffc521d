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

const schemaInstance = "http://www.w3.org/2001/XMLSchema-instance";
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
  return simplify(root, 1, new Set(["xsi"]));
}

const surrogateRuns =
  /<!\[CDATA\[.*?(?:\]\]>|$)|(?:&#(?:0*5[567]\d{3}|x0*[dD][89a-fA-F][\da-fA-F]{2});){1,64}/gs;

/** Some JAXB versions write one emoji as two character references, which XML forbids. */
function mendSurrogates(text: string): string {
  const mended = text.replace(surrogateRuns, (run) => {
    if (run.startsWith("<")) {
      return run;
    }
    const references = run.slice(2, -1).split(";&#");
    return String.fromCharCode(...references.map((digits) => Number(`0${digits}`)));
  });
  return mended.toWellFormed();
}

function simplify(element: XmlElement, depth: number, schemaPrefixes: Set<string>): XmlNode {
  if (depth > maxDepth) {
    throw new Malformed(tooDeep);
  }
  const written = Object.entries(element.attributes);
  for (const [name, value] of written) {
    if (value === schemaInstance && name.startsWith("xmlns:")) {
      schemaPrefixes.add(localName(name));
    }
  }
  const attributes = new Map<string, string>();
  let nil = false;
  for (const [name, value] of written) {
    const prefix = name.slice(0, Math.max(name.indexOf(":"), 0));
    if (schemaPrefixes.has(prefix)) {
      nil ||= localName(name) === "nil" && ["true", "1"].includes(value.trim());
    } else if (prefix !== "xmlns" && name !== "xmlns") {
      attributes.set(localName(name), value);
    }
  }
  const children: XmlNode[] = [];
  let text = "";
  for (const child of element.children) {
    if (child instanceof XmlElement) {
      children.push(simplify(child, depth + 1, schemaPrefixes));
    } else if (child instanceof XmlText) {
      text += child.text;
    }
  }
  return { name: localName(element.name), attributes, children, text, nil };
}

export function childrenNamed(parent: XmlNode, name: string): XmlNode[] {
  return parent.children.filter((child) => child.name === name);
}

/** Returns a node with no name, for an attribute's text. */
export function textNode(text: string): XmlNode {
  return { name: "", attributes: new Map(), children: [], text, nil: false };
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
