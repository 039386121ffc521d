<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/**
 * The gateway's codes, for GatewayException::$errorCode.
 *
 * One that starts with none is a failure that it has no code for, and matches nothing.
 */
final class ErrorCode
{
    /** The service failed or timed out, and may still have run. */
    public const SERVICE_UNAVAILABLE = '1';

    /** The app may not call the method. */
    public const APP_NOT_PERMITTED = '2';

    /** The user may not call the method. */
    public const USER_NOT_PERMITTED = '3';

    /** The file's type or size is not allowed. */
    public const UPLOAD_REFUSED = '4';

    /** The method doesn't take this HTTP verb. */
    public const WRONG_VERB = '5';

    /** The request is not UTF-8. */
    public const BAD_ENCODING = '6';

    /** The gateway is overloaded, and the service did not run. */
    public const OVERLOADED = '7';

    /** The method's version is no longer served. */
    public const OBSOLETE_VERSION = '8';

    /** The service refused the call; see the sub-errors. */
    public const BUSINESS_ERROR = '9';

    /** The method needs a session. */
    public const MISSING_SESSION = '20';

    /** The session is unknown or has expired. */
    public const INVALID_SESSION = '21';

    /** No app key was sent. */
    public const MISSING_APP_KEY = '22';

    /** The app key is unknown. */
    public const INVALID_APP_KEY = '23';

    /** No signature was sent. */
    public const MISSING_SIGNATURE = '24';

    /** The signature is wrong. */
    public const INVALID_SIGNATURE = '25';

    /** No method was named. */
    public const MISSING_METHOD = '26';

    /** The method is unknown. */
    public const INVALID_METHOD = '27';

    /** No version was named. */
    public const MISSING_VERSION = '28';

    /** The version is malformed. */
    public const INVALID_VERSION = '29';

    /** The method has no such version. */
    public const UNSUPPORTED_VERSION = '30';

    /** The format is unknown. */
    public const INVALID_FORMAT = '31';

    /** A required parameter is missing; see the sub-errors. */
    public const MISSING_ARGUMENT = '32';

    /** A parameter is invalid; see the sub-errors. */
    public const INVALID_ARGUMENT = '33';

    /** The user has used up their calls. */
    public const USER_OVER_QUOTA = '34';

    /** The session has used up its calls. */
    public const SESSION_OVER_QUOTA = '35';

    /** The app has used up its calls. */
    public const APP_OVER_QUOTA = '36';

    /** The app calls too fast, and the service did not run. */
    public const APP_TOO_FAST = '37';
}
