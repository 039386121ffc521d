import { type Body, encodeForm } from "./body.js";
import { randomHex } from "./bytes.js";
import { checkedString, isRecord, refusal } from "./checks.js";
import { RefusedError, RopError } from "./errors.js";
import type { CallOptions, Credentials } from "./options.js";
import { type BusinessParams, businessParams, sentTwice } from "./params.js";
import type { Method } from "./schema.js";
import { Secrets } from "./secrets.js";
import type { Settings } from "./settings.js";
import { type Param, sign } from "./sign.js";
import { isBlank } from "./text.js";
import { formatInstant, unixFormats } from "./time.js";
import { deferErrors, type FileSource, openUpload } from "./upload.js";

export interface HttpRequest {
  /** The name of the gateway's method. */
  readonly method: string;
  readonly verb: Method["verb"];
  readonly url: string;
  readonly body?: Body;
}

/** A call whose request has passed its checks, and which can be signed any number of times. */
export class PreparedCall {
  readonly secrets = new Secrets();
  readonly #settings: Settings;
  readonly #method: Method;
  readonly #format: string;
  readonly #signal: AbortSignal | undefined;
  readonly #business: BusinessParams;
  /** The uploads, which are opened for the first attempt and kept for the others. */
  readonly #files: FileSource[] = [];

  constructor(
    settings: Settings,
    method: Method,
    request: unknown,
    options: CallOptions,
    isDownload: boolean,
  ) {
    const { profile, checks, format } = settings;
    this.#settings = settings;
    this.#method = method;
    this.#format = isDownload ? "stream" : format;
    this.#signal = options.signal;
    const rules = { profile, checks, secrets: this.secrets };
    const extra = extraParams(options.extraParams);
    this.#business = businessParams(method.request, request, format, rules, extra);
    for (const [, upload] of this.#business.uploads) {
      deferErrors(upload);
    }
  }

  /** Returns the request for one attempt, with a new timestamp, nonce and signature. */
  async sign(credentials: Credentials, session: string): Promise<HttpRequest> {
    this.#checkCaller(credentials.appSecret, session);
    const { uploads } = this.#business;
    try {
      for (const [field, upload] of uploads.slice(this.#files.length)) {
        if (this.#method.verb === "GET") {
          throw refusal(field.name, "is a file, which a GET can't carry");
        }
        this.#files.push(await openUpload(field, upload, this.#signal));
      }
      return await this.#build(credentials, session);
    } catch (error) {
      if (error instanceof RopError || uploads.length === 0) {
        throw error;
      }
      throw new RefusedError(`an upload can't be read: ${error}`, { cause: error });
    }
  }

  async #build({ appKey, appSecret }: Credentials, session: string): Promise<HttpRequest> {
    const { profile, url: address, urlParams } = this.#settings;
    const { name: method, version, verb, unsigned } = this.#method;
    const business = this.#business.params;
    const fromUrl = this.#withoutBlanks(urlParams);
    const system = this.#withoutBlanks(this.#systemParams(appKey, session));
    const params = fromUrl.concat(system, business);
    this.#checkNames(params);
    const context = {
      method,
      version,
      appKey,
      secret: checkedString(appSecret ?? "", "appSecret"),
    };
    if (!unsigned && profile.params.sign) {
      const signed = params.filter(([name]) => this.#isSigned(name));
      system.push([profile.params.sign, await sign(profile, context, signed)]);
    }

    const url = profile.addPath?.(address, context) ?? address;
    const all = fromUrl.concat(system, business);
    const withQuery = (query: readonly Param[]): string =>
      query.length > 0 ? `${url}?${encodeForm(query)}` : url;
    if (verb === "GET") {
      return { method, verb, url: withQuery(all) };
    }
    // A gateway reads a form and its query as one, but may look only at a body that is JSON.
    const keptInUrl = profile.body ? 0 : fromUrl.length;
    // Parameters that go beside a pack travel with the system parameters.
    const alwaysInBody = profile.pack ? 1 : business.length;
    const inQuery = profile.systemInQuery ? all.length - alwaysInBody : keptInUrl;
    const body = await profile.encodeBody(all.slice(inQuery), this.#files);
    return { method, verb, url: withQuery(all.slice(0, inQuery)), body };
  }

  #checkCaller(appSecret: string, session: string): void {
    const { profile, checks } = this.#settings;
    const { name, needsSession, unsigned } = this.#method;
    if (session && !profile.params.session) {
      throw new RefusedError(`${name} was given a session, but the gateway takes none`);
    }
    if (checks && needsSession && (profile.omitBlank ? isBlank(session) : !session)) {
      throw new RefusedError(`${name} needs a session for its app key: pass one in the options`);
    }
    if (!unsigned && !appSecret) {
      throw new RefusedError(
        "there is no secret: pass appKey and appSecret, or neither and set ROP_APP_SECRET",
      );
    }
  }

  /** Returns each system parameter that has a name and a value, except the signature. */
  #systemParams(appKey: string, session: string): Param[] {
    const { profile, locale, timestampZone } = this.#settings;
    const { params: names, timestamp } = profile;
    const now = timestamp && formatInstant(Date.now(), timestamp, timestampZone);
    const system: [string | undefined, string | undefined, boolean?][] = [
      [names.appKey, checkedString(appKey, "appKey")],
      [names.method, this.#method.name],
      [names.version, this.#method.version],
      [names.format, this.#format],
      [names.locale, locale],
      [names.session, checkedString(session, "session")],
      [names.signMethod, profile.signMethod],
      [names.timestamp, now, unixFormats.has(timestamp)],
      [names.nonce, names.nonce && randomHex()],
    ];
    const named = system.filter(([name, value]) => name && value) as Param[];
    return profile.constants ? named.concat(Object.entries(profile.constants)) : named;
  }

  #withoutBlanks(params: readonly Param[]): Param[] {
    return params.filter(([, value]) => !this.#settings.profile.omitBlank || !isBlank(value));
  }

  /** Refuses a repeated name. A session is secret whichever way it got into the parameters. */
  #checkNames(params: readonly Param[]): void {
    const { params: names } = this.#settings.profile;
    const seen = new Set([names.sign]);
    const files = this.#business.uploads.map(([field]): Param => [field.wire, ""]);
    for (const [name, value] of params.concat(files)) {
      if (name !== "" && seen.has(name)) {
        throw sentTwice(name);
      }
      seen.add(name);
      if (name === names.session) {
        this.secrets.add(value);
      }
    }
  }

  #isSigned(name: string): boolean {
    const { unsigned } = this.#settings.profile.signature;
    return !unsigned?.includes(name) && !this.#business.unsigned.includes(name);
  }
}

function extraParams(given: unknown = {}): Param[] {
  if (!isRecord(given)) {
    throw refusal("extraParams", "must be a plain object");
  }
  return Object.entries(given).map(([name, value]) => [
    checkedString(name, "the name of an extra parameter"),
    checkedString(value, `the extra parameter ${name}`),
  ]);
}
