import { isBytes, toUtf8 } from "./bytes.js";
import { checkKeys, refusal } from "./checks.js";
import { genericOf, type Part } from "./document.js";
import { RefusedError } from "./errors.js";
import { Malformed, Mismatch } from "./malformed.js";
import type { Profile } from "./profile.js";
import { readJson } from "./read-json.js";
import { readScalar } from "./read-scalar.js";
import { readNodes } from "./read-xml.js";
import { credential, fromEnvironment, positive } from "./settings.js";
import { strip } from "./text.js";
import * as messages from "./webhook-message.js";
import { type Keys, secretVerifier, verified } from "./webhook-signature.js";
import type * as types from "./webhook-types.js";

const { refused, textOf, valueAt } = messages;
const optionKeys = new Set(["appKey", "secret", "publicKey", "maxAgeMs", "maxBodyBytes"]);

/** Verifies and reads notifications. `Event` is the union of the platform's events. */
export class Receiver<Event extends types.EventOf<string, unknown>> {
  readonly #profile: Profile;
  readonly #rules: types.WebhookRules;
  readonly #kinds: ReadonlyMap<string | undefined, types.EventKind>;
  readonly #keys: Keys;
  readonly #maxAgeMs: number | undefined;
  readonly #maxBodyBytes: number;

  constructor(
    profile: Profile,
    rules: types.WebhookRules,
    kinds: readonly types.EventKind[],
    options: types.WebhookOptions = {},
  ) {
    checkKeys(options as unknown, optionKeys, "the options object");
    const { maxAgeMs, maxBodyBytes = 1024 * 1024 } = options;
    if (maxAgeMs !== undefined && !rules.time) {
      throw refusal("maxAgeMs", "can't be checked: this platform's notifications have no time");
    }
    this.#profile = profile;
    this.#rules = rules;
    this.#kinds = new Map(kinds.map((kind) => [kind.type, kind]));
    this.#keys = keysOf(rules, options);
    this.#maxAgeMs = maxAgeMs === undefined ? undefined : positive(maxAgeMs, "maxAgeMs");
    this.#maxBodyBytes = positive(maxBodyBytes, "maxBodyBytes");
  }

  /** Verifies a notification and returns its events, or rejects with a `WebhookError`. */
  async parse(request: types.WebhookRequest): Promise<Event[]> {
    const body = bytesOf(request.body);
    if (body.length > this.#maxBodyBytes) {
      throw refused(`its body is longer than the limit of ${this.#maxBodyBytes} bytes`);
    }
    const received = messages.messageOf(request, body, this.#rules);
    const message = await verified(received, this.#rules, this.#keys);
    return messages.itemsOf(message).map((item) => this.#readEvent(message, item));
  }

  /** Returns the answer to a notification. Send it only once its events are stored or handled. */
  ack(events: readonly Event[]): types.WebhookAck {
    const own = this.#kinds.get(events[0]?.type)?.ack;
    return { contentType: "", body: "", ...(own ?? this.#rules.ack) };
  }

  #readEvent(message: messages.Message, item: Part): Event {
    const rules = this.#rules;
    const textAt = (place: string | undefined): string => textOf(valueAt(message, place, item));
    if (rules.appKey && textAt(rules.appKey) !== this.#keys.appKey) {
      throw refused(`it is for another app: its ${rules.appKey} is not this app's key`);
    }
    const time = reading(`its ${rules.time}`, () => this.#readTime(strip(textAt(rules.time))));
    if (this.#maxAgeMs && (!time || Date.now() - time.getTime() > this.#maxAgeMs)) {
      throw refused(`its time is missing, or older than the greatest age of ${this.#maxAgeMs} ms`);
    }
    const type = textAt(rules.type) || (rules.defaultType ?? "");
    const part = rules.data ? valueAt(message, rules.data, item) : item;
    const data = reading("its data", () => this.#readData(type, part));
    return { type, id: textAt(rules.id) || null, time, data } as Event;
  }

  #readTime(text: string): Date | null {
    // One sender may use both seconds and milliseconds, so the length tells which these are.
    if (text.length <= 11 && /^[+-]?\d+$/.test(text)) {
      return new Date(Number(text) * 1000);
    }
    const schema = { kind: "dateTime", dateFormat: this.#profile.timestamp ?? "" } as const;
    return (readScalar(schema, text, this.#profile) as Date | undefined) ?? null;
  }

  #readData(type: string, given: Part): unknown {
    // Some senders put JSON in a string. Any other text stays as it is.
    const inner = /^\s*[{[]/.test(textOf(given)) ? messages.parseStrictly(textOf(given)) : given;
    const part = inner instanceof Malformed ? given : inner;
    const schema = this.#kinds.get(type)?.schema;
    if (!schema) {
      return genericOf(part);
    }
    const profile = this.#profile;
    const data =
      "json" in part ? readJson(schema, part.json, profile) : readNodes(schema, part.xml, profile);
    if (data === undefined) {
      throw new Mismatch("is missing");
    }
    profile.addToJson?.(schema, data);
    return data;
  }
}

function keysOf(rules: types.WebhookRules, options: types.WebhookOptions): Keys {
  const { env = {} } = globalThis.process ?? {};
  const givenKey = credential(options.appKey, "appKey");
  const givenSecret = credential(options.secret, "secret");
  const appKey = givenKey ?? fromEnvironment(env.ROP_APP_KEY, givenSecret, env.ROP_APP_SECRET);
  const secret = givenSecret ?? fromEnvironment(env.ROP_APP_SECRET, givenKey, env.ROP_APP_KEY);
  if (!appKey && (rules.appKey || rules.signature.text.includes("{appKey}"))) {
    throw new RefusedError("there is no app key: pass appKey, or set ROP_APP_KEY");
  }
  if (typeof rules.digest === "object") {
    return { appKey, secret, verify: rules.digest.verifierOf(options.publicKey) };
  }
  if (!secret) {
    throw new RefusedError("there is no secret: pass secret, or set ROP_APP_SECRET");
  }
  return { appKey, secret, verify: secretVerifier(rules.digest, secret) };
}

function bytesOf(body: unknown): Uint8Array {
  const bytes = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
  if (typeof bytes !== "string" && !isBytes(bytes)) {
    throw refused("its body is not bytes or text: keep the raw body, as express.raw() does");
  }
  return typeof bytes === "string" ? toUtf8(bytes) : bytes;
}

/** Refuses the notification if a value in it doesn't fit its type. */
function reading<T>(subject: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Mismatch ? refused(`${subject}${error.path} ${error.message}`) : error;
  }
}
