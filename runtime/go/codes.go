package rop

// The codes of a Rop gateway. A generated SDK's copy of this package has its own platform's instead.
const (
	CodeServiceUnavailable Code = "1"  // The service failed or timed out, and may still have run.
	CodeAppNotPermitted    Code = "2"  // The app may not call the method.
	CodeUserNotPermitted   Code = "3"  // The user may not call the method.
	CodeUploadRefused      Code = "4"  // The file's type or size is not allowed.
	CodeWrongVerb          Code = "5"  // The method doesn't take this HTTP verb.
	CodeBadEncoding        Code = "6"  // The request is not UTF-8.
	CodeOverloaded         Code = "7"  // The gateway is overloaded, and the service did not run.
	CodeObsoleteVersion    Code = "8"  // The method's version is no longer served.
	CodeBusinessError      Code = "9"  // The service refused the call; see the sub-errors.
	CodeMissingSession     Code = "20" // The method needs a session.
	CodeInvalidSession     Code = "21" // The session is unknown or has expired.
	CodeMissingAppKey      Code = "22" // No app key was sent.
	CodeInvalidAppKey      Code = "23" // The app key is unknown.
	CodeMissingSignature   Code = "24" // No signature was sent.
	CodeInvalidSignature   Code = "25" // The signature is wrong.
	CodeMissingMethod      Code = "26" // No method was named.
	CodeInvalidMethod      Code = "27" // The method is unknown.
	CodeMissingVersion     Code = "28" // No version was named.
	CodeInvalidVersion     Code = "29" // The version is malformed.
	CodeUnsupportedVersion Code = "30" // The method has no such version.
	CodeInvalidFormat      Code = "31" // The format is unknown.
	CodeMissingArgument    Code = "32" // A required parameter is missing; see the sub-errors.
	CodeInvalidArgument    Code = "33" // A parameter is invalid; see the sub-errors.
	CodeUserOverQuota      Code = "34" // The user has used up their calls.
	CodeSessionOverQuota   Code = "35" // The session has used up its calls.
	CodeAppOverQuota       Code = "36" // The app has used up its calls.
	CodeAppTooFast         Code = "37" // The app calls too fast, and the service did not run.
)
