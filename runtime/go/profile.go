package rop

import "time"

// Format is the format of replies and of object parameters.
type Format string

// The formats a gateway speaks.
const (
	JSON Format = "json"
	XML  Format = "xml"
)

// Digest is the hash behind a signature.
type Digest string

// The HMACs take the secret as their key. For RSA, with PKCS #1 v1.5, the secret is the private key.
const (
	SHA1       Digest = "sha1"
	MD5        Digest = "md5"
	SHA256     Digest = "sha256"
	HMACMD5    Digest = "hmac-md5"
	HMACSHA1   Digest = "hmac-sha1"
	HMACSHA256 Digest = "hmac-sha256"
	RSASHA256  Digest = "rsa-sha256"
)

// The date formats of Unix timestamps, in seconds and in milliseconds.
const (
	UnixSeconds = "unix"
	UnixMillis  = "unix-ms"
)

// SystemParams holds the wire name of each system parameter. An empty name is not sent.
type SystemParams struct {
	AppKey     string
	Method     string
	Version    string
	Format     string
	Locale     string
	Session    string
	Sign       string
	Timestamp  string
	SignMethod string
	// Nonce gets a random value for each attempt.
	Nonce string
}

// Profile describes how one platform's gateway reads calls and writes replies.
type Profile struct {
	Params SystemParams
	// Constants are sent and signed with every call. They are written as a query: "charset=UTF-8&v=2".
	Constants string
	// Version is the service version of a call that names none.
	Version string
	Format  Format
	Locale  string
	Digest  Digest
	// SignMethod is the value sent as Params.SignMethod.
	SignMethod string
	// Timestamp is a date format, or empty for no timestamp.
	Timestamp string
	// DateFormat is what ParseDatePattern reads.
	DateFormat string
	// UTCOffset is the platform's standard time, which holds until the first of ZoneChanges.
	UTCOffset time.Duration
	// ZoneChanges lists each change of offset in order, as Unix seconds and the new offset in seconds:
	// "515527200:32400 527014800:28800". TimeZone is only the name of that zone.
	ZoneChanges, TimeZone string

	// SystemInQuery moves the system parameters of a POST from the body to the query.
	SystemInQuery bool
	// OmitBlank leaves out parameters that are empty or all white space.
	OmitBlank bool
	// NestedAsJSON sends every object, map and list of them as one JSON value, with times in
	// DateFormat. Without it, objects follow Format and the rest use indexed names.
	NestedAsJSON bool
	// MultipartFiles sends uploads as multipart parts instead of type@base64 values.
	MultipartFiles bool
	// Enveloped chooses TopProfile's Reply and Codes over RopProfile's, unless the profile has its own.
	Enveloped bool

	Signature SignatureRules
	Request   RequestRules
	Reply     ReplyRules
	Codes     CodeRules
}

const (
	defaultDateFormat = "yyyy-MM-dd HH:mm:ss"
	chinaStandardTime = 8 * time.Hour
)

// RopProfile returns the settings of an unmodified Rop gateway.
func RopProfile() Profile { //nolint:revive // Rop is the name of one profile, beside TOP.
	return Profile{
		Params: SystemParams{
			AppKey: "appKey", Method: "method", Version: "v", Format: "format",
			Locale: "locale", Session: "sessionId", Sign: "sign",
		},
		Version:    "1.0",
		Format:     JSON,
		Locale:     "zh_CN",
		Digest:     SHA1,
		DateFormat: defaultDateFormat,
		UTCOffset:  chinaStandardTime,
		Reply:      ReplyRules{Code: "code", Message: "message", RequestID: "request_id", RopErrors: true},
		Codes:      CodeRules{NotRun: "7 37", Transient: "1", Session: "20 21", RateLimit: "34 35 36 37"},
	}
}

// TopProfile returns the settings of Taobao's gateway.
func TopProfile() Profile {
	return Profile{
		Params: SystemParams{
			AppKey: "app_key", Method: "method", Version: "v", Format: "format",
			Session: "session", Sign: "sign", Timestamp: "timestamp", SignMethod: "sign_method",
		},
		Version:        "2.0",
		Format:         JSON,
		Digest:         HMACSHA256,
		SignMethod:     "hmac-sha256",
		Timestamp:      defaultDateFormat,
		DateFormat:     defaultDateFormat,
		UTCOffset:      chinaStandardTime,
		SystemInQuery:  true,
		OmitBlank:      true,
		NestedAsJSON:   true,
		MultipartFiles: true,
		Enveloped:      true,
		Reply: ReplyRules{
			Result: "*_response", Error: "error_response", WrappedLists: true,
			Code: "code", Message: "msg", SubCode: "sub_code", SubMessage: "sub_msg", RequestID: "request_id",
		},
		Codes: CodeRules{NotRun: "7", Transient: "isp.*", Session: "26 27", RateLimit: "4 5 7"},
	}
}
