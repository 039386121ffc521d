package com.ropgen.sdk.rop;

/**
 * The platform's error codes, to compare with {@link GatewayException#getCode()} or to switch on. One that starts
 * with "none" is a failure that the platform has no code for, and matches nothing.
 */
public final class ErrorCodes {
  /** The service failed or timed out, and may still have run. */
  public static final String SERVICE_UNAVAILABLE = "1";
  /** The app may not call the method. */
  public static final String APP_NOT_PERMITTED = "2";
  /** The user may not call the method. */
  public static final String USER_NOT_PERMITTED = "3";
  /** The file's type or size is not allowed. */
  public static final String UPLOAD_REFUSED = "4";
  /** The method doesn't take this HTTP verb. */
  public static final String WRONG_VERB = "5";
  /** The request is not UTF-8. */
  public static final String BAD_ENCODING = "6";
  /** The gateway is overloaded, and the service did not run. */
  public static final String OVERLOADED = "7";
  /** The method's version is no longer served. */
  public static final String OBSOLETE_VERSION = "8";
  /** The service refused the call; see the sub-errors. */
  public static final String BUSINESS_ERROR = "9";
  /** The method needs a session. */
  public static final String MISSING_SESSION = "20";
  /** The session is unknown or has expired. */
  public static final String INVALID_SESSION = "21";
  /** No app key was sent. */
  public static final String MISSING_APP_KEY = "22";
  /** The app key is unknown. */
  public static final String INVALID_APP_KEY = "23";
  /** No signature was sent. */
  public static final String MISSING_SIGNATURE = "24";
  /** The signature is wrong. */
  public static final String INVALID_SIGNATURE = "25";
  /** No method was named. */
  public static final String MISSING_METHOD = "26";
  /** The method is unknown. */
  public static final String INVALID_METHOD = "27";
  /** No version was named. */
  public static final String MISSING_VERSION = "28";
  /** The version is malformed. */
  public static final String INVALID_VERSION = "29";
  /** The method has no such version. */
  public static final String UNSUPPORTED_VERSION = "30";
  /** The format is unknown. */
  public static final String INVALID_FORMAT = "31";
  /** A required parameter is missing; see the sub-errors. */
  public static final String MISSING_ARGUMENT = "32";
  /** A parameter is invalid; see the sub-errors. */
  public static final String INVALID_ARGUMENT = "33";
  /** The user has used up their calls. */
  public static final String USER_OVER_QUOTA = "34";
  /** The session has used up its calls. */
  public static final String SESSION_OVER_QUOTA = "35";
  /** The app has used up its calls. */
  public static final String APP_OVER_QUOTA = "36";
  /** The app calls too fast, and the service did not run. */
  public static final String APP_TOO_FAST = "37";

  private ErrorCodes() {}
}
