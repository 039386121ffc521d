/** The format of replies and of object parameters. */
export type Format = "json" | "xml";

/** The plain digests put the secret on both ends of the text; the HMACs take it as their key. */
export type Digest = "sha1" | "md5" | "sha256" | "hmac-md5" | "hmac-sha256";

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
}

/** How one platform's gateway reads calls and writes replies. */
export interface Profile {
  readonly params: SystemParams;
  /** The service version of a call that names none. */
  readonly version: string;
  readonly format: Format;
  readonly locale?: string;
  readonly digest: Digest;
  /** The value sent as `params.signMethod`. */
  readonly signMethod?: string;
  /** A date format. */
  readonly timestamp?: string;
  /** `unix`, `unix-ms`, or a Java pattern of yyyy, MM, dd, HH, mm, ss, SSS and literals. */
  readonly dateFormat: string;
  /** The platform's standard time, which holds until the first of `zoneChanges`. */
  readonly utcOffsetMinutes: number;
  /** Each change in order, as Unix seconds and the new offset in seconds: `515527200:32400`. */
  readonly zoneChanges?: string;
  /** The gateway wants no signature on any call. */
  readonly unsigned?: boolean;
  /** Moves the system parameters of a POST from the body to the query. */
  readonly systemInQuery?: boolean;
  /** Leaves out parameters that are empty or all white space. */
  readonly omitBlank?: boolean;
  /** Sends every object, map and list of them as one JSON value, with times in `dateFormat`. */
  readonly nestedAsJson?: boolean;
  /** Sends uploads as multipart parts instead of `type@base64` values. */
  readonly multipartFiles?: boolean;
  /** Results, failures and lists each come inside a wrapper. */
  readonly enveloped?: boolean;
}

/** An unmodified Rop gateway. */
export const ropProfile: Profile = {
  params: {
    appKey: "appKey",
    method: "method",
    version: "v",
    format: "format",
    locale: "locale",
    session: "sessionId",
    sign: "sign",
  },
  version: "1.0",
  format: "json",
  locale: "zh_CN",
  digest: "sha1",
  dateFormat: "yyyy-MM-dd HH:mm:ss",
  utcOffsetMinutes: 480,
};

/** Taobao's gateway. */
export const topProfile: Profile = {
  params: {
    appKey: "app_key",
    method: "method",
    version: "v",
    format: "format",
    session: "session",
    sign: "sign",
    timestamp: "timestamp",
    signMethod: "sign_method",
  },
  version: "2.0",
  format: "json",
  digest: "hmac-sha256",
  signMethod: "hmac-sha256",
  timestamp: "yyyy-MM-dd HH:mm:ss",
  dateFormat: "yyyy-MM-dd HH:mm:ss",
  utcOffsetMinutes: 480,
  systemInQuery: true,
  omitBlank: true,
  nestedAsJson: true,
  multipartFiles: true,
  enveloped: true,
};
