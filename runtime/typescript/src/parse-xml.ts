// The parser's build in one file runs anywhere, and adds 7 kB less to a bundle than its main one.
import * as imported from "@rgrove/parse-xml/dist/browser.js";
import { type JsonValue, maxDepth } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { isBlank } from "./text.js";

/** Where an ES module imports that build with no bundler between them, it is the default export. */
const parser: typeof imported = Reflect.get(imported, "default") ?? imported;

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
    nodes = parser.parseXml(joinSurrogates(text), { preserveDocumentType: true }).children;
  } catch (error) {
    if (error instanceof RangeError) {
      throw new Malformed(tooDeep);
    }
    throw new Malformed(text.includes("<!DOCTYPE") ? "it has a DTD" : "it is not well-formed XML");
  }
  const root = nodes.find((node) => node instanceof parser.XmlElement);
  if (!root || nodes.some((node) => node instanceof parser.XmlDocumentType)) {
    throw new Malformed("it has a DTD");
  }
  return toNode(root, 1, new Set(["xsi"]));
}

const surrogateRuns =
  /<!\[CDATA\[.*?(?:\]\]>|$)|(?:&#(?:0*5[567]\d{3}|x0*[dD][89a-fA-F][\da-fA-F]{2});){1,64}/gs;

/** Some JAXB versions write one emoji as two character references, which XML forbids. */
function joinSurrogates(text: string): string {
  const mended = text.replace(surrogateRuns, (run) => {
    if (run.startsWith("<")) {
      return run;
    }
    const references = run.slice(2, -1).split(";&#");
    return String.fromCharCode(...references.map((digits) => Number(`0${digits}`)));
  });
  return mended.toWellFormed();
}

function toNode(element: imported.XmlElement, depth: number, schemaPrefixes: Set<string>): XmlNode {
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
    if (child instanceof parser.XmlElement) {
      children.push(toNode(child, depth + 1, schemaPrefixes));
    } else if (child instanceof parser.XmlText) {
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
