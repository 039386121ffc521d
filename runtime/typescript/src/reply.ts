import { GatewayError, UnreadableReplyError } from "./errors.js";
import { markedFailure, readFailure, unmarkedFailure, xmlFailure } from "./failure.js";
import { type JsonValue, onlyMember } from "./json-value.js";
import { Malformed, Mismatch } from "./malformed.js";
import { parseJson } from "./parse-json.js";
import { parseXml, type XmlNode } from "./parse-xml.js";
import type { Profile } from "./profile.js";
import { readJson } from "./read-json.js";
import { readXml } from "./read-xml.js";
import type { Schema } from "./schema.js";
import type { Secrets } from "./secrets.js";

type Document =
  | { readonly format: "json"; readonly value: JsonValue }
  | { readonly format: "xml"; readonly root: XmlNode }
  | { readonly format: "empty" };

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
const lenientUtf8 = new TextDecoder();
const keptBytes = 64 * 1024;
const shownCharacters = 200;

export function isSuccess(status: number): boolean {
  return status >= 200 && status <= 299;
}

/** A reply's status and body, and what they mean. */
export class Reply {
  readonly #status: number;
  readonly #body: Uint8Array;
  readonly #profile: Profile;
  readonly #secrets: Secrets;

  constructor(status: number, body: Uint8Array, profile: Profile, secrets: Secrets) {
    this.#status = status;
    this.#body = body;
    this.#profile = profile;
    this.#secrets = secrets;
  }

  /** Returns the typed result, or throws the error that the reply is. */
  result(schema: Schema | undefined): unknown {
    const document = parse(this.#body);
    this.#throwFailure(document, (value) => unmarkedFailure(value, this.#profile, schema));
    if (document instanceof Malformed) {
      throw this.unreadable(document.message);
    }
    if (document.format === "xml" && document.root.name.toLowerCase() === "html") {
      throw this.unreadable("it is a web page");
    }
    if (!schema) {
      return undefined;
    }
    if (document.format === "empty") {
      throw this.unreadable("it is empty");
    }
    try {
      const value =
        document.format === "xml"
          ? readXml(schema, document.root, this.#profile)
          : readJson(schema, unwrap(document.value, this.#profile), this.#profile);
      return value === undefined ? emptyResult(schema) : value;
    } catch (error) {
      throw error instanceof Mismatch ? this.#mismatch(error) : error;
    }
  }

  /** Throws if the reply is a failure and not a download's content. */
  checkDownload(): void {
    this.#throwFailure(parse(this.#body), () => undefined);
  }

  unreadable(reason: string): UnreadableReplyError {
    const start = this.#start();
    // Secrets are masked before the cut, which could otherwise leave part of one.
    const shown = this.#secrets.redact(start).slice(0, shownCharacters).toWellFormed();
    const quote = shown === "" ? "" : `; it starts ${JSON.stringify(shown)}`;
    return this.#error(reason + quote, start);
  }

  /** The body isn't quoted here, since a result may hold passwords and sessions of its own. */
  #mismatch({ path, message }: Mismatch): UnreadableReplyError {
    const place = this.#secrets.redactCode(path.replace(/^\./, "")) || "the result";
    return this.#error(`${place} ${message}`, this.#start());
  }

  #error(reason: string, start: string): UnreadableReplyError {
    const message = `unreadable reply (HTTP ${this.#status}): ${reason}`;
    return new UnreadableReplyError(message, this.#status, start);
  }

  #start(): string {
    return lenientUtf8.decode(this.#body.subarray(0, keptBytes));
  }

  #throwFailure(
    document: Document | Malformed,
    otherForms: (value: JsonValue) => JsonValue | undefined,
  ): void {
    let error: JsonValue | undefined;
    if (!(document instanceof Malformed) && document.format !== "empty") {
      error =
        document.format === "xml"
          ? xmlFailure(document.root, this.#profile)
          : (markedFailure(document.value, this.#profile) ?? otherForms(document.value));
    }
    if (error !== undefined) {
      const failure = readFailure(error, this.#profile, this.#secrets);
      throw new GatewayError(failure, this.#status, lenientUtf8.decode(this.#body));
    }
    if (!isSuccess(this.#status)) {
      const isRedirect = this.#status >= 300 && this.#status <= 399;
      throw this.unreadable(isRedirect ? "redirects are not followed" : "it is not a success");
    }
  }
}

function parse(body: Uint8Array): Document | Malformed {
  let text: string;
  try {
    text = strictUtf8.decode(body);
  } catch {
    return new Malformed("it is not UTF-8");
  }
  const start = text.search(/[^ \t\r\n]/);
  if (start < 0) {
    return { format: "empty" };
  }
  try {
    return text[start] === "<"
      ? { format: "xml", root: parseXml(text.slice(start)) }
      : { format: "json", value: parseJson(text) };
  } catch (error) {
    if (error instanceof Malformed) {
      return error;
    }
    throw error;
  }
}

function unwrap(value: JsonValue, profile: Profile): JsonValue {
  const only = profile.enveloped ? onlyMember(value) : undefined;
  return only?.[0].endsWith("_response") ? only[1] : value;
}

function emptyResult(schema: Schema): unknown {
  if (schema.kind === "list") {
    return [];
  }
  if (schema.kind === "object" || schema.kind === "map") {
    return {};
  }
  throw new Mismatch("is missing");
}
