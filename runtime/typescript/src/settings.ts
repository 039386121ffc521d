import { checkedString, checkKeys, refusal } from "./checks.js";
import { RefusedError } from "./errors.js";
import { withHeaders } from "./headers.js";
import type { Attempt } from "./observers.js";
import type { CallOptions, ClientOptions } from "./options.js";
import type { Format, Profile } from "./profile.js";
import type { Method } from "./schema.js";
import { SessionStore } from "./sessions.js";
import type { Param } from "./sign.js";
import type { Zone } from "./time.js";

/** A client's options, checked and with every default filled in. */
export interface Settings {
  readonly profile: Profile;
  /** The zone of the client's own profile, which a method's profile doesn't replace. */
  readonly timestampZone: Zone;
  /** The address as it was given. */
  readonly urlText: string;
  /** The address without its query, which is in `urlParams`. */
  readonly url: string;
  readonly urlParams: readonly Param[];
  readonly appKey: string;
  readonly appSecret: string;
  /** The `session` option. Its owner is an app key, or the provider that has yet to give one. */
  readonly fixedSession?: { readonly value: string; owner: unknown } | undefined;
  /** It is set if there is a platform key. */
  readonly readSignedReply?: ReturnType<NonNullable<Profile["signedReplyReader"]>>;
  readonly locale: string;
  readonly format: Format;
  readonly timeoutMs: number;
  /** The time-out before a call replaced it. */
  readonly clientTimeoutMs: number;
  readonly retries: number;
  readonly maxReplyBytes: number;
  readonly checks: boolean;
  readonly fetch?: ClientOptions["fetch"];
  readonly headers: Readonly<Record<string, string>>;
  readonly credentialsProvider?: ClientOptions["credentialsProvider"];
  readonly sessionStore?: SessionStore | undefined;
  readonly logger?: ClientOptions["logger"];
  readonly observers: readonly ((attempt: Attempt) => void)[];
}

const defaultTimeoutMs = 30_000;

const sharedKeys = [
  "appKey",
  "appSecret",
  "platformKey",
  "session",
  "locale",
  "timeoutMs",
  "retries",
  "headers",
  "onAttempt",
] as const;

const clientKeys = new Set<keyof ClientOptions>([
  ...sharedKeys,
  "url",
  "credentialsProvider",
  "sessionProvider",
  "keyedSessionProvider",
  "format",
  "maxReplyBytes",
  "checks",
  "fetch",
  "logger",
]);

const callKeys = new Set<keyof CallOptions>([...sharedKeys, "extraParams", "signal", "onReply"]);

/** Returns the settings of a new client. `product` is the package and its version. */
export function forClient(
  profile: Profile,
  options: ClientOptions,
  defaultUrl: string,
  product: string,
): Settings {
  checkKeys(options, clientKeys, "the options object");
  // An edge runtime may have no process.
  const { env = {}, versions } = globalThis.process ?? {};
  const key = credential(options.appKey, "appKey");
  const secret = credential(options.appSecret, "appSecret");
  const credentials = !options.credentialsProvider && {
    appKey: key ?? fromEnvironment(env.ROP_APP_KEY, secret, env.ROP_APP_SECRET),
    appSecret: secret ?? fromEnvironment(env.ROP_APP_SECRET, key, env.ROP_APP_KEY),
  };
  const defaults: Settings = {
    profile,
    timestampZone: profile.zone,
    ...parseUrl(options.url ?? (env.ROP_URL || defaultUrl)),
    appKey: "",
    appSecret: "",
    readSignedReply: profile.signedReplyReader?.(options.platformKey),
    locale: profile.locale ?? "",
    format: profile.format,
    timeoutMs: defaultTimeoutMs,
    clientTimeoutMs: defaultTimeoutMs,
    retries: 2,
    maxReplyBytes: 64 * 1024 * 1024,
    checks: true,
    headers: { "user-agent": `${product} (typescript ${versions?.node ?? "edge"})` },
    observers: [],
  };
  // Options may be inherited, which a spread would lose.
  const given = Object.fromEntries([...clientKeys].map((name) => [name, options[name]]));
  return forCopy(defaults, { ...given, ...credentials });
}

export function forCopy(base: Settings, options: ClientOptions): Settings {
  checkKeys(options, clientKeys, "the options object");
  return { ...override(base, options), clientTimeoutMs: options.timeoutMs ?? base.timeoutMs };
}

export function forCall(base: Settings, method: Method, options: CallOptions): Settings {
  checkKeys(options, callKeys, "the options object");
  const hasOwn = sharedKeys.some((name) => options[name] !== undefined);
  const settings = hasOwn ? override(base, options) : base;
  const { profile = base.profile, routes } = method;
  const route = routes?.[base.urlText.replace(/\/+$/, "")];
  return method.profile || route
    ? { ...settings, profile, ...(route && parseUrl(route)) }
    : settings;
}

function override(base: Settings, options: ClientOptions): Settings {
  const { format = base.format, retries = base.retries, platformKey, onAttempt } = options;
  if (format !== "json" && format !== "xml") {
    throw refusal("format", 'must be "json" or "xml"');
  }
  if (!Number.isInteger(retries) || retries < 0) {
    throw refusal("retries", "must be a whole number, 0 or more");
  }
  if (platformKey !== undefined && !base.profile.signedReplyReader) {
    throw refusal("platformKey", "was given, but this platform signs no replies");
  }
  return {
    ...base,
    ...(options.url !== undefined && parseUrl(options.url)),
    ...overrideCaller(base, options),
    readSignedReply:
      platformKey === undefined
        ? base.readSignedReply
        : base.profile.signedReplyReader?.(platformKey),
    locale: checkedString(options.locale ?? base.locale, "locale"),
    format,
    timeoutMs: positive(options.timeoutMs ?? base.timeoutMs, "timeoutMs"),
    retries,
    maxReplyBytes: positive(options.maxReplyBytes ?? base.maxReplyBytes, "maxReplyBytes"),
    checks: options.checks ?? base.checks,
    fetch: options.fetch ?? base.fetch,
    headers: withHeaders(base.headers, options.headers),
    logger: options.logger ?? base.logger,
    observers: onAttempt ? [...base.observers, onAttempt] : base.observers,
  };
}

/** Returns the credentials and sessions that the options replace. A key and its secret go together. */
function overrideCaller(base: Settings, options: ClientOptions): Partial<Settings> {
  const { credentialsProvider, sessionProvider, keyedSessionProvider } = options;
  const appKey = credential(options.appKey, "appKey");
  const appSecret = credential(options.appSecret, "appSecret");
  const session = credential(options.session, "session");
  const hasKeys = (appKey ?? appSecret) !== undefined;
  if (hasKeys && credentialsProvider) {
    throw refusal("credentialsProvider", "can't be given with appKey or appSecret");
  }
  if ([session !== undefined, sessionProvider, keyedSessionProvider].filter(Boolean).length > 1) {
    throw refusal("only one of session, sessionProvider and keyedSessionProvider", "may be given");
  }
  if (hasKeys && !appKey) {
    throw new RefusedError(
      "there is no app key: pass appKey and appSecret, or neither and set ROP_APP_KEY",
    );
  }
  // New credentials may be another tenant's, so they don't inherit the session provider.
  const keys = (hasKeys || credentialsProvider) && {
    appKey: appKey ?? "",
    appSecret: appSecret ?? "",
    credentialsProvider,
    sessionStore: undefined,
  };
  // A plain provider gets no argument, since it may have an optional parameter of its own.
  const provider = keyedSessionProvider ?? (sessionProvider && (() => sessionProvider()));
  const owner = (keys || base).credentialsProvider ?? (keys || base).appKey;
  const sessions = (session !== undefined || provider) && {
    fixedSession: session ? { value: session, owner } : undefined,
    sessionStore: provider ? new SessionStore(provider) : undefined,
  };
  return { ...keys, ...sessions };
}

/** Takes null for empty. If it meant not given, a tenant's missing key would fall back on another's. */
export function credential(given: unknown, name: string): string | undefined {
  return given === undefined ? undefined : checkedString(given ?? "", name);
}

/** Returns the environment's key or secret, unless the other of the two was given and differs from the environment's. */
export function fromEnvironment(
  half: string | undefined,
  given: string | undefined,
  other: string | undefined,
): string {
  return given === undefined || !other || other === given ? (half ?? "") : "";
}

export function positive(value: number, name: string): number {
  if (typeof value !== "number" || !(value > 0)) {
    throw refusal(name, "must be a number above 0");
  }
  return value;
}

/** Checks and splits the gateway's address. No error quotes it, since its query may hold a secret. */
function parseUrl(text: string): Pick<Settings, "urlText" | "url" | "urlParams"> {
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
  return { urlText: text, url: url.origin + url.pathname, urlParams: [...url.searchParams] };
}
