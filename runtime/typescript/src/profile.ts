import type { BodyEncoder } from "./body.js";
import type { Part } from "./document.js";
import type { GatewayFailure } from "./errors.js";
import type { JsonObject, JsonValue } from "./json-value.js";
import type { BusinessParams, ParamEncoder } from "./params.js";
import type { SignedReplyReader } from "./reply.js";
import type { Method, Schema } from "./schema.js";
import type { CallContext, Param } from "./sign.js";
import type { Zone } from "./time.js";
import type { Value } from "./value.js";

/** The format of replies and of object parameters. */
export type Format = "json" | "xml";

/** A hash, an HMAC that the secret keys, or a function that signs with the secret. */
export type Digest =
  | `${"" | "hmac-"}${"sha1" | "sha256"}`
  | ((secret: string, text: string) => Promise<Uint8Array>);

/** The wire name of each system parameter. One with no name is not sent. */
export interface SystemParams {
  readonly appKey?: string;
  readonly method?: string;
  readonly version?: string;
  readonly format?: string;
  readonly locale?: string;
  readonly session?: string;
  readonly sign?: string;
  readonly timestamp?: string;
  readonly signMethod?: string;
  /** It gets a random value for each attempt. */
  readonly nonce?: string;
}

/** What is hashed, and how the hash is written. */
export interface SignatureRules {
  /** It may hold `{secret}`, `{pairs}`, and the other placeholders that `sign.ts` lists. */
  readonly text: string;
  /** One parameter, with `{name}` and `{value}`. `join` stands between two. */
  readonly pair: string;
  readonly join?: string;
  readonly output: "HEX" | "hex" | "base64";
  /** The names that no call signs. */
  readonly unsigned?: readonly string[];
}

/** One parameter that holds the business parameters as a JSON object. */
export interface Pack {
  holds(name: string): boolean;
  write(members: [string, Value][], uploads: BusinessParams["uploads"]): Param;
}

/** Finds a result or a failure inside the wrapping that a gateway gives its replies. */
export interface Envelope {
  /** A reply with no status, such as an empty one, is unreadable. */
  readonly needsStatus: boolean;
  findFailure(root: Part, rop: () => GatewayFailure | undefined): GatewayFailure | undefined;
  /** Returns undefined for a reply that has no envelope. */
  findResult(root: Part, method: Method, profile: Profile): Part | undefined;
}

/** What a code may mean: the call did not run, the failure may pass, the session has ended, or slow down. */
export type CodeMeaning = "notRun" | "transient" | "session" | "rateLimit";

/**
 * How one platform's gateway reads calls and writes replies. What only some gateways need is given
 * as a function, whose file is left out of the SDKs of the others.
 */
export interface Profile {
  readonly params: SystemParams;
  /** Sent and signed with every call. */
  readonly constants?: Readonly<Record<string, string>>;
  /** The service version of a call that names none. */
  readonly version: string;
  readonly format: Format;
  readonly locale?: string;
  readonly digest: Digest;
  readonly signature: SignatureRules;
  /** The value sent as `params.signMethod`. */
  readonly signMethod?: string;
  /** A date format. */
  readonly timestamp?: string;
  /** `unix`, `unix-ms`, or a Java pattern of yyyy, MM, dd, HH, mm, ss, SSS, XXX, Z and literals. */
  readonly dateFormat: string;
  readonly zone: Zone;
  /** The gateway wants no signature on any call. */
  readonly unsigned?: boolean;
  /** Returns the address of a call, for a gateway that has the method in the path. */
  readonly addPath?: (url: string, call: CallContext) => string;
  readonly pack?: Pack;
  /** In place of a form, a POST has one JSON object of the parameters, or the packed JSON itself. */
  readonly body?: "json" | "pack";
  /** Moves the system parameters of a POST from the body to the query. */
  readonly systemInQuery?: boolean;
  /** Leaves out parameters that are empty or all white space. */
  readonly omitBlank?: boolean;
  /** Writes a time inside JSON in `dateFormat`, and not as Unix milliseconds. */
  readonly formatsNestedTimes?: boolean;
  /** Sends a list of scalars as JSON, and not joined by commas. */
  readonly listsAsJson?: boolean;
  readonly encodeParam: ParamEncoder;
  readonly encodeBody: BodyEncoder;
  /** Makes `JSON.stringify` write a result with wire names. Without it, a result is left as it is. */
  readonly addToJson?: (schema: Schema | undefined, result: unknown) => void;
  readonly envelope?: Envelope;
  /** It is set where the platform signs its replies. With no key, given or by default, it has no reader. */
  readonly signedReplyReader?: (platformKey: string | undefined) => SignedReplyReader | undefined;
  /** The forms in which Rop writes a failure are recognised. */
  readonly ropErrors?: boolean;
  /** It is set where a list may come inside a wrapper of any name. */
  readonly unwrapList?: (wrapper: JsonObject, item: Schema) => JsonValue[];
  /** The gateway's codes by meaning. A function stands for all the codes that it accepts. */
  readonly codes: { [meaning in CodeMeaning]?: (string | ((code: string) => boolean))[] };
}
