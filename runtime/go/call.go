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
	"unicode"
	"unicode/utf8"
)

// call is one call, through all its attempts.
type call struct {
	settings
	method     Method
	isDownload bool

	// form holds the encoded request. The first systemCount of its parameters travel as system parameters.
	form        form
	systemCount int
	unsigned    []string
	// secrets holds the passwords and earlier sessions to mask in errors.
	secrets []string
	path    string
	// timestampZone is the client's zone, even if the method has a profile of its own.
	timestampZone *time.Location

	result      reflect.Value
	resultShape *shape
	// status and header are from the current attempt's reply. The status is 0 until one comes.
	status int
	header http.Header
	// isReplyVerified means that the platform's key signed the last reply that was read.
	isReplyVerified bool
	// discardedReply receives the reply if the caller didn't ask for it.
	discardedReply Reply
	// renewable is the logon that gave the session. It is nil if no provider did, and after one renewal.
	renewable     *logon
	clientTimeout time.Duration
}

// prepare does everything that comes before the first attempt. Nothing has been sent if it fails.
func (c *call) prepare(ctx context.Context, client *Client, request any, options []Option) error {
	if client == nil || client.defaults == nil {
		return c.refused(errors.New("the client was not made by NewClient"))
	}
	c.settings = client.defaults()
	c.clientTimeout, c.timestampZone = c.timeout, c.zone
	clientSessions := c.sessions
	if err := cmp.Or(c.apply(options), c.useMethodSettings()); err != nil {
		return c.refused(err)
	}
	c.reply = cmp.Or(c.reply, &c.discardedReply)
	if c.hasOwnCredentials && c.sessions == clientSessions {
		c.sessions = nil // The client's provider knows nothing of a call's own credentials.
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
	if c.method.Profile != nil {
		c.platform, err = cached(&methodPlatforms, *c.method.Profile, newPlatform)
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
	arguments, unsigned, err := requestEncoder{platform: c.platform, checks: c.checks, passwords: &c.secrets}.request(request)
	if err != nil {
		return withSubject("the request", err)
	}
	for _, param := range c.extra {
		arguments = append(arguments, argument{shape: stringShape, name: param.Name, text: param.Value})
	}
	// A pack is signed whole, and an unsigned name inside it must not exempt a system parameter of that name.
	c.unsigned = slices.DeleteFunc(slices.Concat(unsigned, c.method.UnsignedParams), c.Request.Packs)

	c.form = form{platform: c.platform, format: c.format, checks: c.checks, params: make([]Param, 0, 10+len(arguments))}
	c.addSystemParams(&c.form)
	if business := (&argument{shape: objectShape, items: arguments}); c.Request.Pack == "" {
		c.systemCount = len(c.form.params)
		err = business.eachItem(c.form.addBusiness)
	} else {
		err = c.form.addPacked(business)
		c.systemCount = len(c.form.params) - 1 // Whatever goes beside the pack travels with the system parameters.
	}
	if err == nil {
		c.path, err = c.Path(c.signer())
	}
	return cmp.Or(err, c.checkParams())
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

// addSystemParams adds the timestamp and the nonce with no value, since each attempt gives them a new one.
func (c *call) addSystemParams(f *form) {
	if c.isTimestamped() {
		f.params = append(f.params, Param{Name: c.Params.Timestamp})
		f.markUnquoted(c.Params.Timestamp, c.timestampFormat.isUnix())
	}
	if c.Params.Nonce != "" {
		f.params = append(f.params, Param{Name: c.Params.Nonce})
	}
	format := string(c.format)
	if c.isDownload {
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

// checkParams refuses parameters that this verb and body can't carry, and any name that occurs twice.
func (c *call) checkParams() error {
	names := make([]string, 0, 32)
	if c.Params.Sign != "" {
		names = append(names, c.Params.Sign)
	}
	for _, param := range c.form.params {
		if !utf8.ValidString(param.Name) || !utf8.ValidString(param.Value) {
			return inField(param.Name, errInvalidText)
		}
		names = append(names, param.Name)
	}
	for _, u := range c.form.uploads {
		if c.method.Verb == http.MethodGet && c.MultipartFiles {
			return inField(u.param, errors.New("is a file, which a GET can't carry"))
		}
		if c.Request.Body != FormBody {
			return inField(u.param, errors.New("is a file, which a JSON body can't carry"))
		}
		names = append(names, u.param)
	}
	slices.Sort(names)
	for i, name := range names {
		if i > 0 && name == names[i-1] {
			return inField(name, errRepeated)
		}
		if c.isMultipart() && strings.ContainsFunc(name, unicode.IsControl) {
			return inField(name, errors.New("has a control character in its name, which a multipart request can't carry"))
		}
	}
	return nil
}

func (c *call) isMultipart() bool { return c.MultipartFiles && len(c.form.uploads) > 0 }

func (c *call) closeUploads() {
	for _, u := range c.form.uploads {
		if u.closer != nil {
			_ = u.closer.Close() // The file was only read.
		}
	}
}

func (c *call) refused(err error) error {
	field, cause := splitField(err)
	return &RefusedError{Method: c.method.Name, Field: field, Err: cause}
}
