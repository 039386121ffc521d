import {
  type Body,
  encodeForm,
  type FilePart,
  formBody,
  formPart,
  jsonBody,
  multipartBody,
  packBody,
} from "./body.js";
import { crypto } from "./builtins.js";
import { checkedString, isRecord, refusal } from "./checks.js";
import { RefusedError, RopError } from "./errors.js";
import type { CallOptions } from "./options.js";
import { businessParams, sentTwice } from "./params.js";
import type { Credentials } from "./providers.js";
import type { Field, Method } from "./schema.js";
import { Secrets } from "./secrets.js";
import type { Settings } from "./settings.js";
import { type Param, type Signer, sign, withPath } from "./sign.js";
import { isBlank } from "./text.js";
import { counts, formatMoment } from "./time.js";
import { holdErrors, openUpload } from "./upload.js";

export interface HttpRequest {
  /** The name of the gateway's method. */
  readonly method: string;
  readonly verb: Method["verb"];
  readonly url: string;
  readonly body?: Body;
}

const bodies = { json: jsonBody, pack: packBody };

/** A call that has passed its checks, and can be signed any number of times. */
export class PreparedCall {
  readonly secrets = new Secrets();
  readonly #settings: Settings;
  readonly #method: Method;
  readonly #format: string;
  readonly #signal: AbortSignal | undefined;
  readonly #fromUrl: readonly Param[];
  readonly #business: readonly Param[];
  readonly #uploads: readonly [Field, unknown][];
  readonly #unsigned: string[];
  #system: readonly Param[] = [];
  #signer: Signer = { method: "", version: "", appKey: "", secret: "" };
  #files: readonly FilePart[] | undefined;

  constructor(
    settings: Settings,
    method: Method,
    request: unknown,
    options: CallOptions,
    isDownload: boolean,
  ) {
    const { profile, checks } = settings;
    this.#settings = settings;
    this.#method = method;
    this.#format = isDownload ? "stream" : settings.format;
    this.#signal = options.signal;
    const rules = { profile, checks, secrets: this.secrets };
    const extra = extraParams(options.extraParams);
    const { params, files } = businessParams(
      method.request,
      request,
      settings.format,
      rules,
      extra,
    );
    this.#fromUrl = this.#sent(settings.urlParams);
    this.#business = params;
    this.#uploads = files;
    for (const [, upload] of files) {
      holdErrors(upload);
    }
    this.#unsigned = [...(profile.signature.unsigned ?? [])];
    // A pack is signed whole.
    for (const field of profile.pack ? [] : method.request.fields().values()) {
      if (field.unsigned) {
        this.#unsigned.push(field.wire);
      }
    }
  }

  /** Says who calls. It must come before `sign`, and may come again with a new session. */
  identify({ appKey, appSecret }: Credentials, session: string): void {
    const { profile, checks, locale } = this.#settings;
    const { params: names } = profile;
    const method = this.#method;
    if (session && !names.session) {
      throw new RefusedError(`${method.name} was given a session, but the gateway takes none`);
    }
    if (checks && method.needsSession && (profile.omitBlank ? isBlank(session) : !session)) {
      throw new RefusedError(`${method.name} needs a session: pass one in the options`);
    }
    if (!method.unsigned && !appSecret) {
      throw new RefusedError(
        "there is no secret: pass appKey and appSecret, or neither and set ROP_APP_SECRET",
      );
    }
    const system: [string | undefined, string | undefined][] = [
      [names.appKey, checkedString(appKey, "appKey")],
      [names.method, method.name],
      [names.version, method.version],
      [names.format, this.#format],
      [names.locale, locale],
      [names.session, checkedString(session, "session")],
      [names.signMethod, profile.signMethod],
    ];
    const secret = checkedString(appSecret ?? "", "appSecret");
    this.#signer = { method: method.name, version: method.version, appKey, secret };
    const named = system.filter((pair): pair is [string, string] => Boolean(pair[0] && pair[1]));
    this.#system = this.#sent(
      profile.constants ? named.concat(Object.entries(profile.constants)) : named,
    );
    this.#survey();
  }

  #sent(params: readonly Param[]): readonly Param[] {
    return this.#settings.profile.omitBlank
      ? params.filter(([, value]) => !isBlank(value))
      : params;
  }

  /** Refuses a repeated name, and notes what is secret. */
  #survey(): void {
    const { params: names, timestamp } = this.#settings.profile;
    const seen = new Set([names.sign, names.nonce, timestamp && names.timestamp]);
    const files = this.#uploads.map(([field]): Param => [field.wire, ""]);
    for (const [name, value] of this.#system.concat(this.#fromUrl, this.#business, files)) {
      if (name !== "" && seen.has(name)) {
        throw sentTwice(name);
      }
      seen.add(name);
      if (name === names.session) {
        this.secrets.add(value);
      }
    }
    this.secrets.add(this.#signer.secret);
  }

  /** Returns the request for one attempt, signed afresh. */
  async sign(): Promise<HttpRequest> {
    try {
      this.#files ??= this.#uploads.length > 0 ? await this.#openFiles() : [];
      return this.#build(this.#files);
    } catch (error) {
      if (error instanceof RopError || this.#uploads.length === 0) {
        throw error;
      }
      throw new RefusedError(`an upload can't be read: ${error}`, { cause: error });
    }
  }

  async #openFiles(): Promise<FilePart[]> {
    const files: FilePart[] = [];
    for (const [field, upload] of this.#uploads) {
      if (this.#method.verb === "GET") {
        throw refusal(field.name, "is a file, which a GET can't carry");
      }
      const source = await openUpload(upload, field.name, this.#signal);
      files.push(
        this.#settings.profile.multipartFiles
          ? { name: field.wire, source, length: source.size }
          : await formPart(field.wire, source, field.name),
      );
    }
    return files;
  }

  #build(files: readonly FilePart[]): HttpRequest {
    const { profile, url: address } = this.#settings;
    const { name: method, verb } = this.#method;
    const url = profile.path ? withPath(address, profile.path, this.#signer) : address;
    const all = this.#fromUrl.concat(this.#stampAndSign(), this.#business);
    const withQuery = (params: readonly Param[]): string =>
      params.length > 0 ? `${url}?${encodeForm(params)}` : url;
    if (verb === "GET") {
      return { method, verb, url: withQuery(all) };
    }
    // A gateway reads a form and its query as one, but may look only at a body that is JSON.
    const fromUrl = profile.body ? 0 : this.#fromUrl.length;
    const inQuery = profile.systemInQuery ? all.length - this.#business.length : fromUrl;
    const asForm = profile.multipartFiles && files.length > 0 ? multipartBody : formBody;
    const body = (profile.body ? bodies[profile.body] : asForm)(all.slice(inQuery), files);
    return { method, verb, url: withQuery(all.slice(0, inQuery)), body };
  }

  /** Returns the system parameters, with a new timestamp, nonce and signature. */
  #stampAndSign(): Param[] {
    const { profile } = this.#settings;
    const { params: names, timestamp } = profile;
    const system = [...this.#system];
    if (timestamp && names.timestamp) {
      const now = formatMoment(Date.now(), timestamp, profile) ?? "";
      system.push([names.timestamp, now, counts.has(timestamp)]);
    }
    if (names.nonce) {
      system.push([names.nonce, crypto.randomBytes(16).toString("hex")]);
    }
    if (!this.#method.unsigned && names.sign) {
      const all = system.concat(this.#fromUrl, this.#business);
      const signed = all.filter(([name]) => !this.#unsigned.includes(name));
      system.push([names.sign, sign(profile, this.#signer, signed)]);
    }
    return system;
  }
}

function extraParams(given: unknown): Param[] {
  if (given === undefined) {
    return [];
  }
  if (!isRecord(given)) {
    throw refusal("extraParams", "must be a plain object");
  }
  return Object.entries(given).map(([name, value]) => [
    checkedString(name, "the name of an extra parameter"),
    checkedString(value, `the extra parameter ${name}`),
  ]);
}
