import { causesOf, prerenderRefusal } from "./causes.js";
import { RefusedError } from "./errors.js";
import type { Credentials } from "./options.js";
import type { Secrets } from "./secrets.js";
import type { Logon, Sessions } from "./sessions.js";
import type { Settings } from "./settings.js";
import { sleep } from "./signal.js";

/** Whom one call is made for: its credentials and its session, from the options or the providers. */
export class Caller {
  credentials: Credentials;
  session = "";
  readonly #settings: Settings;
  readonly #signal: AbortSignal | undefined;
  readonly #secrets: Secrets;
  #sessions: Sessions | undefined;
  /** Where the session came from. It is unset after a renewal, since a call renews only once. */
  #logon: Logon | undefined;

  constructor(settings: Settings, signal: AbortSignal | undefined, secrets: Secrets) {
    this.credentials = settings;
    this.#settings = settings;
    this.#signal = signal;
    this.#secrets = secrets;
  }

  /** Settles the credentials, and then finds the session that belongs to their app key. */
  async identify(needsSession: boolean): Promise<void> {
    const { credentialsProvider, fixedSession, sessionStore } = this.#settings;
    if (credentialsProvider) {
      this.credentials = await this.#waitFor("credentials", askCredentials(credentialsProvider));
    }
    const { appKey, appSecret } = this.credentials;
    this.#secrets.add(appSecret);
    if (fixedSession) {
      // A session that was given beside a credentials provider belongs to that provider's first key.
      if (fixedSession.owner === credentialsProvider) {
        fixedSession.owner = appKey;
      }
      this.session = fixedSession.owner === appKey ? fixedSession.value : "";
      return;
    }
    this.#sessions = sessionStore?.forKey(appKey, needsSession);
    this.#logon = this.#sessions?.current();
    // A method that needs no session never waits for one, so the provider can log on with it.
    if (needsSession) {
      this.#logon ??= this.#sessions?.logOn(this.#maxLogonAgeMs());
    }
    await this.#takeSession(this.#logon);
  }

  get canRenewSession(): boolean {
    return this.#logon !== undefined;
  }

  async renewSession(): Promise<void> {
    const renewal = this.#logon && this.#sessions?.renew(this.#logon, this.#maxLogonAgeMs());
    this.#logon = undefined;
    await this.#takeSession(renewal);
  }

  /** A logon is given up for lost once both the client's time-out and the call's have passed. */
  #maxLogonAgeMs(): number {
    return Math.max(this.#settings.clientTimeoutMs, this.#settings.timeoutMs);
  }

  async #takeSession(logon: Logon | undefined): Promise<void> {
    if (logon) {
      this.session = logon.session || (await this.#waitFor("session", logon.answer));
    }
  }

  /** Waits for a provider by this call's own time-out and signal. */
  async #waitFor<T>(what: string, answer: Promise<T>): Promise<T> {
    const { timeoutMs } = this.#settings;
    const explained = answer.catch((cause) => {
      throw prerenderRefusal(cause) ?? this.#providerError(what, cause);
    });
    const given = await sleep(timeoutMs, this.#signal, explained);
    if (given === undefined) {
      throw this.#providerError(what, new Error(`it timed out after ${timeoutMs} ms`));
    }
    return given;
  }

  #providerError(what: string, cause: unknown): RefusedError {
    for (const session of this.#sessions?.recent ?? []) {
      this.#secrets.add(session);
    }
    const messages = causesOf(cause).map(({ message }) => message);
    const reason = messages.filter(Boolean).join(": ") || String(cause);
    const masked = this.#secrets.redact(reason);
    // Loggers quote the message of a cause, so one that repeats a secret is replaced.
    const safeCause = masked === reason ? cause : new Error(masked);
    const error = new RefusedError(`the ${what} provider failed: ${masked}`);
    // A getter keeps the cause's other properties, such as an HTTP request, out of printed forms.
    return Object.defineProperty(error, "cause", { get: () => safeCause, configurable: true });
  }
}

async function askCredentials(
  provider: NonNullable<Settings["credentialsProvider"]>,
): Promise<Credentials> {
  const { appKey, appSecret } = (await provider()) ?? {};
  if (typeof appKey !== "string" || appKey === "") {
    throw new Error("it gave no credentials");
  }
  // The provider may change its object for another tenant while this call is still under way.
  return { appKey, appSecret };
}
