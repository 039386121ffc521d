import { type Download, StreamedDownload } from "./download.js";
import { Exchange } from "./exchange.js";
import type { JsonValue } from "./json-value.js";
import {
  type CallOptions,
  type ClientOptions,
  checkCallOptions,
  type Settings,
  settle,
} from "./options.js";
import type { Profile } from "./profile.js";
import { describeRawCall, type RawCall } from "./raw.js";
import { isSuccess, Reply } from "./reply.js";
import { PreparedCall } from "./request.js";
import { backOff, isRetryable } from "./retry.js";
import type { Method } from "./schema.js";
import type { Secrets } from "./secrets.js";

/** Reads a reply whose headers have come. If it succeeds, it must see the exchange closed. */
type Receiver<T> = (response: Response, exchange: Exchange, secrets: Secrets) => Promise<T>;

/** A download is examined for an error only if it is this short and of such a type. */
const maxErrorBytes = 64 * 1024;
const errorTypes = /^\s*(?:$|text\/|[^;]*[/+](?:xml|json)\s*(?:;|$))/i;

/** Signs and sends the calls to one gateway. Any number may be under way at once. */
export class Gateway {
  readonly #settings: Settings;

  constructor(profile: Profile, options: ClientOptions = {}, defaultUrl = "") {
    this.#settings = settle(profile, options, defaultUrl);
    if (this.#settings.appSecret !== "" && "document" in globalThis) {
      console.warn("The app secret doesn't belong in a browser, where any visitor can read it.");
    }
  }

  /** Calls a method. `T` is what its result's schema describes. */
  call<T>(method: Method, request: object, options: CallOptions = {}): Promise<T> {
    return this.#run(method, request, options, false, async (response, exchange, secrets) => {
      const { profile, maxReplyBytes } = this.#settings;
      const { status, headers } = response;
      const body = await exchange.readUpTo(maxReplyBytes);
      exchange.close();
      const reply = new Reply(status, body, method, profile, secrets);
      if (body.length > maxReplyBytes) {
        throw reply.unreadable(`it is over the limit of ${maxReplyBytes} bytes (maxReplyBytes)`);
      }
      notify(options.onReply, { status, headers, body });
      return reply.result(headers.get("content-type") ?? "") as T;
    });
  }

  /** Calls a method whose result streams. */
  download(method: Method, request: object, options: CallOptions = {}): Promise<Download> {
    return this.#run(method, request, options, true, async (response, exchange, secrets) => {
      const { status, headers } = response;
      const mayBeError = !isSuccess(status) || errorTypes.test(headers.get("content-type") ?? "");
      const start = mayBeError ? await exchange.readUpTo(maxErrorBytes, true) : new Uint8Array();
      exchange.stopClock();
      if (!isSuccess(status) || (mayBeError && start.length <= maxErrorBytes)) {
        new Reply(status, start, method, this.#settings.profile, secrets).checkDownload();
      }
      return new StreamedDownload(response, start, exchange);
    });
  }

  /** Calls a method that has no description. */
  async callRaw(call: RawCall, options?: CallOptions): Promise<JsonValue> {
    const [method, request] = describeRawCall(call, this.#settings.profile);
    return this.call(method, request, options);
  }

  async #run<T>(
    method: Method,
    request: object,
    options: CallOptions,
    isDownload: boolean,
    receive: Receiver<T>,
  ): Promise<T> {
    checkCallOptions(options);
    const { profile, retries, onAttempt } = this.#settings;
    const { signal } = options;
    const call = new PreparedCall(this.#settings, method, request, options, isDownload);
    for (let number = 1; ; number++) {
      signal?.throwIfAborted();
      const signed = await call.sign();
      const exchange = new Exchange(this.#settings, options, call.secrets);
      const started = performance.now();
      const report = (error: unknown, willRetry: boolean): void =>
        notify(onAttempt, {
          method: method.name,
          version: method.version,
          number,
          durationMs: performance.now() - started,
          status: exchange.status,
          error,
          willRetry,
        });
      try {
        const response = await exchange.send(signed, isDownload);
        const result = await receive(response, exchange, call.secrets);
        report(undefined, false);
        return result;
      } catch (error) {
        exchange.close();
        const willRetry =
          number <= retries && !signal?.aborted && isRetryable(error, method, profile);
        report(error, willRetry);
        if (!willRetry) {
          throw error;
        }
      }
      await backOff(number, signal);
    }
  }
}

/** A failing observer must not make a call that ran look as if it had failed. */
function notify<T>(observer: ((event: T) => void) | undefined, event: T): void {
  // The promise catches both what it throws and, if it is async, what it rejects with.
  new Promise((resolve) => resolve(observer?.(event))).catch((error: unknown) => {
    console.warn("An observer of a gateway call failed:", error);
  });
}
