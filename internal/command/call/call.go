// Package call does the work of ropgen call. It makes a method's types from the model and hands them to the
// Go runtime, so that it sends and reads just what an SDK would.
package call

import (
	"errors"
	"net/http"
	"os"
	"strconv"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Call is one call in the making.
type Call struct {
	api     *model.API
	method  *model.Method
	options []rop.Option
	// given holds each parameter's texts, of which only a list may have several.
	given     map[*model.Field][]string
	stdinRead bool
}

// New returns a call to the gateway that the ROP_* variables describe.
func New(api *model.API, method *model.Method, options ...rop.Option) *Call {
	return &Call{api: api, method: method, options: options, given: map[*model.Field][]string{}}
}

// prepare returns what an SDK's method starts from.
func (c *Call) prepare(upload func(path string) *rop.File) (client *rop.Client, request any, err error) {
	if request, err = c.request(upload); err == nil {
		client, err = c.newClient()
	}
	return client, request, err
}

// profile returns the settings that an SDK has for a method or, given nil, for its client.
func (c *Call) profile(method *model.Method) rop.Profile {
	profile := *c.api.ProfileOf(method)
	if c.api.Unsigned {
		profile.Params.Sign = ""
	}
	return profile
}

// CheckSettings returns a Mistake if the ROP_* variables and the options allow no call.
func (c *Call) CheckSettings() error {
	_, err := c.newClient()
	return err
}

func (c *Call) newClient() (*rop.Client, error) {
	api, method, profile := c.api, c.method, c.profile(nil)
	var unset []string
	for _, variable := range []struct {
		name   string
		needed bool
	}{
		{"ROP_URL", api.ServerURL == ""}, {"ROP_APP_KEY", profile.Params.AppKey != ""},
		{"ROP_APP_SECRET", !method.Unsigned && profile.Params.Sign != ""}, {"ROP_SESSION", method.NeedsSession},
		{"ROP_PLATFORM_KEY", api.NeedsPlatformKey},
	} {
		if variable.needed && os.Getenv(variable.name) == "" {
			unset = append(unset, variable.name)
		}
	}
	if len(unset) > 0 {
		return nil, mistakef("to call %s, set %s in the environment", method.Name, strings.Join(unset, ", "))
	}
	defaults := []rop.Option{rop.WithDefaultURL(api.ServerURL)}
	if profile.Params.Session != "" {
		defaults = append(defaults, rop.WithSession(os.Getenv("ROP_SESSION")))
	}
	if api.ReplySign != "" {
		defaults = append(defaults, rop.WithSignedReplies(api.ReplySign, api.NeedsPlatformKey))
	}
	client, err := rop.NewClient(profile, append(defaults, c.options...)...)
	return client, explain(err, method)
}

func (c *Call) descriptor() rop.Method {
	m := c.method
	described := rop.Method{
		Name: m.Name, Version: m.Version, Verb: m.Verb, Unsigned: m.Unsigned, NeedsSession: m.NeedsSession, Idempotent: m.Idempotent,
	}
	if m.Profile != nil {
		described.Profile = new(c.profile(m))
	}
	if len(m.Routes) > 0 {
		described.Routes = map[string]string{}
	}
	for _, route := range m.Routes {
		described.Routes[route.From] = route.To
	}
	if m.Result != nil {
		described.ResultDateFormat = m.Result.Leaf().DateFormat
	}
	return described
}

// offline has a call answered by a function, with no connection.
func offline(answer transport) rop.Option { return rop.WithHTTPClient(&http.Client{Transport: answer}) }

type transport func(*http.Request) (*http.Response, error)

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) { return t(request) }

// explain words an error of the runtime's for a terminal.
func explain(err error, method *model.Method) error {
	if err == nil {
		return nil
	}
	text := Tame(strings.TrimPrefix(err.Error(), "rop: "))
	if errors.As(err, new(*rop.RefusedError)) {
		return Mistake{errors.New(text)}
	}
	if failure, is := errors.AsType[*rop.GatewayError](err); is && failure.Solution != "" {
		text += "\n" + Tame(failure.Solution)
	}
	broken, isBroken := errors.AsType[*rop.TransportError](err)
	failure, isFailure := errors.AsType[*rop.GatewayError](err)
	if !method.Idempotent && (isFailure && failure.Unverified || isBroken && broken.MayHaveRun || errors.As(err, new(*rop.UnreadableError))) {
		text += "\nThe call may have run, so check before you repeat it."
	}
	return errors.New(text)
}

// Tame escapes the characters by which a gateway's text could drive a terminal.
func Tame(text string) string {
	var tamed strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) {
			tamed.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			tamed.WriteRune(r)
		}
	}
	return tamed.String()
}
