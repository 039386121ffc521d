import { type Document, lenientUtf8, parseBody, parseText } from "./document.js";
import { GatewayError, UnreadableReplyError } from "./errors.js";
import { findFailure, redacted } from "./failure.js";
import { elementOf } from "./locate.js";
import { Malformed, Mismatch } from "./malformed.js";
import type { Profile } from "./profile.js";
import { resultOf } from "./result.js";
import type { Method } from "./schema.js";
import { type Secrets, secretNames } from "./secrets.js";

const keptBytes = 64 * 1024;
const shownCharacters = 200;

export function isSuccess(status: number): boolean {
  return status >= 200 && status <= 299;
}

/** A reply's status and body, and what they mean. */
export class Reply {
  readonly #status: number;
  readonly #body: Uint8Array;
  readonly #method: Method;
  readonly #profile: Profile;
  readonly #secrets: Secrets;

  constructor(
    status: number,
    body: Uint8Array,
    method: Method,
    profile: Profile,
    secrets: Secrets,
  ) {
    this.#status = status;
    this.#body = body;
    this.#method = method;
    this.#profile = profile;
    this.#secrets = secrets;
  }

  /** Returns the typed result, or throws the error that the reply is. */
  result(contentType: string): unknown {
    const document = parseBody(this.#body, contentType);
    this.#throwFailure(document, this.#method);
    if (document instanceof Malformed) {
      throw this.unreadable(document.message);
    }
    if (!document) {
      if (this.#method.result || this.#profile.reply.status) {
        throw this.unreadable("it is empty");
      }
      return undefined;
    }
    if (elementOf(document)?.name.toLowerCase() === "html") {
      throw this.unreadable("it is a web page");
    }
    try {
      return resultOf(document, this.#method, this.#profile);
    } catch (error) {
      if (error instanceof Malformed) {
        throw this.unreadable(error.message);
      }
      throw error instanceof Mismatch ? this.#mismatch(error) : error;
    }
  }

  /** Throws if the reply is a failure, in whatever charset, and not a download's content. */
  checkDownload(): void {
    this.#throwFailure(parseText(lenientUtf8.decode(this.#body)));
  }

  unreadable(reason: string): UnreadableReplyError {
    const excerpt = this.#excerpt();
    return this.#error(excerpt === '""' ? reason : `${reason}; it starts ${excerpt}`);
  }

  /** Quotes the body's start. */
  #excerpt(): string {
    // Secrets are masked before the cut, which could otherwise leave part of one.
    let shown = this.#secrets.redact(this.#start()).slice(0, shownCharacters);
    // A password in a result is not known ahead, so the text ends where one could begin.
    for (const name of secretNames(this.#method.result)) {
      shown = shown.includes(name) ? shown.slice(0, shown.indexOf(name)) : shown;
    }
    return JSON.stringify(shown.toWellFormed());
  }

  /** The body isn't quoted here, since a result may hold passwords and sessions of its own. */
  #mismatch({ path, message }: Mismatch): UnreadableReplyError {
    const place = this.#secrets.redactCode(path.replace(/^\./, "")) || "the result";
    return this.#error(`${place} ${message}`);
  }

  #error(reason: string): UnreadableReplyError {
    const message = `unreadable reply (HTTP ${this.#status}): ${reason}`;
    return new UnreadableReplyError(message, this.#status, this.#start());
  }

  #start(): string {
    return lenientUtf8.decode(this.#body.subarray(0, keptBytes));
  }

  #throwFailure(document: Document | Malformed, method?: Method): void {
    const isParsed = document && !(document instanceof Malformed);
    const found = isParsed && findFailure(document, this.#profile.reply, method);
    if (found) {
      const failure = redacted(found, this.#secrets);
      const hasText = failure.message !== "" || failure.subErrors.length > 0;
      const words = hasText ? failure.message : `the reply starts ${this.#excerpt()}`;
      throw new GatewayError(failure, this.#status, lenientUtf8.decode(this.#body), words);
    }
    if (!isSuccess(this.#status)) {
      const isRedirect = this.#status >= 300 && this.#status <= 399;
      throw this.unreadable(isRedirect ? "redirects are not followed" : "it is not a success");
    }
  }
}
