// This file alone decides whether a failed call is sent again.

import { GatewayError, RopError, TransportError, UnreadableReplyError } from "./errors.js";
import type { CodeMeaning, Profile } from "./profile.js";
import type { Method } from "./schema.js";

/** What is known of a call when one of its attempts has failed. */
export interface FailedCall {
  readonly method: Method;
  readonly profile: Profile;
  readonly timeoutMs: number;
  readonly retriesLeft: number;
  readonly isCancelled: boolean;
  /** The session came from a provider, and this call has not renewed it yet. */
  readonly canRenewSession: boolean;
}

const firstDelayMs = 200;
const maxDelayMs = 5000;
const maxRetryAfterMs = 60_000;

/** Decides what follows a failed attempt. A write that may have run is never sent again. */
export function nextStep(error: unknown, call: FailedCall): "fail" | "renewSession" | "retry" {
  const { method, profile } = call;
  const isIdempotent = method.verb === "GET" || method.idempotent;
  // The caller no longer wants an answer, or the failure is not the gateway's or the network's.
  if (call.isCancelled || !(error instanceof RopError)) {
    return "fail";
  }
  // Anyone on the way could have written an unsigned failure, so a write may have run after all.
  if (error instanceof GatewayError && error.unverified && !isIdempotent) {
    return "fail";
  }
  // The gateway rejected the session, so the call did not run. This doesn't count as a retry.
  if (call.canRenewSession && hasCode(error, "session", profile)) {
    return "renewSession";
  }
  // The `retries` option has been used up.
  if (call.retriesLeft === 0) {
    return "fail";
  }
  // The gateway asked for a longer wait than a caller would expect a call to take.
  if ((error.retryAfterMs ?? 0) > Math.min(call.timeoutMs, maxRetryAfterMs)) {
    return "fail";
  }
  // No connection was made, so even a write is safe to send again.
  if (error instanceof TransportError && !error.mayHaveRun) {
    return "retry";
  }
  // The gateway turned the call away before running it, as Rop does when it is overloaded.
  if (hasCode(error, "notRun", profile)) {
    return "retry";
  }
  // From here on the call may have run, so only a GET or an idempotent method can be repeated.
  if (!isIdempotent) {
    return "fail";
  }
  // A time-out or a broken connection may not happen again.
  if (error instanceof TransportError) {
    return "retry";
  }
  // A rate limit or a server's failure may pass, whatever the reply's body says.
  if (isReplyError(error) && (error.status === 429 || error.status >= 500)) {
    return "retry";
  }
  // Any other failure would only be repeated, unless the platform lists its code as temporary.
  return hasCode(error, "transient", profile) ? "retry" : "fail";
}

/** Returns the wait that the gateway asked for, plus an exponential backoff with jitter. */
export function retryDelayMs(error: RopError, retriesMade: number): number {
  const backoff = Math.min(firstDelayMs * 2 ** retriesMade, maxDelayMs);
  return (error.retryAfterMs ?? 0) + (backoff * (1 + Math.random())) / 2;
}

export function isReplyError(error: unknown): error is GatewayError | UnreadableReplyError {
  return error instanceof GatewayError || error instanceof UnreadableReplyError;
}

/**
 * Reports whether the profile lists an error's code or a sub-code under a meaning. A code of
 * only digits never matches a sub-code, since each service numbers those in its own way.
 */
export function hasCode(error: unknown, meaning: CodeMeaning, profile: Profile): boolean {
  if (!(error instanceof GatewayError)) {
    return false;
  }
  const codes = [error.code, ...error.subErrors.map(({ code }) => code)];
  return (profile.codes[meaning] ?? []).some((listed) => {
    if (typeof listed === "function") {
      return codes.some(listed);
    }
    return /\D/.test(listed) ? codes.includes(listed) : listed === error.code;
  });
}
