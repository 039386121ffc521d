/**
 * The gateway's codes, to compare with `GatewayError.code`. One that starts with `none` is a failure
 * that it has no code for, and matches nothing.
 */
export const ErrorCode = {
  /** The service failed or timed out, and may still have run. */
  ServiceUnavailable: "1",
  /** The app may not call the method. */
  AppNotPermitted: "2",
  /** The user may not call the method. */
  UserNotPermitted: "3",
  /** The file's type or size is not allowed. */
  UploadRefused: "4",
  /** The method doesn't take this HTTP verb. */
  WrongVerb: "5",
  /** The request is not UTF-8. */
  BadEncoding: "6",
  /** The gateway is overloaded, and the service did not run. */
  Overloaded: "7",
  /** The method's version is no longer served. */
  ObsoleteVersion: "8",
  /** The service refused the call; see the sub-errors. */
  BusinessError: "9",
  /** The method needs a session. */
  MissingSession: "20",
  /** The session is unknown or has expired. */
  InvalidSession: "21",
  /** No app key was sent. */
  MissingAppKey: "22",
  /** The app key is unknown. */
  InvalidAppKey: "23",
  /** No signature was sent. */
  MissingSignature: "24",
  /** The signature is wrong. */
  InvalidSignature: "25",
  /** No method was named. */
  MissingMethod: "26",
  /** The method is unknown. */
  InvalidMethod: "27",
  /** No version was named. */
  MissingVersion: "28",
  /** The version is malformed. */
  InvalidVersion: "29",
  /** The method has no such version. */
  UnsupportedVersion: "30",
  /** The format is unknown. */
  InvalidFormat: "31",
  /** A required parameter is missing; see the sub-errors. */
  MissingArgument: "32",
  /** A parameter is invalid; see the sub-errors. */
  InvalidArgument: "33",
  /** The user has used up their calls. */
  UserOverQuota: "34",
  /** The session has used up its calls. */
  SessionOverQuota: "35",
  /** The app has used up its calls. */
  AppOverQuota: "36",
  /** The app calls too fast, and the service did not run. */
  AppTooFast: "37",
} as const;
