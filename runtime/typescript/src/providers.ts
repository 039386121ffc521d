import { RefusedError } from "./errors.js";
import { maxTimerMs } from "./signal.js";

export interface Credentials {
  readonly appKey: string;
  readonly appSecret: string;
}

export type Provider<T> = () => T | Promise<T>;

/** One answer of a provider of sessions. */
export interface Grant {
  readonly session: Promise<string>;
  isReady: boolean;
  /** Replaces a session that is gone. It is kept even if it failed, so that no holder asks again. */
  next?: Grant;
}

/** The one session that a provider's calls share. */
export class Sessions {
  readonly #provider: Provider<string>;
  #current: Grant | undefined;

  constructor(provider: Provider<string>) {
    this.#provider = provider;
  }

  /** Only a call that needs a session asks or waits, so the provider can log on through the client. */
  first(isNeeded: boolean, timeoutMs: number): Grant | undefined {
    if (isNeeded) {
      return this.#current ?? this.#ask(timeoutMs);
    }
    return this.#current?.isReady ? this.#current : undefined;
  }

  after(gone: Grant, timeoutMs: number): Grant {
    gone.next ??= this.#ask(timeoutMs);
    return gone.next;
  }

  #ask(timeoutMs: number): Grant {
    const session = ask("session", this.#provider, timeoutMs, isFilled);
    const grant: Grant = { session, isReady: false };
    this.#current = grant;
    session.then(
      () => {
        grant.isReady = true;
      },
      () => {
        this.#current = undefined;
      },
    );
    return grant;
  }
}

export function askCredentials(
  provider: Provider<Credentials>,
  timeoutMs: number,
): Promise<Credentials> {
  return ask("credentials", provider, timeoutMs, (given) => isFilled(given?.appKey));
}

function isFilled(given: unknown): boolean {
  return typeof given === "string" && given !== "";
}

async function ask<T>(
  what: string,
  provider: Provider<T>,
  timeoutMs: number,
  isUsable: (given: T) => boolean,
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    const expire = (): void => reject(new Error(`it timed out after ${timeoutMs} ms`));
    timer = setTimeout(expire, Math.min(timeoutMs, maxTimerMs));
  });
  try {
    // It runs a tick later, so that any call that it makes finds the question already asked.
    const given = await Promise.race([Promise.resolve().then(() => provider()), late]);
    if (!isUsable(given)) {
      throw new Error(`it gave no ${what}`);
    }
    return given;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RefusedError(`the ${what} provider failed: ${reason}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
