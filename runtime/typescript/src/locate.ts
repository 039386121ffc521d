import { isJsonObject, type JsonValue, member, scalarText } from "./json-value.js";
import { childrenNamed, oneOrList, textNode, toGeneric, type XmlNode } from "./parse-xml.js";
import { matches, memoize } from "./patterns.js";
import type { ReplyRules } from "./profile.js";
import { strip } from "./text.js";

/** A reply or a part of one: a JSON value, or all the XML nodes of one name. */
export type Part = { readonly json: JsonValue } | { readonly xml: readonly XmlNode[] };

const keysOf = memoize((path) => (path ? path.split(".") : []));

/**
 * Follows a path, and returns what is there with the part that holds it. A key with a `*` must match
 * one name alone, and never the start of the error's path or a name that is to be skipped.
 */
export function locate(
  root: Part,
  rules: ReplyRules,
  path: "result" | "error" | "status",
  skips?: (name: string) => boolean,
): { readonly holder: Part | undefined; readonly found: Part | undefined } {
  let holder: Part | undefined;
  let found = root;
  for (const key of keysOf(rules[path] ?? "")) {
    const fits = (name: string): boolean =>
      name === key || (matches(key, name) && name !== keysOf(rules.error ?? "")[0]);
    // An XML root may stand for the first key.
    const rootName = holder ? undefined : elementOf(root)?.name;
    holder = found;
    if (rootName === undefined || !fits(rootName)) {
      const [name, another] = namesIn(holder).filter(
        (name) => name === key || (fits(name) && !skips?.(name)),
      );
      if (name === undefined || another !== undefined) {
        return { holder, found: undefined };
      }
      found = partNamed(holder, name);
    }
  }
  return { holder, found };
}

/** Returns a reply's status, if it has one, and the part that holds it. */
export function statusOf(
  root: Part,
  rules: ReplyRules,
): { readonly holder: Part; readonly text: string } | undefined {
  const { holder, found } = locate(root, rules, "status");
  const given = holder && found && scalarText(genericOf(found));
  if (!holder || !found || given === undefined) {
    return undefined;
  }
  const text = strip(given);
  // An empty element is XML's null.
  return text || !elementOf(found)?.name ? { holder, text } : undefined;
}

export function genericOf(part: Part): JsonValue {
  return "json" in part ? part.json : oneOrList(part.xml.map(toGeneric));
}

/** Returns the node of a part that is XML and is not repeated. */
export function elementOf(part: Part): XmlNode | undefined {
  return "xml" in part && part.xml.length === 1 ? part.xml[0] : undefined;
}

function namesIn(part: Part): string[] {
  const node = elementOf(part);
  if (node && !node.nil) {
    return [...new Set([...node.attributes.keys(), ...node.children.map(({ name }) => name)])];
  }
  return "json" in part && isJsonObject(part.json) ? Object.keys(part.json) : [];
}

function partNamed(part: Part, name: string): Part {
  const node = elementOf(part);
  if (!node) {
    return { json: member(genericOf(part), name) ?? null };
  }
  const attribute = node.attributes.get(name);
  const elements = childrenNamed(node, name);
  return { xml: attribute === undefined ? elements : [textNode(attribute), ...elements] };
}
