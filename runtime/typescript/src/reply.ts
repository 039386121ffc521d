import { type Document, elementOf, lenientUtf8, parseBody, parseText } from "./document.js";
import { GatewayError, UnreadableReplyError } from "./errors.js";
import { findFailure, redacted } from "./failure.js";
import { Malformed, Mismatch } from "./malformed.js";
import type { RawReply } from "./options.js";
import type { Profile } from "./profile.js";
import { resultOf } from "./result.js";
import type { Method } from "./schema.js";
import { type Secrets, secretNames } from "./secrets.js";

/** A reply, with what is needed to read it and to keep secrets out of its errors. */
export interface Reply extends RawReply {
  readonly method: Method;
  readonly profile: Profile;
  readonly secrets: Secrets;
  /** The client has the platform's key, and no signature has yet been found right. */
  readonly unverified: boolean;
}

/** Takes the place of `readReply` where a client has the platform's key. */
export type SignedReplyReader = (reply: Reply) => Promise<unknown>;

/** How much of an unreadable body its error keeps, and how much the error's message quotes. */
const keptBytes = 64 * 1024;
const quotedCharacters = 200;

export function isSuccess(status: number): boolean {
  return status >= 200 && status <= 299;
}

/** Returns the typed result of a reply, or throws its error. `signed` is read in place of the body. */
export function readReply(reply: Reply, signed?: Document): unknown {
  const { method, profile } = reply;
  const document = signed ?? parseBody(reply.body, reply.headers.get("content-type") ?? "");
  throwIfFailure(reply, document, method);
  if (document instanceof Malformed) {
    throw unreadable(reply, document.message);
  }
  if (!document) {
    if (method.result || profile.envelope?.needsStatus) {
      throw unreadable(reply, "it is empty");
    }
    return undefined;
  }
  if (elementOf(document)?.name.toLowerCase() === "html") {
    throw unreadable(reply, "it is a web page");
  }
  try {
    return resultOf(document, method, profile);
  } catch (error) {
    if (error instanceof Mismatch) {
      // The body isn't quoted here, since a result may hold passwords and sessions of its own.
      const place = reply.secrets.redactCode(error.path.replace(/^\./, "")) || "the result";
      throw unreadable(reply, `${place} ${error.message}`, false);
    }
    throw error instanceof Malformed ? unreadable(reply, error.message) : error;
  }
}

/** Throws if a download's body, in whatever charset, is a failure and not the content. */
export function checkDownload(reply: Reply): void {
  throwIfFailure(reply, parseText(lenientUtf8.decode(reply.body)));
}

export function throwIfFailure(reply: Reply, document: Document, method?: Method): void {
  const { status } = reply;
  const isParsed = document && !(document instanceof Malformed);
  const found = isParsed && findFailure(document, reply.profile, method);
  if (found) {
    const failure = { ...redacted(found, reply.secrets), unverified: reply.unverified };
    const hasText = failure.message !== "" || failure.subErrors.length > 0;
    const summary = hasText ? failure.message : `the reply starts ${quoteStart(reply)}`;
    throw new GatewayError(failure, status, lenientUtf8.decode(reply.body), summary);
  }
  if (!isSuccess(status)) {
    const isRedirect = status >= 300 && status <= 399;
    throw unreadable(reply, isRedirect ? "redirects are not followed" : "it is not a success");
  }
}

export function unreadable(reply: Reply, reason: string, quotesBody = true): UnreadableReplyError {
  const quote = quotesBody ? quoteStart(reply) : '""';
  const detail = quote === '""' ? reason : `${reason}; it starts ${quote}`;
  const message = `unreadable reply (HTTP ${reply.status}): ${detail}`;
  return new UnreadableReplyError(message, reply.status, startOf(reply));
}

function startOf(reply: Reply): string {
  return lenientUtf8.decode(reply.body.subarray(0, keptBytes));
}

function quoteStart(reply: Reply): string {
  // Secrets are masked before the text is cut, since a cut could leave part of one.
  let shown = reply.secrets.redact(startOf(reply)).slice(0, quotedCharacters);
  // A password in a result is not known ahead, so the quote ends where its field's name appears.
  for (const name of secretNames(reply.method.result)) {
    shown = shown.includes(name) ? shown.slice(0, shown.indexOf(name)) : shown;
  }
  return JSON.stringify(shown.toWellFormed());
}
