import type { GatewayFailure, SubError } from "./errors.js";
import { isJsonObject, type JsonValue, member, onlyMember, scalarText } from "./json-value.js";
import { elementOf, genericOf, locate, type Part, statusOf } from "./locate.js";
import type { ReplyRules } from "./profile.js";
import { hasField, type Method } from "./schema.js";
import type { Secrets } from "./secrets.js";
import { strip } from "./text.js";

const errorToken = "@@$-ERROR_TOKEN$-@@";
const ropFields: ReplyRules = { code: "code", message: "message", requestId: "request_id" };

/** Returns the gateway error in a reply, going by structure alone. A download gives no method. */
export function findFailure(
  root: Part,
  rules: ReplyRules,
  method?: Method,
): GatewayFailure | undefined {
  const { holder, found } = locate(root, rules, "error");
  const error = holder && found ? genericOf(found) : null;
  if (error !== null || (holder && found === root)) {
    return readFailure(error, rules);
  }
  const status = statusOf(root, rules);
  if (status && rules.ok?.includes(status.text)) {
    return undefined;
  }
  const rops = rules.ropErrors ? ropFailure(root, method) : undefined;
  if (rops !== undefined) {
    const subErrors = ["subErrors", "subError"].flatMap((key) => subErrorsIn(member(rops, key)));
    return { ...readFailure(rops, ropFields), subErrors };
  }
  return status && readFailure(genericOf(status.holder), rules, status.text);
}

function ropFailure(root: Part, method: Method | undefined): JsonValue | undefined {
  if ("xml" in root) {
    return elementOf(root)?.name === "error" ? genericOf(root) : undefined;
  }
  const { json } = root;
  if (member(json, "errorToken") === errorToken) {
    return json;
  }
  // The forms of Rop's 2012 versions have no mark, and so could be a download's content.
  if (!method) {
    return undefined;
  }
  if (hasErrorFields(json)) {
    return hasField(method.result, (field) => field.wire === "solution") ? undefined : json;
  }
  const error = member(json, "error");
  return hasErrorFields(error) && onlyMember(json) ? error : undefined;
}

function hasErrorFields(value: JsonValue | undefined): boolean {
  return ["code", "message", "solution"].every((key) => member(value, key) !== undefined);
}

function text(value: JsonValue | undefined, key: string | undefined): string {
  const given = key ? member(value, key) : undefined;
  const last = Array.isArray(given) ? given.at(-1) : given;
  return scalarText(member(last, "#text") ?? last) ?? "";
}

/** The status stands in for a code that is missing. */
function readFailure(error: JsonValue, keys: ReplyRules, status = ""): GatewayFailure {
  const sub = { code: strip(text(error, keys.subCode)), message: text(error, keys.subMessage) };
  return {
    code: strip(text(error, keys.code)) || status,
    message: text(error, keys.message),
    solution: text(error, "solution"),
    requestId: text(error, keys.requestId),
    subErrors: sub.code || sub.message ? [sub] : [],
  };
}

/** Finds sub-errors whether they are listed, wrapped or alone. */
function subErrorsIn(value: JsonValue | undefined): SubError[] {
  if (member(value, "code") !== undefined || member(value, "message") !== undefined) {
    return [{ code: strip(text(value, "code")), message: text(value, "message") }];
  }
  const inner = isJsonObject(value) ? Object.values(value) : value;
  return Array.isArray(inner) ? inner.flatMap(subErrorsIn) : [];
}

/** Masks the secrets that a failure repeats. */
export function redacted(failure: GatewayFailure, secrets: Secrets): GatewayFailure {
  return {
    code: secrets.redactCode(failure.code),
    message: secrets.redact(failure.message),
    solution: secrets.redact(failure.solution),
    requestId: secrets.redactCode(failure.requestId),
    subErrors: failure.subErrors.map(({ code, message }) => ({
      code: secrets.redactCode(code),
      message: secrets.redact(message),
    })),
  };
}
