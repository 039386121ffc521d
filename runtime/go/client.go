package rop

import (
	"context"
	"errors"
	"fmt"
	"os"
	"reflect"
	"sync/atomic"
)

// Client calls one gateway. It is safe to share between goroutines, and reuses its connections.
type Client struct {
	// A function hides the secrets from fmt and from anything else that prints by reflection.
	defaults func() settings
}

// Method describes a service of the gateway. Only Name is needed.
type Method struct {
	Name string
	// Version defaults to the profile's.
	Version string
	// Verb is GET or, by default, POST.
	Verb string
	// Unsigned leaves the whole call unsigned.
	Unsigned bool
	// UnsignedParams names parameters to send but not sign, besides those that the request's tags name.
	UnsignedParams []string
	NeedsSession   bool
	// Idempotent allows a retry when the call may have run. A GET always does.
	Idempotent bool
	// ResultDateFormat is the date pattern of a result that is a time, or a list or map of times.
	ResultDateFormat string
	// Profile takes the place of the client's for this method. The system timestamp keeps the client's time zone.
	Profile *Profile
	// Routes maps a client's URL, with no slash at its end, to the one that this method calls instead.
	Routes map[string]string
}

// NewClient returns a client for a gateway of the given profile. Its error is a *RefusedError.
func NewClient(profile Profile, options ...Option) (*Client, error) {
	p, err := newPlatform(profile)
	if err != nil {
		return nil, &RefusedError{Err: err}
	}
	s := defaultSettings
	s.platform, s.format, s.locale = p, profile.Format, profile.Locale
	s.endpoint, s.appKey, s.secret = parseEndpoint(os.Getenv("ROP_URL")), os.Getenv("ROP_APP_KEY"), os.Getenv("ROP_APP_SECRET")
	if err := s.apply(options); err != nil {
		return nil, &RefusedError{Err: err}
	}
	if s.reply != nil {
		return nil, &RefusedError{Err: errors.New("calls would overwrite each other's replies: give WithReply to one call")}
	}
	s.hasOwnCredentials = false
	if s.session != "" {
		s.sessionOwner = new(atomic.Value)
		if s.credentials == nil {
			s.sessionOwner.Store(s.appKey)
		}
	}
	return &Client{defaults: func() settings { return s }}, nil
}

// String names the gateway and the app key.
func (c *Client) String() string {
	if c == nil || c.defaults == nil {
		return "rop.Client()"
	}
	s := c.defaults()
	return fmt.Sprintf("rop.Client(%s, app key %s)", s.endpoint.url.Redacted(), s.appKey)
}

// Call calls a method. The request is nil, a struct, or a map with string keys. The result is a
// pointer, which is set only on success, or nil for a method with no result. The package's
// documentation lists the types and tags that both may have.
//
// The error is a *RefusedError, *TransportError, *UnreadableError or *GatewayError.
func (c *Client) Call(ctx context.Context, method Method, request, result any, options ...Option) error {
	call := &call{method: method}
	defer call.closeUploads()
	if err := call.expect(result); err != nil {
		return call.refused(err)
	}
	if err := call.prepare(ctx, c, request, options); err != nil {
		return err
	}
	return call.retry(ctx, call.fetch)
}

// Download calls a method that answers with a stream of bytes, which the caller must close. Reading
// stops when ctx ends. The request and the error are as for Call.
func (c *Client) Download(ctx context.Context, method Method, request any, options ...Option) (*Download, error) {
	call := &call{method: method, isDownload: true}
	defer call.closeUploads()
	if err := call.prepare(ctx, c, request, options); err != nil {
		return nil, err
	}
	var download *Download
	err := call.retry(ctx, func(ctx context.Context) (err error) {
		download, err = call.stream(ctx)
		return err
	})
	return download, err
}

// expect notes where the result goes. It refuses a type that could never be filled, before the call has any effect.
func (c *call) expect(result any) error {
	if result == nil {
		return nil
	}
	pointer := reflect.ValueOf(result)
	if pointer.Kind() != reflect.Pointer || pointer.IsNil() {
		return errors.New("the result must be a pointer to a variable")
	}
	c.result = pointer.Elem()
	s, err := shapeOf(c.result.Type())
	if err == nil && s.leaf().kind == kindObject {
		_, err = objectOf(s.leaf().base)
	}
	c.resultShape = s
	if err != nil || c.method.ResultDateFormat == "" {
		return withSubject("the result", err)
	}
	// The cached shape is shared, so the format goes on a new one, which can't fail where that one didn't.
	c.resultShape, _ = newShape(c.result.Type(), 0)
	return c.resultShape.setFormat(c.method.ResultDateFormat)
}
