import { type Body, encodeForm, type FilePart, formBody, formPart, multipartBody } from "./body.js";
import { checkedString, isRecord, refusal } from "./checks.js";
import { RefusedError, RopError } from "./errors.js";
import type { CallOptions } from "./options.js";
import { businessParams } from "./params.js";
import type { Credentials } from "./providers.js";
import type { Field, Method } from "./schema.js";
import { Secrets } from "./secrets.js";
import type { Settings } from "./settings.js";
import { type Param, sign } from "./sign.js";
import { isBlank } from "./text.js";
import { formatMoment } from "./time.js";
import { holdErrors, openUpload } from "./upload.js";

export interface HttpRequest {
  /** The name of the gateway's method. */
  readonly method: string;
  readonly verb: Method["verb"];
  readonly url: string;
  readonly body?: Body;
}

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
  readonly #unsigned = new Set<string>();
  #system: readonly Param[] = [];
  #appSecret = "";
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
    const { params, files } = businessParams(method.request, request, settings.format, rules);
    this.#fromUrl = this.#sent(settings.urlParams);
    this.#business = this.#sent(params.concat(extraParams(options.extraParams)));
    this.#uploads = files;
    for (const [, upload] of files) {
      holdErrors(upload);
    }
  }

  /** Says who calls. It must come before `sign`, and may come again with a new session. */
  identify({ appKey, appSecret }: Credentials, session: string): void {
    const { profile, checks, locale } = this.#settings;
    const { params: names } = profile;
    const method = this.#method;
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
    this.#appSecret = checkedString(appSecret ?? "", "appSecret");
    this.#system = this.#sent(
      system.filter((pair): pair is [string, string] => Boolean(pair[0] && pair[1])),
    );
    this.#survey();
  }

  #sent(params: readonly Param[]): Param[] {
    return params.filter(([, value]) => !(this.#settings.profile.omitBlank && isBlank(value)));
  }

  /** Refuses a repeated name, and notes what is secret and what is unsigned. */
  #survey(): void {
    const { profile } = this.#settings;
    const seen = new Set([profile.params.sign, profile.timestamp && profile.params.timestamp]);
    const files = this.#uploads.map(([field]): Param => [field.wire, ""]);
    for (const [name, value] of [...this.#system, ...this.#fromUrl, ...this.#business, ...files]) {
      if (name !== "" && seen.has(name)) {
        throw refusal(`the parameter ${JSON.stringify(name)}`, "would be sent twice");
      }
      seen.add(name);
      if (name === profile.params.session) {
        this.secrets.add(value);
      }
    }
    this.secrets.add(this.#appSecret);
    for (const field of this.#method.request.fields().values()) {
      if (field.unsigned) {
        this.#unsigned.add(field.wire);
      }
    }
  }

  /** Returns the request for one attempt, signed afresh. */
  async sign(): Promise<HttpRequest> {
    try {
      this.#files ??= await this.#openFiles();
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
    const { profile, url } = this.#settings;
    const { name: method, verb, unsigned } = this.#method;
    const system = [...this.#system];
    if (profile.timestamp && profile.params.timestamp) {
      const now = formatMoment(Date.now(), profile.timestamp, profile);
      system.push([profile.params.timestamp, now ?? ""]);
    }
    if (!unsigned && profile.params.sign) {
      const all = [...system, ...this.#fromUrl, ...this.#business];
      const signed = all.filter(([name]) => !this.#unsigned.has(name));
      system.push([profile.params.sign, sign(profile.digest, this.#appSecret, signed)]);
    }
    const withQuery = (params: readonly Param[]): string =>
      params.length > 0 ? `${url}?${encodeForm(params)}` : url;
    if (verb === "GET") {
      return { method, verb, url: withQuery([...this.#fromUrl, ...system, ...this.#business]) };
    }
    const inQuery = profile.systemInQuery ? [...this.#fromUrl, ...system] : this.#fromUrl;
    const inBody = profile.systemInQuery ? this.#business : [...system, ...this.#business];
    const encode = profile.multipartFiles && files.length > 0 ? multipartBody : formBody;
    return { method, verb, url: withQuery(inQuery), body: encode(inBody, files) };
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
