package rop

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"sync/atomic"
	"time"
)

// Option changes a setting. Given to NewClient it holds for every call, and given to a call it holds
// for that call alone. Of two that change the same setting, the later wins.
type Option func(*settings)

type settings struct {
	*platform
	endpoint                endpoint
	appKey, secret, session string
	credentials             func(context.Context) (appKey, secret string, err error)
	// hasOwnCredentials tells a call that was given credentials from one that has the client's.
	hasOwnCredentials bool
	// sessionOwner holds the app key that the client's fixed session belongs to. It is nil if a call has its own session.
	sessionOwner *atomic.Value
	sessions     *sessionCache

	headers   map[string]string
	badHeader error
	format    Format
	locale    string
	extra     []Param
	checks    bool

	// rsa_verify.go sets these. parseSignedReply is nil unless there is a platform key.
	replySign        string
	parseSignedReply func(c *call, content string) (*node, error)
	badPlatformKey   error

	timeout time.Duration
	// A call's own copy of these two changes with each retry.
	retries int
	backoff time.Duration

	maxReplyBytes int64
	httpClient    *http.Client
	observers     []Observer
	oneObserver   bool
	reply         *Reply
}

var defaultSettings = settings{
	headers:       map[string]string{"User-Agent": userAgent("ropgen")},
	checks:        true,
	timeout:       30 * time.Second,
	retries:       2,
	backoff:       200 * time.Millisecond,
	maxReplyBytes: 64 << 20,
	httpClient:    defaultHTTPClient,
}

func (s *settings) apply(options []Option) error {
	for _, option := range options {
		if option != nil {
			option(s)
		}
	}
	switch {
	case s.endpoint.err != nil:
		return s.endpoint.err
	case s.badHeader != nil:
		return s.badHeader
	case s.badPlatformKey != nil:
		return s.badPlatformKey
	case s.endpoint.url == nil:
		return errors.New("there is no gateway URL: use WithURL or set ROP_URL")
	case s.appKey == "" && s.credentials == nil && s.Params.AppKey != "":
		return errors.New("there is no app key: give WithCredentials one, or leave that out and set ROP_APP_KEY")
	case s.format != JSON && s.format != XML:
		return fmt.Errorf("the format %q is neither json nor xml", s.format)
	case s.timeout <= 0:
		return errors.New("the time-out must be more than zero")
	case s.retries < 0:
		return errors.New("the number of retries can't be negative")
	case s.maxReplyBytes <= 0:
		return errors.New("the limit on a reply's size must be more than zero")
	default:
		return nil
	}
}

// endpoint is the gateway's URL, with the parameters of its query set apart.
type endpoint struct {
	text  string
	url   *url.URL
	query []Param
	err   error
}

// parseEndpoint never quotes the URL in an error, since it can hold a password.
func parseEndpoint(text string) endpoint {
	if text == "" {
		return endpoint{}
	}
	parsed, err := url.Parse(text)
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "" {
		return endpoint{err: errors.New("the gateway URL must be like https://example.com/router")}
	}
	query, err := parseQuery(parsed.RawQuery)
	if err != nil {
		return endpoint{err: errors.New("the query of the gateway URL is not correctly encoded")}
	}
	parsed.RawQuery, parsed.ForceQuery, parsed.Fragment = "", false, ""
	return endpoint{text: text, url: parsed, query: query}
}

func parseQuery(query string) (params []Param, err error) {
	values, err := url.ParseQuery(query)
	for name, texts := range values {
		for _, value := range texts {
			params = append(params, Param{name, value})
		}
	}
	slices.SortFunc(params, func(a, b Param) int { return CompareNames(a.Name, b.Name) })
	return params, err
}

// WithURL sets the gateway's URL, which defaults to ROP_URL. Any query in it is sent and signed.
func WithURL(gatewayURL string) Option {
	parsed := parseEndpoint(gatewayURL)
	return func(s *settings) { s.endpoint = parsed }
}

// WithDefaultURL sets the gateway's URL unless ROP_URL or an earlier option has.
func WithDefaultURL(gatewayURL string) Option {
	return func(s *settings) {
		if s.endpoint.url == nil && s.endpoint.err == nil {
			s.endpoint = parseEndpoint(gatewayURL)
		}
	}
}

// WithCredentials sets the app key and secret, in place of ROP_APP_KEY and ROP_APP_SECRET. An empty
// one is refused wherever it is needed, and never made up from the environment.
func WithCredentials(appKey, secret string) Option {
	return func(s *settings) { s.appKey, s.secret, s.credentials, s.hasOwnCredentials = appKey, secret, nil, true }
}

// WithCredentialsFrom has provide asked for the app key and secret at the start of each call.
func WithCredentialsFrom(provide func(ctx context.Context) (appKey, secret string, err error)) Option {
	return func(s *settings) { s.appKey, s.secret, s.credentials, s.hasOwnCredentials = "", "", provide, true }
}

// WithSession sets the user's session. An empty one is no session. A client's session is sent only with the
// client's app key, or with the first that its WithCredentialsFrom gives. A call's own is always sent.
func WithSession(session string) Option {
	return func(s *settings) { s.session, s.sessionOwner, s.sessions = session, nil, nil }
}

// WithSessionFrom has provide asked for a session when a method first needs one, and again when the gateway
// rejects it: once, however many calls are waiting, which are then sent again. Calls share a session if they
// have the same Option and the same app key, which provide learns from [AppKey].
//
// Each call waits for provide for its own time-out. The context has the values of the call that asked, and ends
// once the time-outs of the client and of every waiting call have passed. With that context, provide may call
// methods that need no session.
func WithSessionFrom(provide func(ctx context.Context) (session string, err error)) Option {
	shared := &sessionCache{provide: provide, logons: map[string]*logon{}}
	return func(s *settings) { s.session, s.sessionOwner, s.sessions = "", nil, shared }
}

// WithFormat sets the format of replies and object parameters.
func WithFormat(format Format) Option { return func(s *settings) { s.format = format } }

// WithLocale sets the language of the gateway's messages, such as en or zh_CN.
func WithLocale(locale string) Option { return func(s *settings) { s.locale = locale } }

// WithParam sends and signs a parameter that the request's type lacks. A call that sends another
// parameter of that name is refused.
func WithParam(name, value string) Option {
	return func(s *settings) {
		others := slices.DeleteFunc(slices.Clone(s.extra), func(p Param) bool { return p.Name == name })
		s.extra = append(others, Param{name, value})
	}
}

// WithTimeout limits each attempt, from connecting to the last byte. For a download it limits each
// wait for more bytes instead. The default is 30 seconds. A context's deadline limits the whole call.
func WithTimeout(timeout time.Duration) Option { return func(s *settings) { s.timeout = timeout } }

// WithRetries sets how often a call is tried again when that is safe. The default is 2.
func WithRetries(retries int) Option { return func(s *settings) { s.retries = retries } }

// WithMaxReplyBytes limits a reply's size after decompression. The default is 64 MiB. Downloads have
// no limit.
func WithMaxReplyBytes(size int64) Option { return func(s *settings) { s.maxReplyBytes = size } }

// WithChecks turns on or off the checks of required fields, ranges, lengths and the session. They
// are on by default. A value that would arrive changed is refused either way.
func WithChecks(on bool) Option { return func(s *settings) { s.checks = on } }

// WithHTTPClient sends calls through a copy of client that follows no redirect. Its transport must
// not add retries of its own. A nil client stands for the default.
func WithHTTPClient(client *http.Client) Option {
	if client == nil {
		client = defaultHTTPClient
	}
	own := *client
	own.CheckRedirect = keepRedirect
	return func(s *settings) { s.httpClient = &own }
}

// WithObserver has observer called after each attempt, and after any observers given before. Nil removes those.
func WithObserver(observer Observer) Option {
	return func(s *settings) {
		if observer == nil || s.oneObserver {
			s.observers = nil
		}
		if observer != nil {
			s.observers = append(slices.Clip(s.observers), observer)
		}
	}
}

// WithReply stores the last reply that a call gets in reply, whether it succeeds or fails. It is for
// one call, and NewClient refuses it.
func WithReply(reply *Reply) Option { return func(s *settings) { s.reply = reply } }

// Reply is a reply as it came, with nothing masked.
type Reply struct {
	Status int
	Header http.Header
	// Body is nil for a download that succeeded.
	Body []byte
}
