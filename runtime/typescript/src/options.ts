import type { Attempt, Logger } from "./observers.js";
import type { Format } from "./profile.js";

/** An app key and its secret. */
export interface Credentials {
  readonly appKey: string;
  readonly appSecret: string;
}

/** The settings of a client. */
export interface ClientOptions {
  /** The gateway's address. It defaults to `ROP_URL`, and then to the spec's first server. */
  url?: string | undefined;
  /** It defaults to `ROP_APP_KEY`, so pass a tenant's missing key as `""`, which is refused. */
  appKey?: string | undefined;
  /** It defaults to `ROP_APP_SECRET`. Keep it on a server: any visitor can read a page's code. */
  appSecret?: string | undefined;
  /** The platform's RSA public key, where it signs its replies. It replaces the environment's. */
  platformKey?: string | undefined;
  /** The session of every call that has this app key and no session of its own. */
  session?: string | undefined;
  /** In place of `appKey` and `appSecret`. It is asked at the start of each call. */
  credentialsProvider?: (() => Credentials | Promise<Credentials>) | undefined;
  /**
   * In place of `session`. It is asked when a method first needs a session for an app key, and once
   * more, however many calls are waiting, whenever the gateway says that the session has ended.
   */
  sessionProvider?: (() => string | Promise<string>) | undefined;
  /** The same as `sessionProvider`, but it is told the app key that the session is for. */
  keyedSessionProvider?: ((appKey: string) => string | Promise<string>) | undefined;
  /** HTTP headers for every call. They are not signed. */
  headers?: Readonly<Record<string, string>> | undefined;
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
   * and must not resend a call. `methodOf(init)` names the gateway's method.
   */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Given a line for each attempt: by `info` for a success, and by `warn` for a failure. */
  logger?: Logger | undefined;
  /** Told of each attempt when it ends. That of a copy or a call is told besides the client's. */
  onAttempt?: ((attempt: Attempt) => void) | undefined;
}

/** The settings of one call. */
export interface CallOptions {
  /** With `appSecret`, replaces the client's credentials. */
  appKey?: string | undefined;
  appSecret?: string | undefined;
  /** Replaces the client's platform key. */
  platformKey?: string | undefined;
  /** Replaces the client's number of retries. */
  retries?: number | undefined;
  /** Added to the client's headers, in place of any of the same name. */
  headers?: Readonly<Record<string, string>> | undefined;
  /** Told of each attempt, besides the client's observer. */
  onAttempt?: ((attempt: Attempt) => void) | undefined;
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

/** A reply as it came, after any decompression. */
export interface RawReply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}
