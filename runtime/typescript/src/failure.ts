import type { GatewayFailure, SubError } from "./errors.js";
import { isJsonObject, type JsonValue, member, onlyMember, scalarText } from "./json-value.js";
import { toGeneric, type XmlNode } from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { hasField, type Schema } from "./schema.js";
import type { Secrets } from "./secrets.js";
import { strip } from "./text.js";

const errorToken = "@@$-ERROR_TOKEN$-@@";

/** Returns the gateway error in XML, if that is what it is. */
export function xmlFailure(root: XmlNode, profile: Profile): JsonValue | undefined {
  const name = profile.enveloped ? "error_response" : "error";
  return root.name === name ? toGeneric(root) : undefined;
}

/** Returns the gateway error in JSON, if it has a mark that no data would have. */
export function markedFailure(reply: JsonValue, profile: Profile): JsonValue | undefined {
  if (profile.enveloped) {
    return get(reply, "error_response") ?? undefined;
  }
  return get(reply, "errorToken") === errorToken ? reply : undefined;
}

/** Returns the gateway error in JSON, if it has one of the forms of Rop's 2012 versions. */
export function unmarkedFailure(
  reply: JsonValue,
  profile: Profile,
  result: Schema | undefined,
): JsonValue | undefined {
  if (profile.enveloped) {
    return undefined;
  }
  if (hasErrorFields(reply)) {
    return hasField(result, (field) => field.wire === "solution") ? undefined : reply;
  }
  const error = get(reply, "error");
  return hasErrorFields(error) && onlyMember(reply) ? error : undefined;
}

function hasErrorFields(value: JsonValue | undefined): boolean {
  return ["code", "message", "solution"].every((key) => get(value, key) !== undefined);
}

function get(value: JsonValue | undefined, key: string): JsonValue | undefined {
  return isJsonObject(value) ? member(value, key) : undefined;
}

function text(value: JsonValue | undefined, key: string): string {
  const given = get(value, key);
  const last = Array.isArray(given) ? given.at(-1) : given;
  return scalarText(get(last, "#text") ?? last) ?? "";
}

/** Takes a gateway error apart, and masks the secrets that it repeats. */
export function readFailure(error: JsonValue, profile: Profile, secrets: Secrets): GatewayFailure {
  const subErrors = profile.enveloped
    ? flatSubErrors(error)
    : ["subErrors", "subError"].flatMap((key) => subErrorsIn(get(error, key)));
  return {
    code: secrets.redactCode(strip(text(error, "code"))),
    message: secrets.redact(text(error, profile.enveloped ? "msg" : "message")),
    solution: secrets.redact(text(error, "solution")),
    requestId: secrets.redactCode(text(error, "request_id")),
    subErrors: subErrors.map(({ code, message }) => ({
      code: secrets.redactCode(code),
      message: secrets.redact(message),
    })),
  };
}

function flatSubErrors(error: JsonValue): SubError[] {
  const subError = { code: strip(text(error, "sub_code")), message: text(error, "sub_msg") };
  return subError.code || subError.message ? [subError] : [];
}

/** Finds sub-errors whether they are listed, wrapped or alone. */
function subErrorsIn(value: JsonValue | undefined): SubError[] {
  if (get(value, "code") !== undefined || get(value, "message") !== undefined) {
    return [{ code: strip(text(value, "code")), message: text(value, "message") }];
  }
  const inner = isJsonObject(value) ? Object.values(value) : value;
  return Array.isArray(inner) ? inner.flatMap(subErrorsIn) : [];
}
