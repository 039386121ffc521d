import { toBase64, toHex } from "./bytes.js";
import { hash } from "./digest.js";
import { memoize } from "./memoize.js";
import type { Profile, SignatureRules } from "./profile.js";

/** A parameter before any URL encoding. `isJson` keeps its value out of quotes in a JSON body. */
export type Param = readonly [name: string, value: string, isJson?: boolean];

/** The values besides the parameters that a signed text or a path may hold. */
export interface CallContext {
  readonly method: string;
  readonly version: string;
  readonly appKey: string;
  readonly secret: string;
}

const splitTemplate = memoize((template) => template.split(/(\{[A-Za-z/]+\})/).filter(Boolean));

/** Returns the signature of exactly the parameters given, which may be in any order. */
export async function sign(
  { digest, signature }: Pick<Profile, "digest" | "signature">,
  call: CallContext,
  params: readonly Param[],
): Promise<string> {
  const text = signedText(signature, call, params);
  const bytes = await (typeof digest === "function"
    ? digest(call.secret, text)
    : hash(
        digest.replace("hmac-", ""),
        text,
        digest.startsWith("hmac-") ? call.secret : undefined,
      ));
  if (signature.output === "base64") {
    return toBase64(bytes);
  }
  return signature.output === "HEX" ? toHex(bytes).toUpperCase() : toHex(bytes);
}

export function signedText(
  rules: SignatureRules,
  call: CallContext,
  params: readonly Param[],
): string {
  const pieces = splitTemplate(rules.pair);
  let pairs = "";
  let separator = "";
  for (const [name, value] of params.toSorted(byName)) {
    pairs += separator;
    separator = rules.join ?? "";
    for (const piece of pieces) {
      pairs += piece === "{name}" ? name : piece === "{value}" ? value : piece;
    }
  }
  return fillTemplate(rules.text, call, pairs);
}

const placeholders = new Map<string, (call: CallContext, pairs: string) => string>([
  ["{pairs}", (_, pairs) => pairs],
  ["{secret}", ({ secret }) => secret],
  ["{appKey}", ({ appKey }) => appKey],
  ["{version}", ({ version }) => version],
  ["{method}", ({ method }) => method],
  ["{method/}", ({ method }) => method.replace(/^\//, "").replaceAll(".", "/")],
  ["{methodIfPath}", ({ method }) => (method.includes("/") ? method : "")],
]);

export function fillTemplate(template: string, call: CallContext, pairs: string): string {
  let text = "";
  for (const piece of splitTemplate(template)) {
    text += placeholders.get(piece)?.(call, pairs) ?? piece;
  }
  return text;
}

/** Orders pairs by name, comparing UTF-16 code units as Java does. */
export function byName(a: readonly [string, ...unknown[]], b: typeof a): number {
  return a[0] < b[0] ? -1 : Number(a[0] > b[0]);
}
