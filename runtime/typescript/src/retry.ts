import { GatewayError, TransportError, UnreadableReplyError } from "./errors.js";
import type { Profile } from "./profile.js";
import type { Method } from "./schema.js";
import { unwatch, watch } from "./signal.js";

const firstDelayMs = 200;
const maxDelayMs = 5000;

/** Rop's own numbers, where those of `ErrorCode` are the platform's. */
const ropCodes = { serviceUnavailable: "1", overloaded: "7", appTooFast: "37" };

/** Reports whether trying again can help, and can't make a write happen twice. */
export function isRetryable(error: unknown, method: Method, profile: Profile): boolean {
  const isSafe = method.verb === "GET" || method.idempotent === true;
  return didNotRun(error, profile) || (isSafe && mayPass(error, profile));
}

function didNotRun(error: unknown, profile: Profile): boolean {
  if (error instanceof GatewayError && !profile.enveloped) {
    return error.code === ropCodes.overloaded || error.code === ropCodes.appTooFast;
  }
  return error instanceof TransportError && !error.mayHaveRun;
}

function mayPass(error: unknown, profile: Profile): boolean {
  if (error instanceof GatewayError) {
    const isServiceFault = profile.enveloped
      ? error.subErrors.some(({ code }) => code.startsWith("isp."))
      : error.code === ropCodes.serviceUnavailable;
    return isServiceFault || isBusy(error.status);
  }
  if (error instanceof UnreadableReplyError) {
    return isBusy(error.status);
  }
  return error instanceof TransportError;
}

function isBusy(status: number): boolean {
  return status === 429 || status >= 500;
}

/** Waits after the attempt with this number, or until the signal aborts. */
export function backOff(attempt: number, signal: AbortSignal | undefined): Promise<void> {
  const ceiling = Math.min(firstDelayMs * 2 ** (attempt - 1), maxDelayMs);
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      unwatch(signal, finish);
      resolve();
    };
    const timer = setTimeout(finish, signal?.aborted ? 0 : (ceiling * (1 + Math.random())) / 2);
    watch(signal, finish);
  });
}
