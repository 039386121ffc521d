import { Caller } from "./caller.js";
import { type Download, StreamedDownload } from "./download.js";
import type { RopError } from "./errors.js";
import { Exchange } from "./exchange.js";
import type { JsonValue } from "./json-value.js";
import { notify, reportAttempt } from "./observers.js";
import type { CallOptions, ClientOptions, RawReply } from "./options.js";
import { type Paging, pagedItems } from "./paging.js";
import type { Profile } from "./profile.js";
import { noteRateLimit } from "./rate-limit.js";
import { describeRawCall, type RawCall } from "./raw.js";
import { checkDownload, isSuccess, type Reply, readReply, unreadable } from "./reply.js";
import { PreparedCall } from "./request.js";
import { nextStep, retryDelayMs } from "./retry.js";
import type { Method } from "./schema.js";
import { forCall, forClient, forCopy, type Settings } from "./settings.js";
import { sleep, unlessAborted } from "./signal.js";

/** Reads a reply whose headers have come. If it succeeds, closing the exchange is its job. */
type Receiver<T> = (response: Response, exchange: Exchange, context: ReplyContext) => Promise<T>;
type ReplyContext = Omit<Reply, keyof RawReply> & Pick<Settings, "readSignedReply">;

/** A download is searched for a gateway error only if it is this short and has such a type. */
const maxErrorBytes = 64 * 1024;
const errorTypes = /^\s*(?:$|text\/|[^;]*[/+](?:xml|json)\s*(?:;|$))/i;

/** Signs and sends the calls to one gateway. Any number may be under way at once. */
export class Gateway {
  readonly #settings: Settings;

  /** Makes a gateway from a profile, or a copy of another. `product` starts the User-Agent. */
  constructor(
    base: Profile | Gateway,
    options: ClientOptions = {},
    defaultUrl = "",
    product = "ropgen/0",
  ) {
    this.#settings =
      base instanceof Gateway
        ? forCopy(base.#settings, options)
        : forClient(base, options, defaultUrl, product);
    if (this.#settings.appSecret !== "" && "document" in globalThis) {
      console.warn("The app secret doesn't belong in a browser, where any visitor can read it.");
    }
  }

  /** Calls a method. `T` is the type that the schema of its result describes. */
  call<T>(method: Method, request: object, options: CallOptions = {}): Promise<T> {
    return this.#run(method, request, options, false, async (response, exchange, context) => {
      const { maxReplyBytes } = this.#settings;
      const { status, headers } = response;
      const body = await exchange.readUpTo(maxReplyBytes);
      exchange.close();
      const reply = { status, headers, body, ...context };
      if (body.length > maxReplyBytes) {
        throw unreadable(reply, `it is over the limit of ${maxReplyBytes} bytes (maxReplyBytes)`);
      }
      notify(options.onReply, { status, headers, body });
      const result = await (context.readSignedReply ?? readReply)(reply);
      context.profile.addToJson?.(method.result, result);
      return result as T;
    });
  }

  /** Returns the items of every page. Each loop over them starts again from the request. */
  all<T>(method: Method, paging: Paging, request: object, options?: CallOptions): AsyncIterable<T> {
    const call = (page: object): Promise<unknown> => this.call(method, page, options);
    return { [Symbol.asyncIterator]: () => pagedItems<T>(method, paging, request, call) };
  }

  /** Calls a method whose result streams. */
  download(method: Method, request: object, options: CallOptions = {}): Promise<Download> {
    return this.#run(method, request, options, true, async (response, exchange, context) => {
      const { status, headers } = response;
      const mayBeError = !isSuccess(status) || errorTypes.test(headers.get("content-type") ?? "");
      const body = mayBeError ? await exchange.readUpTo(maxErrorBytes, true) : new Uint8Array();
      exchange.stopClock();
      if (!isSuccess(status) || (mayBeError && body.length <= maxErrorBytes)) {
        checkDownload({ status, headers, body, ...context });
      }
      return new StreamedDownload(response, body, exchange);
    });
  }

  /** Calls a method that the spec lacks. */
  async callRaw(call: RawCall, options?: CallOptions): Promise<JsonValue> {
    const [method, request] = describeRawCall(call, this.#settings.profile);
    return this.call(method, request, options);
  }

  /** Sends attempts until one succeeds, or `nextStep` says that the call has failed. */
  async #run<T>(
    method: Method,
    request: object,
    options: CallOptions,
    isDownload: boolean,
    receive: Receiver<T>,
  ): Promise<T> {
    const settings = forCall(this.#settings, method, options);
    const { profile, timeoutMs, readSignedReply } = settings;
    const { signal } = options;
    const call = new PreparedCall(settings, method, request, options, isDownload);
    const { secrets } = call;
    secrets.add(this.#settings.appSecret);
    secrets.add(this.#settings.fixedSession?.value);
    const context = { method, profile, secrets, readSignedReply, unverified: !!readSignedReply };
    signal?.throwIfAborted();
    const caller = new Caller(settings, signal, secrets);
    await caller.identify(method.needsSession === true);
    for (let number = 1, retriesMade = 0; ; number++) {
      signal?.throwIfAborted();
      const signed = await unlessAborted(call.sign(caller.credentials, caller.session), signal);
      const exchange = new Exchange(settings, signal, secrets);
      const started = performance.now();
      const report = (error: unknown, willRetry: boolean): void =>
        reportAttempt(settings, {
          method: method.name,
          version: method.version,
          number,
          durationMs: performance.now() - started,
          status: exchange.status,
          error,
          willRetry,
        });
      try {
        const result = await receive(await exchange.send(signed, isDownload), exchange, context);
        report(undefined, false);
        return result;
      } catch (error) {
        exchange.close();
        noteRateLimit(error, exchange.headers, profile);
        const step = nextStep(error, {
          method,
          profile,
          timeoutMs,
          retriesLeft: settings.retries - retriesMade,
          isCancelled: signal?.aborted === true,
          canRenewSession: caller.canRenewSession,
        });
        report(error, step !== "fail");
        if (step === "renewSession") {
          await caller.renewSession();
        } else if (step === "retry") {
          await sleep(retryDelayMs(error as RopError, retriesMade++), signal);
        } else {
          throw error;
        }
      }
    }
  }
}
