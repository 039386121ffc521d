import { type Download, StreamedDownload } from "./download.js";
import { Exchange } from "./exchange.js";
import type { JsonValue } from "./json-value.js";
import { type Attempt, log, notify } from "./observers.js";
import type { CallOptions, ClientOptions } from "./options.js";
import { type Paging, pagedItems } from "./paging.js";
import type { Profile } from "./profile.js";
import { askCredentials } from "./providers.js";
import { describeRawCall, type RawCall } from "./raw.js";
import { isSuccess, Reply } from "./reply.js";
import { PreparedCall } from "./request.js";
import { means, noteLimits, retryDelay, sleep } from "./retry.js";
import type { Method } from "./schema.js";
import type { Secrets } from "./secrets.js";
import { forCall, forCopy, type Settings, settle } from "./settings.js";
import { unlessAborted } from "./signal.js";
import { addToJson } from "./to-json.js";

/** Reads a reply whose headers have come. If it succeeds, it must see the exchange closed. */
type Receiver<T> = (response: Response, exchange: Exchange, secrets: Secrets) => Promise<T>;

/** A download is examined for an error only if it is this short and of such a type. */
const maxErrorBytes = 64 * 1024;
const errorTypes = /^\s*(?:$|text\/|[^;]*[/+](?:xml|json)\s*(?:;|$))/i;

/** Signs and sends the calls to one gateway. Any number may be under way at once. */
export class Gateway {
  readonly #settings: Settings;

  /** `product` is the package and its version. Given a gateway for a profile, it makes a copy. */
  constructor(
    base: Profile | Gateway,
    options: ClientOptions = {},
    defaultUrl = "",
    product = "ropgen/0",
  ) {
    this.#settings =
      base instanceof Gateway
        ? forCopy(base.#settings, options)
        : settle(base, options, defaultUrl, product);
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
      const result = reply.result(headers.get("content-type") ?? "");
      if (method.result) {
        addToJson(method.result, result);
      }
      return result as T;
    });
  }

  /** Gives the items of every page. Each loop over them starts afresh. */
  all<T>(method: Method, paging: Paging, request: object, options?: CallOptions): AsyncIterable<T> {
    const call = (page: object): Promise<unknown> => this.call(method, page, options);
    return { [Symbol.asyncIterator]: () => pagedItems<T>(method, paging, request, call) };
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
    const settings = forCall(this.#settings, options);
    const { profile, timeoutMs, credentialsProvider, sessions } = settings;
    const { signal } = options;
    const call = new PreparedCall(settings, method, request, options, isDownload);
    call.secrets.add(this.#settings.appSecret);
    call.secrets.add(this.#settings.session);
    signal?.throwIfAborted();
    const credentials = credentialsProvider
      ? await unlessAborted(askCredentials(credentialsProvider, timeoutMs), signal)
      : settings;
    // It is unset once the session has been renewed, which a call does only once.
    let grant = sessions?.first(method.needsSession === true, timeoutMs);
    call.identify(
      credentials,
      grant ? await unlessAborted(grant.session, signal) : settings.session,
    );
    for (let number = 1, retried = 0; ; number++) {
      signal?.throwIfAborted();
      const signed = await unlessAborted(call.sign(), signal);
      const exchange = new Exchange(settings, signal, call.secrets);
      const started = performance.now();
      const report = (error: unknown, willRetry: boolean): void =>
        tell(settings, {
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
        if (signal?.aborted) {
          report(error, false);
          throw error;
        }
        noteLimits(error, exchange.headers, profile);
        if (sessions && grant && means("session", error, profile)) {
          report(error, true);
          const { session } = sessions.after(grant, timeoutMs);
          call.identify(credentials, await unlessAborted(session, signal));
          grant = undefined;
          continue;
        }
        const delayMs =
          retried < settings.retries ? retryDelay(error, retried++, method, settings) : undefined;
        report(error, delayMs !== undefined);
        if (delayMs === undefined) {
          throw error;
        }
        await sleep(delayMs, signal);
      }
    }
  }
}

function tell({ observers, logger }: Settings, attempt: Attempt): void {
  for (const observer of observers) {
    notify(observer, attempt);
  }
  if (logger) {
    notify(() => log(logger, attempt), attempt);
  }
}
