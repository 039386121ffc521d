import { checkedString, checkKeys, refusal } from "./checks.js";
import { RefusedError } from "./errors.js";
import type { Format, Profile } from "./profile.js";
import type { Param } from "./sign.js";

/** The settings of a client. */
export interface ClientOptions {
  /** The gateway's address. It defaults to `ROP_URL`, and then to the spec's first server. */
  url?: string | undefined;
  /** It defaults to `ROP_APP_KEY`, so pass a tenant's missing key as `""`, which is refused. */
  appKey?: string | undefined;
  /** It defaults to `ROP_APP_SECRET`. Keep it on a server: any visitor can read a page's code. */
  appSecret?: string | undefined;
  /** The session of every call that names none of its own. */
  session?: string | undefined;
  /** The language of the gateway's messages, such as `en`. */
  locale?: string | undefined;
  /** The format of replies and of object parameters. Results are the same in either. */
  format?: Format | undefined;
  /** The limit on one attempt or, for a download, on each wait for bytes. It defaults to 30,000. */
  timeoutMs?: number | undefined;
  /** How often a failed call is tried again, where that is safe. It defaults to 2. */
  retries?: number | undefined;
  /** The limit on a reply after decompression. It defaults to 64 MiB. Downloads have none. */
  maxReplyBytes?: number | undefined;
  /** False leaves required fields, ranges, lengths and the session for the gateway to check. */
  checks?: boolean | undefined;
  /**
   * Used in place of the global `fetch`, say to go through a proxy. It gets each body as a stream,
   * and must not resend a call.
   */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Told of each attempt when it ends, for logs and traces. */
  onAttempt?: ((attempt: Attempt) => void) | undefined;
}

/** The settings of one call. */
export interface CallOptions {
  /** Replaces the client's session. An empty one is no session. */
  session?: string | undefined;
  /** Replaces the client's locale. */
  locale?: string | undefined;
  /** Replaces the client's time-out. */
  timeoutMs?: number | undefined;
  /** Parameters that the spec lacks, by wire name. They are sent and signed. */
  extraParams?: Readonly<Record<string, string>> | undefined;
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Given each reply as it came, before it is read. A download has its own status and headers. */
  onReply?: ((reply: RawReply) => void) | undefined;
}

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

/** A reply as it came, after any decompression. */
export interface RawReply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

/** A client's options, checked and with every default filled in. */
export interface Settings {
  readonly profile: Profile;
  /** The address without its query, which is in `urlParams`. */
  readonly url: string;
  readonly urlParams: readonly Param[];
  readonly appKey: string;
  readonly appSecret: string;
  readonly session: string;
  readonly locale: string;
  readonly format: Format;
  readonly timeoutMs: number;
  readonly retries: number;
  readonly maxReplyBytes: number;
  readonly checks: boolean;
  readonly fetch: ClientOptions["fetch"];
  readonly onAttempt: ClientOptions["onAttempt"];
}

const clientKeys = new Set<keyof ClientOptions>([
  "url",
  "appKey",
  "appSecret",
  "session",
  "locale",
  "format",
  "timeoutMs",
  "retries",
  "maxReplyBytes",
  "checks",
  "fetch",
  "onAttempt",
]);

const callKeys = new Set<keyof CallOptions>([
  "session",
  "locale",
  "timeoutMs",
  "extraParams",
  "signal",
  "onReply",
]);

export function settle(profile: Profile, options: ClientOptions, defaultUrl: string): Settings {
  checkKeys(options, clientKeys, "the options object");
  const env = globalThis.process?.env ?? {};
  const url = parseUrl(options.url ?? (env.ROP_URL || defaultUrl));
  const givenKey = credential(options.appKey, "appKey");
  const givenSecret = credential(options.appSecret, "appSecret");
  const appKey = givenKey ?? counterpart(env.ROP_APP_KEY, givenSecret, env.ROP_APP_SECRET);
  if (appKey === "") {
    throw new RefusedError(
      "there is no app key: pass appKey and appSecret, or neither and set ROP_APP_KEY",
    );
  }
  const { format = profile.format, retries = 2 } = options;
  if (format !== "json" && format !== "xml") {
    throw refusal("format", 'must be "json" or "xml"');
  }
  if (!Number.isInteger(retries) || retries < 0) {
    throw refusal("retries", "must be a whole number, 0 or more");
  }
  return {
    profile,
    url: url.origin + url.pathname,
    urlParams: [...url.searchParams],
    appKey,
    appSecret: givenSecret ?? counterpart(env.ROP_APP_SECRET, givenKey, env.ROP_APP_KEY),
    session: credential(options.session, "session") ?? "",
    locale: checkedString(options.locale ?? profile.locale ?? "", "locale"),
    format,
    timeoutMs: positive(options.timeoutMs ?? 30_000, "timeoutMs"),
    retries,
    maxReplyBytes: positive(options.maxReplyBytes ?? 64 * 1024 * 1024, "maxReplyBytes"),
    checks: options.checks ?? true,
    fetch: options.fetch,
    onAttempt: options.onAttempt,
  };
}

/** Only undefined means not given: a tenant's null must not call up another's identity. */
export function credential(given: unknown, name: string): string | undefined {
  return given === undefined ? undefined : checkedString(given ?? "", name);
}

/** Returns one half of the environment's credentials, unless its other half is another app's. */
function counterpart(
  half: string | undefined,
  given: string | undefined,
  other: string | undefined,
): string {
  return given === undefined || !other || other === given ? (half ?? "") : "";
}

export function checkCallOptions(options: CallOptions): void {
  checkKeys(options, callKeys, "the options object");
  positive(options.timeoutMs ?? 1, "timeoutMs");
}

function positive(value: number, name: string): number {
  if (typeof value !== "number" || !(value > 0)) {
    throw refusal(name, "must be a number above 0");
  }
  return value;
}

/** No refusal quotes the address, whose query may hold a secret. */
function parseUrl(text: string): URL {
  if (!text) {
    throw new RefusedError(
      "there is no gateway address: pass url, or leave it out and set ROP_URL",
    );
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw refusal("the gateway's address", "must be a URL that starts with http:// or https://");
  }
  if (url.username || url.password) {
    throw refusal("the gateway's address", "can't hold a user name or password");
  }
  try {
    decodeURIComponent(url.search);
  } catch {
    throw refusal("the gateway's address", "has a query that is not percent-encoded UTF-8");
  }
  return url;
}
