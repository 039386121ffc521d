import { membersOf, type Part, parseText } from "./document.js";
import { type JsonValue, member, scalarText } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { WebhookError, type WebhookRequest, type WebhookRules } from "./webhook-types.js";

/** A notification. Once it is verified, its pairs and its body hold only what was signed. */
export interface Message {
  readonly url: string;
  /** Returns a header's value, or "". */
  readonly header: (name: string) => string;
  readonly pairs: ReadonlyMap<string, string>;
  readonly body: string;
}

/** A byte-order mark is kept, since it is signed. */
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const nothing: Part = { json: null };

export function refused(reason: string): WebhookError {
  return new WebhookError(`the notification is refused: ${reason}`);
}

/** Collects the pairs of a request, and its body if that is signed. */
export function messageOf(request: WebhookRequest, body: Uint8Array, rules: WebhookRules): Message {
  const { url, headers } = request;
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  // A repeated header's values are joined, as a proxy may do, so that none passes for the only one.
  const header = (name: string): string =>
    entries
      .flatMap(([key, value]) => (key.toLowerCase() === name.toLowerCase() ? (value ?? []) : []))
      .join(", ");
  const isForm = rules.form && /^application\/x-www-form-urlencoded/i.test(header("content-type"));
  const text = isForm || rules.signature.text.includes("{body}") ? decoded(body) : "";
  const query = rules.query && url.includes("?") ? url.slice(url.indexOf("?") + 1) : "";
  const listed = header(rules.headerList ?? "").match(/[^, ]+/g) ?? [];
  const pairs = decodePairs([
    ...splitForm(query),
    ...splitForm(isForm ? text : ""),
    ...listed.map((name) => [name, header(name)]),
  ]);
  return { url, header, pairs, body: isForm ? "" : text };
}

/** Decodes bytes, or a piece of a form. URLSearchParams would hide what is not UTF-8. */
function decoded(encoded: Uint8Array | string): string {
  try {
    return typeof encoded === "string"
      ? decodeURIComponent(encoded.replaceAll("+", " "))
      : utf8.decode(encoded);
  } catch {
    throw refused("it is not correctly encoded UTF-8");
  }
}

function splitForm(form: string): string[][] {
  return (form.match(/[^&]+/g) ?? []).map((pair) => pair.split(/=(.*)/s, 2));
}

function decodePairs(encoded: string[][]): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [name = "", value = ""] of encoded.map((pair) => pair.map(decoded))) {
    if (pairs.has(name)) {
      // Another reader of the same request might take the other value.
      throw refused(`the name ${JSON.stringify(name.slice(0, 40))} is repeated`);
    }
    pairs.set(name, value);
  }
  return pairs;
}

/** Parses text that is not blank as JSON or XML. A repeated name in JSON is refused. */
export function parseStrictly(text: string): Part | Malformed {
  const document = parseText(text) ?? nothing;
  // Each name is followed by a colon outside any string, and parsing keeps only one of a repeat.
  const colons = text.replace(/\\./gs, "").replace(/"[^"]*"|[^":]+/g, "");
  if ("json" in document && countNames(document.json) < colons.length) {
    throw refused("a name in its JSON is repeated");
  }
  return document;
}

function countNames(value: JsonValue): number {
  const members = membersOf(value);
  const inner = Array.isArray(value) ? value : members.map(([, item]) => item);
  return inner.reduce((count: number, item) => count + countNames(item), members.length);
}

/** Returns the part of the body that each event has. With no body, the pairs stand in for one. */
export function itemsOf({ body, pairs }: Message): Part[] {
  // The first character decides how a body is read, since nobody signs its content type.
  const text = body.replace(/^[\ufeff \t\r\n]+/, "");
  if (!/^[{[<]/.test(text)) {
    return [{ json: Object.fromEntries(text ? decodePairs(splitForm(body)) : pairs) }];
  }
  const root = parseStrictly(text);
  if (root instanceof Malformed) {
    throw refused(`its body is unreadable: ${root.message}`);
  }
  return "json" in root && Array.isArray(root.json) ? root.json.map((json) => ({ json })) : [root];
}

/** Returns the value at a place, or a null. */
export function valueAt(message: Message, place: string | undefined, item = nothing): Part {
  if (!place) {
    return nothing;
  }
  const text = place.startsWith("header:")
    ? message.header(place.slice("header:".length))
    : message.pairs.get(place);
  return text === undefined ? place.split(".").reduce(lastNamed, item) : { json: text };
}

/** Returns a member of an object, or the last child of an element by that name, or its attribute. */
function lastNamed(holder: Part, name: string): Part {
  if ("json" in holder) {
    return { json: member(holder.json, name) ?? null };
  }
  const child = holder.xml[0]?.children.findLast((node) => node.name === name);
  return child ? { xml: [child] } : { json: holder.xml[0]?.attributes.get(name) ?? null };
}

/** Returns a scalar as it was written, and "" for any other value. */
export function textOf(part: Part): string {
  return ("json" in part ? scalarText(part.json) : part.xml[0]?.text) ?? "";
}
