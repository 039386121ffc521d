import { asyncHooks, isWorkerd } from "./builtins.js";
import { RefusedError } from "./errors.js";

/** One request to the session provider. It belongs to no call, so no time-out or signal ends it. */
export interface Logon {
  /** A later logon has a higher number. */
  readonly number: number;
  readonly startedAt: number;
  readonly answer: Promise<string>;
  state: "pending" | "failed" | "valid" | "expired";
  /** It is empty until the provider has answered. */
  session: string;
  /** The logon that was asked for when this one's session expired. */
  renewal?: Logon;
}

const maxAppKeys = 1024;
const maxSessionsToMask = 16;

/** Keeps a provider's sessions apart by app key, for the keys that were used last. */
export class SessionStore {
  readonly #provider: (appKey: string) => string | Promise<string>;
  /** A Map keeps its keys in order of insertion, so the first is the one used longest ago. */
  readonly #byAppKey = new Map<string, Sessions>();

  constructor(provider: (appKey: string) => string | Promise<string>) {
    this.#provider = provider;
  }

  /** Returns the sessions of an app key. A call that needs none never adds a key. */
  forKey(appKey: string, isNeeded: boolean): Sessions | undefined {
    let sessions = this.#byAppKey.get(appKey);
    if (!sessions && !isNeeded) {
      return undefined;
    }
    sessions ??= new Sessions(() => this.#provider(appKey));
    this.#byAppKey.delete(appKey);
    this.#byAppKey.set(appKey, sessions);
    if (this.#byAppKey.size > maxAppKeys) {
      const [oldest = ""] = this.#byAppKey.keys();
      this.#byAppKey.delete(oldest);
    }
    return sessions;
  }
}

/** The sessions of one app key. */
export class Sessions {
  /** The last sessions that the provider gave, which its errors may quote. */
  recent: readonly string[] = [];
  readonly #provider: () => string | Promise<string>;
  #lastStarted: Logon | undefined;
  #newestAnswered: Logon | undefined;

  constructor(provider: () => string | Promise<string>) {
    this.#provider = provider;
  }

  /** Returns the logon whose session is still valid, if there is one. */
  current(): Logon | undefined {
    return this.#newestAnswered?.state === "valid" ? this.#newestAnswered : undefined;
  }

  /** Joins the logon under way, or starts one. One older than `maxAgeMs` may never answer. */
  logOn(maxAgeMs: number): Logon {
    if (enclosingProviders?.getStore()?.some(({ sessions }) => sessions === this)) {
      throw new RefusedError("the session provider called a method that needs its own session");
    }
    const last = this.#lastStarted;
    const isUnderWay = last?.state === "pending" && performance.now() - last.startedAt <= maxAgeMs;
    const logon = isUnderWay ? last : this.#start();
    // Every call watches for failure, since workerd drops the callbacks of a request that has ended.
    logon.answer.catch(() => {
      logon.state = "failed";
    });
    return logon;
  }

  #start(): Logon {
    const logon: Logon = {
      number: (this.#lastStarted?.number ?? 0) + 1,
      startedAt: performance.now(),
      // The provider runs a tick later, so that any call that it makes finds this logon recorded.
      answer: Promise.resolve().then(() => this.#ask(logon)),
      state: "pending",
      session: "",
    };
    this.#lastStarted = logon;
    return logon;
  }

  /** Replaces an expired session. The calls that held it share one renewal, even if that fails. */
  renew(expired: Logon, maxAgeMs: number): Logon {
    expired.state = "expired";
    if (expired.renewal?.state !== "failed") {
      expired.renewal = this.current() ?? this.logOn(maxAgeMs);
    }
    return this.current() ?? expired.renewal;
  }

  async #ask(logon: Logon): Promise<string> {
    const session = await runProvider(this, this.#provider);
    if (typeof session !== "string" || session === "") {
      throw new Error("it gave no session");
    }
    Object.assign(logon, { session, state: "valid" });
    this.recent = [...this.recent, session].slice(-maxSessionsToMask);
    // A late answer never replaces a newer one.
    if (logon.number > (this.#newestAnswered?.number ?? 0)) {
      this.#newestAnswered = logon;
    }
    return session;
  }
}

/** The providers that the running code was called from. `sessions` is unset once one has returned. */
const enclosingProviders =
  asyncHooks && new asyncHooks.AsyncLocalStorage<{ sessions: Sessions | undefined }[]>();
let runningProviders = 0;

/** Runs a provider so that a call inside it can tell that it would be waiting for itself. */
async function runProvider<T>(sessions: Sessions, provider: () => T): Promise<T> {
  const frame: { sessions: Sessions | undefined } = { sessions };
  const outer = enclosingProviders?.getStore()?.filter((other) => other.sessions) ?? [];
  runningProviders++;
  try {
    return await (enclosingProviders
      ? enclosingProviders.run([...outer, frame], provider)
      : provider());
  } finally {
    frame.sessions = undefined;
    // On Node 20, an enabled storage slows every promise in the process. workerd can't disable one.
    if (--runningProviders === 0 && !isWorkerd) {
      enclosingProviders?.disable();
    }
  }
}
