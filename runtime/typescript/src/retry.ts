import { GatewayError, type RopError, TransportError, UnreadableReplyError } from "./errors.js";
import { matches } from "./patterns.js";
import type { Meaning, Profile } from "./profile.js";
import type { Method } from "./schema.js";
import { unwatch, watch } from "./signal.js";

const firstDelayMs = 200;
const maxDelayMs = 5000;
/** The most of a wait that the gateway asks for that a call sits out. */
const maxAskedMs = 60_000;

/** Digits never match a sub-code, which a service numbers in its own way. */
export function means(meaning: Meaning, error: unknown, profile: Profile): boolean {
  return (
    error instanceof GatewayError &&
    (profile.codes[meaning] ?? []).some(
      (pattern) =>
        matches(pattern, error.code) ||
        (/\D/.test(pattern) && error.subErrors.some(({ code }) => matches(pattern, code))),
    )
  );
}

/** Notes on the error of a reply what that says of the rate of calls. */
export function noteLimits(error: unknown, headers: Headers | undefined, profile: Profile): void {
  if (error instanceof GatewayError || error instanceof UnreadableReplyError) {
    const words = error instanceof GatewayError ? error.message : "";
    const ban = /ban will last for (\d+) more second/.exec(words)?.[1] ?? "";
    Object.assign(error, {
      rateLimited: error.status === 429 || means("rateLimit", error, profile),
      retryAfterMs: askedMs(headers?.get("retry-after") || ban),
    } satisfies Partial<RopError>);
  }
}

function askedMs(text: string): number | undefined {
  if (/^\d+$/.test(text)) {
    return Math.min(Number(text), 2 ** 32 - 1) * 1000;
  }
  // Date.parse alone would make a date of almost anything.
  const at = /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/.test(text) ? Date.parse(text) : Number.NaN;
  return Number.isNaN(at) ? undefined : Math.max(at - Date.now(), 0);
}

/** Returns how long to wait before a retry, unless none can help or a write could happen twice. */
export function retryDelay(
  error: unknown,
  retry: number,
  method: Method,
  { profile, timeoutMs }: { profile: Profile; timeoutMs: number },
): number | undefined {
  const isSafe = method.verb === "GET" || method.idempotent === true;
  const didNotRun =
    means("notRun", error, profile) || (error instanceof TransportError && !error.mayHaveRun);
  if (!didNotRun && !(isSafe && mayPass(error, profile))) {
    return undefined;
  }
  const asked = (error as RopError).retryAfterMs ?? 0;
  const ceiling = Math.min(firstDelayMs * 2 ** retry, maxDelayMs);
  const isTooLong = asked > Math.min(timeoutMs, maxAskedMs);
  return isTooLong ? undefined : asked + (ceiling * (1 + Math.random())) / 2;
}

function mayPass(error: unknown, profile: Profile): boolean {
  if (error instanceof GatewayError || error instanceof UnreadableReplyError) {
    return error.status === 429 || error.status >= 500 || means("transient", error, profile);
  }
  return error instanceof TransportError;
}

/** Waits, but only until the signal aborts. */
export function sleep(delayMs: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      unwatch(signal, finish);
      resolve();
    };
    const timer = setTimeout(finish, signal?.aborted ? 0 : delayMs);
    watch(signal, finish);
  });
}
