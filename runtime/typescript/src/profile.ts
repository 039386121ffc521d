import type { BodyEncoder } from "./body.js";
import type { Schema } from "./schema.js";
import type { CallContext } from "./sign.js";
import type { Zone } from "./time.js";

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

/** Where a reply has what. A path is keys joined by dots, in which `*` matches any text. */
export interface ReplyRules {
  /** The path of the result, unless that is the whole reply. */
  readonly result?: string;
  /** The path of an object whose presence means failure. */
  readonly error?: string;
  /** The path of a value that is one of `ok` unless the call failed. */
  readonly status?: string;
  readonly ok?: readonly string[];
  /** These are the keys of a failure's parts, in the error object or else beside the status. */
  readonly code?: string;
  readonly message?: string;
  readonly subCode?: string;
  readonly subMessage?: string;
  readonly requestId?: string;
  /** A list may come inside a wrapper of any name. */
  readonly wrappedLists?: boolean;
  /** The forms in which Rop writes a failure are recognised. */
  readonly ropErrors?: boolean;
}

/** What a code may mean: retry any call, retry a safe one, renew the session, or slow down. */
export type CodeMeaning = "notRun" | "transient" | "session" | "rateLimit";

/** How one platform's gateway reads calls and writes replies. */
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
  /** `unix`, `unix-ms`, or a Java pattern of yyyy, MM, dd, HH, mm, ss, SSS and literals. */
  readonly dateFormat: string;
  readonly zone: Zone;
  /** The gateway wants no signature on any call. */
  readonly unsigned?: boolean;
  /** Returns the address of a call, for a gateway that has the method in the path. */
  readonly addPath?: (url: string, call: CallContext) => string;
  /** The parameter that holds all business parameters but uploads, as one JSON object. */
  readonly pack?: string;
  /** URL-encodes that JSON before it is signed. */
  readonly packEncoded?: boolean;
  /** In place of a form, a POST has one JSON object of the parameters, or the packed JSON itself. */
  readonly body?: "json" | "pack";
  /** Moves the system parameters of a POST from the body to the query. */
  readonly systemInQuery?: boolean;
  /** Leaves out parameters that are empty or all white space. */
  readonly omitBlank?: boolean;
  /** Sends every object, map and list of them as one JSON value, with times in `dateFormat`. */
  readonly nestedAsJson?: boolean;
  /** Sends a list of scalars as JSON, and not joined by commas. */
  readonly listsAsJson?: boolean;
  readonly encodeBody: BodyEncoder;
  /** Makes `JSON.stringify` write a result with wire names. Without it, a result is left as it is. */
  readonly addToJson?: (schema: Schema | undefined, result: unknown) => void;
  readonly reply: ReplyRules;
  /** A `*` matches any text, and a pattern that is not all digits matches sub-codes too. */
  readonly codes: { readonly [meaning in CodeMeaning]?: readonly string[] };
}
