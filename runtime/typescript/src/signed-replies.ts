import { lenientUtf8, type Part, parseBody } from "./document.js";
import { type EnvelopeRules, locate, type RuledEnvelope } from "./envelope.js";
import { type JsonValue, member, scalarText } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { endOfString, parseJson } from "./parse-json.js";
import type { Profile } from "./profile.js";
import { type Reply, readReply, throwIfFailure, unreadable } from "./reply.js";
import { environmentKey, rsaVerifier } from "./rsa-verify.js";

/** How a platform signs its replies. */
export interface ReplySigning {
  /** The member of a reply that holds the signature. */
  readonly sign: string;
  /** A client with no platform key is refused. Otherwise it checks no reply. */
  readonly needsKey?: boolean;
}

/** Returns a profile's `signedReplyReader`. */
export function signedReplies(signing: ReplySigning): NonNullable<Profile["signedReplyReader"]> {
  return (platformKey = environmentKey()) => {
    if (platformKey === undefined && !signing.needsKey) {
      return undefined;
    }
    const verify = rsaVerifier(platformKey);
    return (reply) => readSignedReply(reply, signing.sign, verify);
  };
}

async function readSignedReply(
  reply: Reply,
  sign: string,
  verify: ReturnType<typeof rsaVerifier>,
): Promise<unknown> {
  const document = parseBody(reply.body, reply.headers.get("content-type") ?? "");
  const root = document && "json" in document ? document.json : null;
  const signature = scalarText(member(root, sign));
  if (!signature) {
    // A gateway can't sign every failure, such as that of an unknown app. To refuse those would
    // hide their cause, so they are reported as unverified.
    throwIfFailure(reply, document, reply.method);
    throw unreadable(
      reply,
      document instanceof Malformed ? document.message : "it has no signature",
    );
  }
  const members = membersAsWritten(lenientUtf8.decode(reply.body));
  if (new Set(members.map((one) => one.name)).size < members.length) {
    throw unreadable(reply, "a name in it is repeated, so its signature may be for another copy");
  }
  const { envelope, signature: signatureRules } = reply.profile;
  const rules = (envelope as RuledEnvelope | undefined)?.rules;
  const name = rules && signedName(rules, root);
  const signed = members.find((one) => one.name === name);
  if (!signed || !(await verify(signed.text, signature, signatureRules.output))) {
    const advice = "check that the platform key is the platform's, and not this app's own";
    throw unreadable(reply, `its signature is wrong: ${advice}`);
  }
  // Nothing else is signed, so nothing else is read, but for a request id to quote in an error.
  const kept = members.filter(
    (one) => one === signed || rules?.failure.requestId?.includes(one.name),
  );
  const json = Object.fromEntries(kept.map((one) => [one.name, member(root, one.name) ?? null]));
  return readReply({ ...reply, unverified: false }, { json });
}

/** Returns the name of the member that is signed: the failure if there is one, or else the result. */
function signedName(rules: EnvelopeRules, json: JsonValue): string | undefined {
  const root: Part = { json };
  const nameAt = (path: string | undefined): string | undefined => {
    const { holder, name } = locate(rules, root, path);
    return holder === root ? name : undefined;
  };
  const error = nameAt(rules.error);
  return error !== undefined && member(json, error) !== null ? error : nameAt(rules.result);
}

/** Returns the members of a valid JSON object, each with its value exactly as it is written. */
function membersAsWritten(json: string): { name: string; text: string }[] {
  const members = [];
  const marks = /["{}[\]:,]/g;
  let depth = 0;
  // The last comma or brace of the root, and the colon after it, stand around a member's name.
  let separator = json.indexOf("{");
  let colon = 0;
  for (let match = marks.exec(json); match; match = marks.exec(json)) {
    const { 0: mark, index } = match;
    if (mark === '"') {
      marks.lastIndex = endOfString(json, index);
    } else if (depth === 1 && mark === ":") {
      colon = index;
    } else if (depth === 1 && (mark === "," || mark === "}")) {
      const name = String(parseJson(json.slice(separator + 1, colon)));
      members.push({ name, text: json.slice(colon + 1, index).trim() });
      separator = index;
    } else if (mark === "{" || mark === "[") {
      depth++;
    } else if (mark === "}" || mark === "]") {
      depth--;
    }
  }
  return members;
}
