import { RopError } from "./errors.js";
import type { JsonValue } from "./json-value.js";
import type { Digest, SignatureRules } from "./profile.js";
import type { ObjectSchema } from "./schema.js";

/** The settings of a receiver of notifications. */
export interface WebhookOptions {
  /** It defaults to `ROP_APP_KEY`. */
  appKey?: string | undefined;
  /** The app secret. It defaults to `ROP_APP_SECRET`. */
  secret?: string | undefined;
  /** In place of the secret, where the platform signs with RSA. It defaults to `ROP_PLATFORM_KEY`. */
  publicKey?: string | undefined;
  /** Refuses older events. A sender's retries keep their time, and may go on for a day. */
  maxAgeMs?: number | undefined;
  /** It defaults to 1 MiB. */
  maxBodyBytes?: number | undefined;
}

/** A request from the platform, exactly as it came. */
export interface WebhookRequest {
  /** The URL with its query. The path is enough, unless the platform signs the URL. */
  readonly url: string;
  readonly headers: Headers | Readonly<Record<string, string | readonly string[] | undefined>>;
  /** The raw body, which nothing has parsed. */
  readonly body: Uint8Array | ArrayBuffer | string;
}

/** The answer that tells a sender that its notification arrived. Either part may be empty. */
export interface WebhookAck {
  readonly contentType: string;
  readonly body: string;
}

/** Something that happened on the platform. A sender may deliver the same event more than once. */
export interface EventOf<Type extends string, Data> {
  readonly type: Type;
  readonly id: string | null;
  readonly time: Date | null;
  readonly data: Data;
}

/**
 * The type of an event that the spec lacks, which at run time is any string. If it were declared as
 * `string`, comparing an event's type with a known one would not narrow its data.
 */
export declare enum UnknownType {
  Other = "a type that the spec lacks",
}

export type UnknownEvent = EventOf<UnknownType, JsonValue>;

/** A notification must not be acted on, or acknowledged. */
export class WebhookError extends RopError {
  static {
    WebhookError.prototype.name = "WebhookError";
  }
}

/** Reports whether a signature is right for a text. */
export type Verify = (
  text: string,
  signature: string,
  output: SignatureRules["output"],
) => Promise<boolean>;

/**
 * How a platform signs its notifications, and where one has the parts of its events. A place is
 * `header:NAME`, or else a name among the pairs, or else a dotted path in the body.
 */
export interface WebhookRules {
  /** The place of the signature. */
  readonly sign: string;
  /** These make pairs of the URL's query, of a form, and of the headers that one header lists. */
  readonly query?: boolean;
  readonly form?: boolean;
  readonly headerList?: string;
  /** A digest that the secret signs with, or what checks signatures with a public key. */
  readonly digest: Digest | { readonly verifierOf: (publicKey?: string) => Verify };
  /** As for calls, but the text may also hold `{body}` and `{url}`. */
  readonly signature: SignatureRules;
  /** `skip` leaves blank values out of the signature, and `empty` only empty ones. */
  readonly blank?: "sign" | "skip" | "empty";
  /** These are places. With no `data`, an event's data is the body, or else the pairs. */
  readonly type?: string;
  readonly id?: string;
  readonly time?: string;
  readonly appKey?: string;
  readonly data?: string;
  /** The type of an event that names none. */
  readonly defaultType?: string;
  readonly ack?: WebhookAck;
}

/** One of the spec's events. Without a schema its data is free-form. */
export interface EventKind {
  readonly type: string;
  readonly schema?: ObjectSchema;
  /** Takes the place of the rules' own. */
  readonly ack?: WebhookAck;
}
