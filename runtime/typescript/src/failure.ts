import { elementOf, genericOf, type Part } from "./document.js";
import type { GatewayFailure, SubError } from "./errors.js";
import { isJsonObject, type JsonValue, member, onlyMember, scalarText } from "./json-value.js";
import type { Profile } from "./profile.js";
import { hasField, type Method } from "./schema.js";
import type { Secrets } from "./secrets.js";
import { strip } from "./text.js";

type FailurePart = "code" | "message" | "subCode" | "subMessage" | "requestId";

/** The keys under which a gateway gives each part of a failure. The first that has text counts. */
export type FailureKeys = { readonly [part in FailurePart]?: readonly string[] };

/** Rop marks its JSON failures with this from 2014 on. */
const errorToken = "@@$-ERROR_TOKEN$-@@";
const ropKeys: FailureKeys = { code: ["code"], message: ["message"], requestId: ["request_id"] };

/** Returns the gateway error in a reply, going by structure alone. A download passes no method. */
export function findFailure(
  root: Part,
  profile: Profile,
  method?: Method,
): GatewayFailure | undefined {
  const findRopFailure = (): GatewayFailure | undefined => {
    const error = profile.ropErrors ? ropErrorIn(root, method) : undefined;
    if (error === undefined) {
      return undefined;
    }
    const subErrors = ["subErrors", "subError"].flatMap((key) => subErrorsIn(member(error, key)));
    return { ...readFailure(error, ropKeys, root), subErrors };
  };
  return profile.envelope ? profile.envelope.findFailure(root, findRopFailure) : findRopFailure();
}

function ropErrorIn(root: Part, method: Method | undefined): JsonValue | undefined {
  if ("xml" in root) {
    return elementOf(root)?.name === "error" ? genericOf(root) : undefined;
  }
  const { json } = root;
  if (member(json, "errorToken") === errorToken) {
    return json;
  }
  // The failures of Rop's 2012 versions have no mark, so a download's content could look like one.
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

/** Reads a failure's parts from the object that holds them. The status stands in for a missing code. */
export function readFailure(
  error: JsonValue,
  keys: FailureKeys,
  root: Part,
  status = "",
): GatewayFailure {
  const sub = { code: strip(textAt(error, keys.subCode)), message: textAt(error, keys.subMessage) };
  return {
    code: strip(textAt(error, keys.code)) || status,
    message: textAt(error, keys.message),
    solution: textAt(error, ["solution"]),
    requestId: textAt(error, keys.requestId) || textAt(genericOf(root), keys.requestId),
    subErrors: sub.code || sub.message ? [sub] : [],
  };
}

function textAt(object: JsonValue | undefined, keys: readonly string[] = []): string {
  const texts = keys.map((key) => {
    const given = member(object, key);
    const last = Array.isArray(given) ? given.at(-1) : given;
    return scalarText(member(last, "#text") ?? last);
  });
  return texts.find(Boolean) ?? "";
}

/** Finds sub-errors whether they are listed, wrapped or alone. */
function subErrorsIn(value: JsonValue | undefined): SubError[] {
  if (member(value, "code") !== undefined || member(value, "message") !== undefined) {
    return [{ code: strip(textAt(value, ["code"])), message: textAt(value, ["message"]) }];
  }
  const inner = isJsonObject(value) ? Object.values(value) : value;
  return Array.isArray(inner) ? inner.flatMap(subErrorsIn) : [];
}

/** Returns a failure with the secrets that it repeats masked. */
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
