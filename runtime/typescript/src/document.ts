import { isJsonObject, type JsonValue } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { parseJson } from "./parse-json.js";
import { oneOrList, parseXml, toGeneric, type XmlNode } from "./parse-xml.js";

/** A reply or a part of one: a JSON value, or all the XML nodes of one name. */
export type Part = { readonly json: JsonValue } | { readonly xml: readonly XmlNode[] };

/** A key of a JSON object, or an attribute or child of an XML element, with its value. */
export type Member = readonly [name: string, value: JsonValue];

/** A parsed body, the reason why it can't be parsed, or undefined if it is empty. */
export type Document = Part | Malformed | undefined;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
export const lenientUtf8 = new TextDecoder();
const charsetNames = /(?<=(?:charset|encoding)\s{0,9}=\s{0,9}["']?)[\w.-]{1,40}/gi;

/** Parses a body, which must be UTF-8. */
export function parseBody(body: Uint8Array, contentType: string): Document {
  const declared = (text: string): string[] => {
    const declaration = /^[ \t\r\n]*<\?xml[^>]*/.exec(text)?.[0] ?? "";
    return `${contentType} ${declaration}`.match(charsetNames) ?? [];
  };
  let text: string;
  try {
    text = strictUtf8.decode(body);
  } catch {
    return notUtf8(declared(lenientUtf8.decode(body)).find((name) => !/^utf-8$/i.test(name)));
  }
  // GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese.
  const chinese = declared(text).find((name) => /^gb/i.test(name));
  const isMisread = chinese && !/[\u0800-\uffff]/.test(text) && /[\x80-\u07ff]/.test(text);
  return isMisread ? notUtf8(chinese) : parseText(text);
}

function notUtf8(charset: string | undefined): Malformed {
  return new Malformed(
    charset ? `it is declared as ${charset}, and only UTF-8 is read` : "it is not UTF-8",
  );
}

/** Parses JSON or XML, whichever the text is. */
export function parseText(text: string): Document {
  const start = text.search(/[^ \t\r\n]/);
  if (start < 0) {
    return undefined;
  }
  try {
    return text[start] === "<" ? { xml: [parseXml(text.slice(start))] } : { json: parseJson(text) };
  } catch (error) {
    if (error instanceof Malformed) {
      return error;
    }
    throw error;
  }
}

export function genericOf(part: Part): JsonValue {
  return "json" in part ? part.json : oneOrList(part.xml.map(toGeneric));
}

/** Returns the node of a part that is XML and is not repeated. */
export function elementOf(part: Part): XmlNode | undefined {
  return "xml" in part && part.xml.length === 1 ? part.xml[0] : undefined;
}

export function membersOf(value: JsonValue): Member[] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

export function membersIn(part: Part): Member[] {
  const node = elementOf(part);
  return node && !node.nil
    ? [...node.attributes, ...node.children.map((child): Member => [child.name, toGeneric(child)])]
    : membersOf(genericOf(part));
}
