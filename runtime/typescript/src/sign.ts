import { crypto } from "./builtins.js";
import { refusal } from "./checks.js";
import { once } from "./patterns.js";
import type { Profile, SignatureRules } from "./profile.js";

/** A parameter as it is signed and sent, before any URL encoding. A bare one is JSON as it stands. */
export type Param = readonly [name: string, value: string, isBare?: boolean];

/** What a signature's text and a request's path may hold, besides the parameters. */
export interface Signer {
  readonly method: string;
  readonly version: string;
  readonly appKey: string;
  readonly secret: string;
}

const piecesOf = once((template) => template.split(/(\{[A-Za-z/]+\})/).filter(Boolean));
const plainPath = /^(?:\/[\w~-]+(?:\.[\w~-]+)*)*\/?$/;

/** Returns the signature of exactly the parameters given, which may be in any order. */
export function sign(
  { digest, signature }: Pick<Profile, "digest" | "signature">,
  by: Signer,
  params: readonly Param[],
): string {
  const text = signedText(signature, by, params);
  const encoding = signature.output === "base64" ? "base64" : "hex";
  let written: string;
  if (typeof digest === "function") {
    written = Buffer.from(digest(by.secret, text)).toString(encoding);
  } else if (digest.startsWith("hmac-")) {
    written = crypto
      .createHmac(digest.slice("hmac-".length), by.secret)
      .update(text)
      .digest(encoding);
  } else {
    // The first is quicker, but came with Node 20.12.
    written =
      crypto.hash?.(digest, text, encoding) ??
      crypto.createHash(digest).update(text).digest(encoding);
  }
  return signature.output === "HEX" ? written.toUpperCase() : written;
}

export function signedText(rules: SignatureRules, by: Signer, params: readonly Param[]): string {
  const pieces = piecesOf(rules.pair);
  let pairs = "";
  let join = "";
  for (const [name, value] of params.toSorted(byName)) {
    pairs += join;
    join = rules.join ?? "";
    for (const piece of pieces) {
      pairs += piece === "{name}" ? name : piece === "{value}" ? value : piece;
    }
  }
  return fill(rules.text, by, pairs);
}

/** Adds a call's path to the gateway's address, and refuses one that could lead anywhere else. */
export function withPath(url: string, template: string, by: Signer): string {
  const path = fill(template, { ...by, method: by.method.replace(/^\//, ""), secret: "" }, "");
  if (!plainPath.test(path)) {
    const rule = "words of ASCII letters, digits, _, - and ~ between single dots and slashes";
    throw refusal(`the path ${JSON.stringify(path)}`, `must be ${rule}`);
  }
  return url.replace(/\/+$/, "") + path;
}

const placeholders = new Map<string, (by: Signer, pairs: string) => string>([
  ["{pairs}", (_, pairs) => pairs],
  ["{secret}", ({ secret }) => secret],
  ["{appKey}", ({ appKey }) => appKey],
  ["{version}", ({ version }) => version],
  ["{method}", ({ method }) => method],
  ["{method/}", ({ method }) => method.replace(/^\//, "").replaceAll(".", "/")],
  ["{methodIfPath}", ({ method }) => (method.includes("/") ? method : "")],
]);

function fill(template: string, by: Signer, pairs: string): string {
  let text = "";
  for (const piece of piecesOf(template)) {
    text += placeholders.get(piece)?.(by, pairs) ?? piece;
  }
  return text;
}

/** Orders by UTF-16 code unit, as Java does. */
export function byName(a: readonly [string, ...unknown[]], b: typeof a): number {
  return a[0] < b[0] ? -1 : Number(a[0] > b[0]);
}
