package rop

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"slices"
	"strings"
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
	// secrets holds the passwords and earlier sessions to mask in errors.
	secrets []string
	// bare names the parameters that a JSON body has without quotes.
	bare []string
	path string
	// timestampZone is the client's zone, whatever the method's.
	timestampZone *time.Location

	result      reflect.Value
	resultShape *shape
	// status is the HTTP status of the attempt under way, or 0.
	status int
	header http.Header
	// renewable is the logon that gave the session. It is nil if no provider did, and after one renewal.
	renewable     *logon
	clientTimeout time.Duration
}

func (c *call) prepare(ctx context.Context, client *Client, request any, options []Option) error {
	if client == nil || client.defaults == nil {
		return c.refused(errors.New("the client was not made by NewClient"))
	}
	c.settings = client.defaults()
	c.clientTimeout = c.timeout
	clientSessions := c.sessions
	if err := c.apply(options); err != nil {
		return c.refused(err)
	}
	if err := c.useMethodSettings(); err != nil {
		return c.refused(err)
	}
	if c.hasOwnCredentials && c.sessions == clientSessions {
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

// useMethodSettings switches to the method's own profile and server, if it has them.
func (c *call) useMethodSettings() (err error) {
	if c.timestampZone = c.zone; c.method.Profile != nil {
		c.platform, err = platformOf(*c.method.Profile)
	}
	if own := c.method.Routes[strings.TrimRight(c.endpoint.text, "/")]; own != "" {
		c.endpoint = parseEndpoint(own)
	}
	return cmp.Or(err, c.endpoint.err)
}

// encode turns every value into text, once, so that what is signed is what is sent.
func (c *call) encode(request any) error {
	if err := c.checkMethod(); err != nil {
		return err
	}
	g := gatherer{platform: c.platform, checks: c.checks}
	arguments, unsigned, err := g.request(request)
	c.unsigned = append(slices.Clip(unsigned), c.method.UnsignedParams...)
	c.secrets = append(g.passwords, c.secrets...)
	if err != nil {
		return withSubject("the request", err)
	}

	f := form{platform: c.platform, format: c.format, checks: c.checks, params: make([]Param, 0, 10+len(arguments))}
	c.addSystemParams(&f)
	for _, param := range c.extra {
		arguments = append(arguments, argument{shape: &shape{kind: kindString}, name: param.Name, text: param.Value})
	}
	if c.businessAt = len(f.params); c.Request.Pack == "" {
		err = f.addAll(arguments)
	} else {
		// The pack is signed whole, and a name inside it may also be a system parameter's.
		c.unsigned = slices.DeleteFunc(slices.Clone(c.unsigned), c.Request.Packs)
		err = f.addPacked(arguments)
		c.businessAt = len(f.params) - 1 // Whatever goes beside the pack travels with the system parameters.
	}
	if c.params, c.uploads, c.bare = f.params, f.uploads, f.bare; err != nil {
		return err
	}
	if c.path, err = c.Path(c.signer()); err != nil {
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
	case c.session != "" && c.Params.Session == "":
		return errors.New("it has a session, but the gateway takes none")
	case m.NeedsSession && c.checks && (c.session == "" || c.OmitBlank && IsBlank(c.session)):
		return errors.New("it needs a session for its app key: use WithSession")
	default:
		return nil
	}
}

func (c *call) isSigned() bool { return !c.method.Unsigned && c.Params.Sign != "" }

func (c *call) isTimestamped() bool { return c.Timestamp != "" && c.Params.Timestamp != "" }

func (c *call) signer() Signer { return Signer{c.method.Name, c.method.Version, c.appKey, c.secret} }

// addSystemParams leaves the values of the timestamp and the nonce to each attempt.
func (c *call) addSystemParams(f *form) {
	if c.isTimestamped() {
		f.params = append(f.params, Param{Name: c.Params.Timestamp})
		f.markBare(c.Params.Timestamp, c.timestampFormat.isCount())
	}
	if c.Params.Nonce != "" {
		f.params = append(f.params, Param{Name: c.Params.Nonce})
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
	for _, param := range slices.Concat(c.constants, c.endpoint.query) {
		f.add(param.Name, param.Value)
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
		if c.Request.Body != FormBody {
			return inField(u.param, errors.New("is a file, which a JSON body can't carry"))
		}
		names = append(names, u.param)
	}
	slices.Sort(names)
	for i := 1; i < len(names); i++ {
		if names[i] == names[i-1] {
			return inField(names[i], errRepeated)
		}
	}
	return nil
}

func (c *call) close() {
	for i := range c.uploads {
		c.uploads[i].close()
	}
}

func (c *call) redactor() redactor {
	return newRedactor(append([]string{c.secret, c.session}, c.secrets...))
}

func (c *call) refused(err error) error {
	field, cause := splitField(err)
	return &RefusedError{Method: c.method.Name, Field: field, Err: cause}
}
