// Many gateways wrap a result or a failure in an envelope, such as {"code": 0, "data": {...}}.

import { elementOf, genericOf, membersIn, membersOf, type Part } from "./document.js";
import type { GatewayFailure } from "./errors.js";
import { type FailureKeys, readFailure } from "./failure.js";
import { isJsonObject, member, scalarText } from "./json-value.js";
import { Malformed } from "./malformed.js";
import { memoize } from "./memoize.js";
import { childrenNamed, textNode } from "./parse-xml.js";
import type { Envelope, Profile } from "./profile.js";
import { checkRecognized, isSuspicious } from "./result.js";
import { hasField, type Method } from "./schema.js";
import { strip } from "./text.js";
import { matches } from "./wildcard.js";

/** A value in a reply that is one of `ok` unless the call failed. */
export interface Status {
  readonly path: string;
  readonly ok: readonly string[];
}

/** Where a reply has what. A path is keys joined by dots, in which `*` matches any text. */
export interface EnvelopeRules {
  /** The path of the result, unless that is the whole reply. */
  readonly result?: string;
  /** The path of an object whose presence means failure. */
  readonly error?: string;
  /** The status that every reply has. */
  readonly status?: Status;
  /** More statuses, which count only where a reply has them. */
  readonly optionalStatuses?: readonly Status[];
  /** The keys of a failure's parts, in the error object or else beside the status. */
  readonly failure: FailureKeys;
}

/** Every profile's envelope is one of these, though an SDK that lacks this file can't say so. */
export interface RuledEnvelope extends Envelope {
  readonly rules: EnvelopeRules;
}

export function envelopeOf(rules: EnvelopeRules): RuledEnvelope {
  return {
    rules,
    needsStatus: rules.status !== undefined,
    findFailure: (root, findRopFailure) => findFailure(rules, root, findRopFailure),
    findResult: (root, method, profile) => findResult(rules, root, method, profile),
  };
}

function findFailure(
  rules: EnvelopeRules,
  root: Part,
  findRopFailure: () => GatewayFailure | undefined,
): GatewayFailure | undefined {
  const { holder, found } = locate(rules, root, rules.error);
  const error = holder && found ? genericOf(found) : null;
  if (error !== null || (holder && found === root)) {
    return readFailure(error, rules.failure, root);
  }
  // A good status shows that the reply is not one of Rop's failures, whatever else it holds.
  const main = readStatus(rules, root, rules.status);
  const ropFailure = main?.isOk ? undefined : findRopFailure();
  const others = (rules.optionalStatuses ?? []).map((status) => readStatus(rules, root, status));
  const bad = [main, ...others].find((status) => status?.isOk === false);
  return ropFailure ?? (bad && readFailure(genericOf(bad.holder), rules.failure, root, bad.text));
}

function findResult(
  rules: EnvelopeRules,
  root: Part,
  method: Method,
  profile: Profile,
): Part | undefined {
  const schema = method.result;
  if (rules.status && !readStatus(rules, root, rules.status)) {
    throw new Malformed(`it has no ${rules.status.path} to say whether the call succeeded`);
  }
  const isField = (name: string): boolean => hasField(schema, (field) => field.wire === name);
  const isMetadata = (name: string): boolean =>
    name === rules.status?.path || Object.values(rules.failure).some((keys) => keys.includes(name));
  const isResultField = (name: string): boolean => isField(name) && !isMetadata(name);

  // Taobao's simplified JSON has no envelope, but may have a field that is named like one.
  const isLookalike = (name: string): boolean =>
    isField(name) && !`${method.name.replaceAll(".", "_")}_response`.endsWith(name);
  const { holder, found } = locate(rules, root, rules.result, isLookalike);
  if (!rules.status && !(holder && found)) {
    return undefined;
  }
  const envelope = holder ?? root;
  if (!found) {
    const mayBeResult = membersIn(envelope).some(
      ([name, value]) =>
        isResultField(name) || (Array.isArray(value) ? value : membersOf(value)).length > 0,
    );
    if (schema && mayBeResult) {
      throw new Malformed(`it has no ${rules.result}, but has what may be the result elsewhere`);
    }
    return { json: null };
  }
  // The envelope says that the call succeeded, so a result is refused only if data would be lost.
  checkRecognized(found, schema, profile, (object, members) => {
    const data = members.filter(
      ([name, value]) => !isMetadata(name) && !(name === "success" && scalarText(value) === "true"),
    );
    return (
      object.fields().size > 0 &&
      data.length > 0 &&
      (hasField(object, (field) => field.required) ||
        membersIn(envelope).some(([name]) => isResultField(name)) ||
        data.some(isSuspicious))
    );
  });
  return found;
}

/** Returns a status and the part that holds it, or undefined unless the reply has one value there. */
function readStatus(
  rules: EnvelopeRules,
  root: Part,
  status: Status | undefined,
): { readonly holder: Part; readonly text: string; readonly isOk: boolean } | undefined {
  const { holder, found } = locate(rules, root, status?.path);
  const given = holder && found && scalarText(genericOf(found));
  if (!status || !holder || given === undefined) {
    return undefined;
  }
  return { holder, text: strip(given), isOk: status.ok.includes(strip(given)) };
}

const keysOf = memoize((path) => (path ? path.split(".") : []));

/**
 * Follows a path, and returns what is there with its name and the part that holds it. A key with a
 * `*` must match one name alone, and never the start of the error's path or a name that is to be skipped.
 */
export function locate(
  rules: EnvelopeRules,
  root: Part,
  path: string | undefined,
  skips?: (name: string) => boolean,
): { holder: Part | undefined; found: Part | undefined; name?: string | undefined } {
  let foundName: string | undefined;
  let holder: Part | undefined;
  let found = root;
  for (const key of keysOf(path ?? "")) {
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
      foundName = name;
    }
  }
  return { holder, found, name: foundName };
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
