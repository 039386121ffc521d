import { isWorkerd } from "./builtins.js";
import { concat } from "./bytes.js";
import { causesOf, isConnectFailure, prerenderRefusal } from "./causes.js";
import { TransportError, UnreadableReplyError } from "./errors.js";
import type { HttpRequest } from "./request.js";
import type { Secrets } from "./secrets.js";
import type { Settings } from "./settings.js";
import { maxTimerMs, unwatch, watch } from "./signal.js";

/** The method's name travels in `init` under this key, which a spread keeps and fetch ignores. */
const methodKey = Symbol("method");

/** Node's fetch keeps a copy of a body in case of a redirect, which matters above this size. */
const largeBodyBytes = 1024 * 1024;

declare const FixedLengthStream: new (length: number) => TransformStream<Uint8Array, Uint8Array>;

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

  /** Starts the time-out afresh. */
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
    const init = {
      ...requestInit(request, this.#settings, isDownload),
      signal: this.#controller.signal,
    };
    const send = this.#settings.fetch ?? fetch;
    const response = await this.#untilAborted(() => send(request.url, init));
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
    const next = reader && (await this.#untilAborted(() => reader.read()));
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
    return (chunks.length === 1 && chunks[0]) || concat(chunks);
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
  #untilAborted<T>(step: () => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#controller.signal.throwIfAborted();
      this.#interrupt = reject;
      // The async function turns an error that the step throws into a rejection.
      const run = async (): Promise<T> => step();
      run().then(resolve, (error) => reject(prerenderRefusal(error) ?? this.#toSdkError(error)));
    });
  }

  /** Translates a failure of fetch. It isn't kept as a cause, since it may hold the URL and the data. */
  #toSdkError(error: unknown): Error {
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

function requestInit(
  { method, verb, body }: HttpRequest,
  settings: Settings,
  isDownload: boolean,
): RequestInit {
  const headers = { ...settings.headers };
  const init = { [methodKey]: method, method: verb, headers, redirect: "manual" as const };
  // Next.js would otherwise answer from its cache, even a POST. Its memoization skips any request
  // that has a signal. workerd refuses this option before the compatibility date 2024-11-11.
  if (!isWorkerd || "cache" in Request.prototype) {
    Object.assign(init, { cache: "no-store" });
  }
  if (isDownload) {
    // Fetch doesn't notice gzip that ends early, and nothing parses a download to notice for it.
    headers["accept-encoding"] = "identity";
  }
  if (!body) {
    // A proxy may cache the reply to a GET.
    headers["cache-control"] ??= "no-cache, no-store";
    return init;
  }
  Object.assign(headers, { "content-type": body.type, "content-length": String(body.length) });
  if (isWorkerd) {
    // workerd ignores the header, and takes the length only from a stream of its own.
    return { ...init, body: body.content.pipeThrough(new FixedLengthStream(body.length)) };
  }
  // Unless credentials are omitted, Node 24 meets an HTTP 401 by trying to rewind the stream.
  Object.assign(init, { body: body.content, duplex: "half", credentials: "omit" });
  // Only with both of these settings does fetch keep no copy of the body.
  return body.length > largeBodyBytes ? { ...init, redirect: "error", window: null } : init;
}

function ignore(): void {}

function redirected(): UnreadableReplyError {
  return new UnreadableReplyError("unreadable reply: redirects are not followed", 0, "");
}
