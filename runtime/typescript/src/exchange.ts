import { causesOf, isConnectFailure } from "./causes.js";
import { TransportError, UnreadableReplyError } from "./errors.js";
import type { HttpRequest } from "./request.js";
import type { Secrets } from "./secrets.js";
import type { Settings } from "./settings.js";
import { maxTimerMs, unwatch, watch } from "./signal.js";

/** A key of a request's `init`, which a copy keeps and fetch ignores. */
const methodKey = Symbol("method");

/** Tells a supplied `fetch` the gateway's method that a request is for, which its URL may not show. */
export function methodOf(init: RequestInit): string | undefined {
  return Reflect.get(init, methodKey);
}

/** One HTTP request and its reply, under a time-out and the caller's signal. */
export class Exchange {
  /** The HTTP status, once a reply has come. */
  status: number | undefined;
  headers: Headers | undefined;
  readonly #settings: Settings;
  readonly #secrets: Secrets;
  readonly #signal: AbortSignal | undefined;
  readonly #controller = new AbortController();
  readonly #cancel = (): void => this.#abort(this.#signal?.reason);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  #request: HttpRequest | undefined;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #isComplete = false;

  constructor(settings: Settings, signal: AbortSignal | undefined, secrets: Secrets) {
    this.#settings = settings;
    this.#secrets = secrets;
    this.#signal = signal;
  }

  /** Gives what follows the whole time-out. */
  startClock(): void {
    this.stopClock();
    const expire = (): void => {
      const message = `the call timed out after ${this.#settings.timeoutMs} ms`;
      this.#abort(new TransportError(message, "ETIMEDOUT", true));
    };
    this.#timer = setTimeout(expire, Math.min(this.#settings.timeoutMs, maxTimerMs));
  }

  stopClock(): void {
    clearTimeout(this.#timer);
  }

  /** Sends the request and returns the reply's headers, with the clock still running. */
  async send(request: HttpRequest, isDownload: boolean): Promise<Response> {
    this.#request = request;
    this.#signal?.throwIfAborted();
    watch(this.#signal, this.#cancel);
    this.startClock();
    const headers = { ...this.#settings.headers, ...request.body?.headers };
    const init: RequestInit & { [methodKey]: string } = {
      [methodKey]: request.method,
      method: request.verb,
      headers,
      redirect: "manual",
      signal: this.#controller.signal,
    };
    if (request.body) {
      const body = request.body.content;
      // Unless credentials are omitted, Node 24 meets an HTTP 401 by trying to rewind the stream.
      Object.assign(init, { body, duplex: "half", credentials: "omit" });
    }
    if (isDownload) {
      // fetch doesn't notice gzip that ends early, and nothing parses a download to notice for it.
      headers["accept-encoding"] = "identity";
    }
    if (request.body?.isLarge) {
      // With any other settings, fetch keeps a copy of the whole stream in case of a redirect.
      Object.assign(init, { redirect: "error", window: null });
    }
    const send = this.#settings.fetch ?? fetch;
    const response = await this.#await(() => send(request.url, init));
    this.status = response.status;
    this.headers = response.headers;
    if (response.redirected) {
      throw redirected();
    }
    if (response.bodyUsed || (response.body && response.body.locked !== false)) {
      const message = `unreadable reply (HTTP ${this.status}): fetch gave no unread web stream`;
      throw new UnreadableReplyError(message, this.status, "");
    }
    this.#reader = response.body?.getReader();
    return response;
  }

  /** Returns the next bytes of the reply, or undefined at its end. */
  async read(): Promise<Uint8Array | undefined> {
    const reader = this.#reader;
    const next = reader && (await this.#await(() => reader.read()));
    this.#isComplete = !next || next.done;
    return next?.value;
  }

  /** Reads until the reply ends or has more bytes than the limit. */
  async readUpTo(limit: number, timesEachWait = false): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    while (length <= limit) {
      if (timesEachWait) {
        this.startClock();
      }
      const chunk = await this.read();
      if (!chunk) {
        break;
      }
      chunks.push(chunk);
      length += chunk.length;
    }
    return (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks, length);
  }

  /** Frees the timer, the listener, any open file, and the connection of an unfinished reply. */
  close(): void {
    this.stopClock();
    unwatch(this.#signal, this.#cancel);
    this.#request?.body?.release?.().catch(ignore);
    if (!this.#isComplete) {
      this.#reader?.cancel().catch(ignore);
      this.#controller.abort();
    }
  }

  #abort(reason: unknown): void {
    this.#interrupt?.(reason);
    this.#controller.abort(reason);
  }

  /** Waits for a step, but no longer than allowed, even if a supplied fetch ignores its signal. */
  #await<T>(step: () => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#controller.signal.throwIfAborted();
      this.#interrupt = reject;
      const fail = (error: unknown): void => reject(this.#explain(error));
      try {
        Promise.resolve(step()).then(resolve, fail);
      } catch (error) {
        fail(error);
      }
    });
  }

  /** The original is not kept as a cause, since HTTP libraries put the URL and data in errors. */
  #explain(error: unknown): Error {
    const causes = causesOf(error);
    const code = causes.map((cause) => cause.code).findLast((code) => typeof code === "string");
    const messages = causes.map((cause) => String(cause.message ?? "")).filter(Boolean);
    if (messages.includes("unexpected redirect")) {
      return redirected();
    }
    if (this.status !== undefined && /^(?:Z_|ERR__ERROR_)/.test(code ?? "")) {
      const message = `unreadable reply (HTTP ${this.status}): it can't be decompressed`;
      return new UnreadableReplyError(message, this.status, "");
    }
    const detail = this.#secrets.redact(messages.join(": ").replace(/\?\S+/g, ""));
    const isUnsent = this.status === undefined && causes.some(isConnectFailure);
    const summary = isUnsent ? "no connection was made" : "the connection failed";
    return new TransportError(`${summary}: ${detail}`, code, !isUnsent);
  }
}

function ignore(): void {}

function redirected(): UnreadableReplyError {
  return new UnreadableReplyError("unreadable reply: redirects are not followed", 0, "");
}
