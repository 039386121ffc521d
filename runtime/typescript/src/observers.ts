import type { Settings } from "./settings.js";

/** One try at a call. It holds no parameter and no secret. */
export interface Attempt {
  readonly method: string;
  readonly version: string;
  /** The first is 1. */
  readonly number: number;
  readonly durationMs: number;
  /** The HTTP status, if a reply came. */
  readonly status: number | undefined;
  /** Why the attempt failed, if it did. */
  readonly error: unknown;
  readonly willRetry: boolean;
}

/** `console`, or a logger like it. */
export interface Logger {
  info(line: string): void;
  warn(line: string): void;
}

/** Tells every observer, and the logger, of an attempt that has ended. */
export function reportAttempt({ observers, logger }: Settings, attempt: Attempt): void {
  for (const observer of observers) {
    notify(observer, attempt);
  }
  notify(logger && (() => log(logger, attempt)), attempt);
}

function log(logger: Logger, attempt: Attempt): void {
  const { method, version, number, durationMs, status, error, willRetry } = attempt;
  const reply = status === undefined ? "no reply" : `HTTP ${status}`;
  const line = `${method} ${version}, attempt ${number}: ${reply} in ${Math.round(durationMs)} ms`;
  if (error === undefined) {
    logger.info(line);
  } else {
    const cause = String(error).replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
    logger.warn(`${line}${willRetry ? ", will retry" : ""}: ${cause}`);
  }
}

/** A failing observer must not make a call that ran look as if it had failed. */
export function notify<T>(observer: ((event: T) => void) | undefined, event: T): void {
  if (!observer) {
    return;
  }
  // The promise catches both what it throws and, if it is async, what it rejects with.
  new Promise((resolve) => resolve(observer(event))).catch((error: unknown) => {
    console.warn("An observer of a gateway call failed:", error);
  });
}
