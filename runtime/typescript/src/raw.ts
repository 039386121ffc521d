import { checkedString, checkKeys, isRecord, refusal } from "./checks.js";
import type { JsonValue } from "./json-value.js";
import type { Profile } from "./profile.js";
import { generic, type Method, object } from "./schema.js";

/** A call to a method that the spec lacks. */
export interface RawCall {
  /** The method's name, such as `user.add`. */
  method: string;
  /** It defaults to the platform's. */
  version?: string | undefined;
  /** It defaults to POST. */
  verb?: "GET" | "POST" | undefined;
  /** The business parameters by wire name. An array or object goes as JSON. */
  params?: Readonly<Record<string, JsonValue | undefined>> | undefined;
  /** The parameters to leave out of the signature, or true to send no signature. */
  unsigned?: readonly string[] | true | undefined;
  /** Marks a POST as safe to retry. */
  idempotent?: boolean | undefined;
}

const keys = new Set<keyof RawCall>([
  "method",
  "version",
  "verb",
  "params",
  "unsigned",
  "idempotent",
]);

/** Returns the method and the request that generated code would have for a raw call. */
export function describeRawCall(call: RawCall, profile: Profile): [Method, object] {
  checkKeys(call, keys, "the call");
  const { verb = "POST", params = {}, unsigned = [] } = call;
  if (!checkedString(call.method, "method")) {
    throw refusal("method", "is required");
  }
  if (verb !== "GET" && verb !== "POST") {
    throw refusal("verb", 'must be "GET" or "POST"');
  }
  if (!isRecord(params)) {
    throw refusal("params", "must be a plain object");
  }
  if (unsigned !== true && !Array.isArray(unsigned)) {
    throw refusal("unsigned", "must be an array of names, or true");
  }
  const isUnsigned = (name: string): boolean => unsigned !== true && unsigned.includes(name);
  const fields = Object.keys(params).map((name) => [
    checkedString(name, "the name of a parameter"),
    { schema: generic, unsigned: isUnsigned(name) },
  ]);
  const method: Method = {
    name: call.method,
    version: checkedString(call.version || profile.version, "version"),
    verb,
    request: object(() => Object.fromEntries(fields)),
    result: generic,
    unsigned: unsigned === true || profile.unsigned === true,
    idempotent: call.idempotent === true,
  };
  return [method, params];
}
