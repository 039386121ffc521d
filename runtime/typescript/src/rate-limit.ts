import { GatewayError } from "./errors.js";
import type { Profile } from "./profile.js";
import { hasCode, isReplyError } from "./retry.js";

const banLength = /ban will last (?:for )?(\d{1,9}) (?:more )?second/;

// HTTP has three forms of date. Date.parse alone would make a date of almost any text.
const modernDate = /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/;
const rfc850Date = /^\w{6,9}, (\d\d)-(\w{3})-(\d\d) ([\d:]{8}) GMT$/;
const asctimeDate = /^\w{3} \w{3} +\d\d? [\d:]{8} \d{4}$/;

/** Sets `rateLimited` and `retryAfterMs` on the error that a reply caused. */
export function noteRateLimit(
  error: unknown,
  headers: Headers | undefined,
  profile: Profile,
): void {
  if (isReplyError(error)) {
    const ban = error instanceof GatewayError ? banLength.exec(error.message)?.[1] : undefined;
    Object.assign(error, {
      rateLimited: error.status === 429 || hasCode(error, "rateLimit", profile),
      retryAfterMs: parseRetryAfter(headers?.get("retry-after") || ban || ""),
    });
  }
}

/** Returns the wait in milliseconds, given a number of seconds or a date. */
function parseRetryAfter(text: string): number | undefined {
  if (/^\d+$/.test(text)) {
    return Math.min(Number(text), 2 ** 32 - 1) * 1000;
  }
  const at = parseHttpDate(text);
  return Number.isNaN(at) ? undefined : Math.max(at - Date.now(), 0);
}

function parseHttpDate(text: string): number {
  const [, day, month, shortYear, clock] = rfc850Date.exec(text) ?? [];
  if (shortYear) {
    // A year of two digits is the latest that is at most 50 years ahead.
    const latest = new Date(Date.now()).getUTCFullYear() + 50;
    return Date.parse(`${day} ${month} ${latest - ((latest - +shortYear) % 100)} ${clock} GMT`);
  }
  if (asctimeDate.test(text)) {
    return Date.parse(`${text} GMT`);
  }
  return modernDate.test(text) ? Date.parse(text) : Number.NaN;
}
