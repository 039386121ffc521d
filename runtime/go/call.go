package rop

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"slices"
	"time"
	"unicode/utf8"
)

// call is one call, through all its attempts.
type call struct {
	settings
	method   Method
	streamed bool

	// params holds the system parameters, then the URL's, and from businessAt on the rest.
	params     []Param
	businessAt int
	uploads    []upload
	unsigned   []string
	passwords  []string

	result      reflect.Value
	resultShape *shape
	// status is the HTTP status of the attempt under way, or 0.
	status int
	header http.Header
	// grant is set if the session is a provider's.
	grant *grant
}

func (c *call) prepare(ctx context.Context, client *Client, request any, options []Option) error {
	if client == nil || client.defaults == nil {
		return c.refused(errors.New("the client was not made by NewClient"))
	}
	c.settings = client.defaults()
	clients := c.sessions
	if err := c.apply(options); err != nil {
		return c.refused(err)
	}
	if c.ownCredentials && c.sessions == clients {
		c.sessions = nil // The client's sessions are not another tenant's.
	}
	if err := c.identify(ctx); err != nil {
		return err
	}
	if err := c.encode(request); err != nil {
		return c.refused(err)
	}
	return nil
}

// encode turns every value into text, once, so that what is signed is what is sent.
func (c *call) encode(request any) error {
	if err := c.checkMethod(); err != nil {
		return err
	}
	g := gatherer{platform: c.platform, checks: c.checks}
	arguments, unsigned, err := g.request(request)
	c.unsigned, c.passwords = unsigned, g.passwords
	if err != nil {
		return withSubject("the request", err)
	}

	f := form{platform: c.platform, format: c.format, checks: c.checks, params: make([]Param, 0, 10+len(arguments))}
	c.addSystemParams(&f)
	for _, param := range c.endpoint.query {
		f.add(param.Name, param.Value)
	}
	c.businessAt = len(f.params)
	err = f.addAll(arguments)
	for _, param := range c.extra {
		f.add(param.Name, param.Value)
	}
	c.params, c.uploads = f.params, f.uploads
	if err != nil {
		return err
	}
	return c.checkParams()
}

func (c *call) checkMethod() error {
	m := &c.method
	m.Version, m.Verb = cmp.Or(m.Version, c.Version), cmp.Or(m.Verb, http.MethodPost)
	switch {
	case m.Name == "":
		return errors.New("the method has no name")
	case m.Verb != http.MethodGet && m.Verb != http.MethodPost:
		return fmt.Errorf("the verb %q is neither GET nor POST", m.Verb)
	case c.isSigned() && c.secret == "":
		return errors.New("there is no secret: give WithCredentials one, or leave that out and set ROP_APP_SECRET")
	case c.isSigned() && !utf8.ValidString(c.secret):
		return errors.New("the secret is not valid UTF-8")
	case m.NeedsSession && c.checks && (c.session == "" || c.OmitBlank && IsBlank(c.session)):
		return errors.New("it needs a session: use WithSession")
	default:
		return nil
	}
}

func (c *call) isSigned() bool { return !c.method.Unsigned && c.Params.Sign != "" }

func (c *call) isTimestamped() bool { return c.Timestamp != "" && c.Params.Timestamp != "" }

// addSystemParams puts any timestamp first, where each attempt renews it.
func (c *call) addSystemParams(f *form) {
	if c.isTimestamped() {
		f.params = append(f.params, Param{Name: c.Params.Timestamp})
	}
	format := string(c.format)
	if c.streamed {
		format = "stream"
	}
	for _, param := range [...]Param{
		{c.Params.AppKey, c.appKey}, {c.Params.Method, c.method.Name}, {c.Params.Version, c.method.Version},
		{c.Params.Format, format}, {c.Params.Locale, c.locale}, {c.Params.Session, c.session},
		{c.Params.SignMethod, c.SignMethod},
	} {
		if param.Name != "" && param.Value != "" {
			f.add(param.Name, param.Value)
		}
	}
}

func (c *call) checkParams() error {
	names := make([]string, 0, 32)
	if c.Params.Sign != "" {
		names = append(names, c.Params.Sign)
	}
	for _, param := range c.params {
		if !utf8.ValidString(param.Name) || !utf8.ValidString(param.Value) {
			return inField(param.Name, errInvalidText)
		}
		names = append(names, param.Name)
	}
	for _, u := range c.uploads {
		if c.method.Verb == http.MethodGet && c.MultipartFiles {
			return inField(u.param, errors.New("is a file, which a GET can't carry"))
		}
		names = append(names, u.param)
	}
	slices.Sort(names)
	for i := 1; i < len(names); i++ {
		if names[i] == names[i-1] {
			return inField(names[i], errors.New("would be sent twice"))
		}
	}
	return nil
}

func (c *call) close() {
	for i := range c.uploads {
		c.uploads[i].close()
	}
}

// sign returns the signature parameter, or none for an unsigned call.
func (c *call) sign() []Param {
	if !c.isSigned() {
		return nil
	}
	signed := c.params
	if len(c.unsigned)+len(c.method.UnsignedParams) > 0 {
		signed = slices.DeleteFunc(slices.Clone(signed), func(p Param) bool {
			return slices.Contains(c.unsigned, p.Name) || slices.Contains(c.method.UnsignedParams, p.Name)
		})
	}
	return []Param{{c.Params.Sign, Sign(c.Digest, c.secret, signed)}}
}

// newRequest returns the request of one attempt, signed afresh.
func (c *call) newRequest(ctx context.Context) (*http.Request, error) {
	if c.isTimestamped() {
		c.params[0].Value = c.timestampFormat.Format(time.Now().In(c.zone))
	}
	request, err := http.NewRequestWithContext(context.WithValue(ctx, methodKey{}, &c.method.Name), c.method.Verb, "", nil)
	if err != nil {
		return nil, err
	}
	*request.URL = *c.endpoint.url
	for name, value := range c.headers {
		request.Header[name] = []string{value}
	}
	text, rest := appendForm(make([]byte, 0, 512), c.sign()), c.params
	if c.method.Verb == http.MethodGet {
		request.URL.RawQuery, err = queryOf(appendForm(text, rest), c.uploads)
		return request, err
	}
	multipart := c.MultipartFiles && len(c.uploads) > 0
	if c.SystemInQuery {
		request.URL.RawQuery = string(appendForm(text, rest[:c.businessAt]))
		text, rest = text[:0], rest[c.businessAt:]
	} else if multipart {
		rest = append(c.sign(), rest...)
	}
	var content body
	if multipart {
		content, err = multipartBody(rest, c.uploads)
	} else {
		content = formBody(appendForm(text, rest), c.uploads)
	}
	if err != nil {
		return nil, err
	}
	request.Header["Content-Type"] = []string{content.contentType}
	if request.ContentLength = content.size(); request.ContentLength > 0 {
		// With GetBody, net/http moves to a new connection if a kept-alive one is closed before
		// anything is written. The connectionWatch keeps it from doing more.
		request.GetBody = content.open
		request.Body, err = content.open()
	}
	return request, err
}

func queryOf(text []byte, uploads []upload) (string, error) {
	if len(uploads) == 0 {
		return string(text), nil
	}
	content, err := formBody(text, uploads).open()
	if err == nil {
		text, err = io.ReadAll(content)
	}
	return string(text), err
}

func (c *call) redactor() redactor {
	return newRedactor(append([]string{c.secret, c.session}, c.passwords...))
}

func (c *call) refused(err error) error {
	field, cause := splitField(err)
	return &RefusedError{Method: c.method.Name, Field: field, Err: cause}
}
