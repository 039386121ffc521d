// Package gateway is net/http middleware that authenticates calls as a gateway of the Rop and
// Taobao (TOP) family does, by the rules in an OpenAPI spec.
//
//	secrets, warnings, err := gateway.LoadSecrets("rop.appSecret.properties")
//	...
//	guard, err := gateway.Load("platform.yaml", gateway.Options{Secrets: secrets, Sessions: sessions})
//	...
//	http.Handle("/router", guard.Wrap(handler))
//
// The handler gets the app key, the method and the parameters from [CallFrom].
package gateway

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	defaultMaxBodyBytes = 16 << 20
	defaultMaxSkew      = 10 * time.Minute
)

// Options configures a Gateway.
type Options struct {
	// Secrets is required. Where the digest is RSA, it holds public keys.
	Secrets SecretStore
	// Sessions is required if any method needs a session.
	Sessions SessionChecker
	// MaxBodyBytes caps a request's body, which is held in memory. The default is 16 MiB.
	MaxBodyBytes int64
	// MaxSkew is how far a timestamp may be from the clock, either way. The default is ten minutes.
	MaxSkew time.Duration
	// Now is the clock. The default is time.Now.
	Now func() time.Time
	// RefuseDeprecated answers a call of a deprecated method with code 8.
	RefuseDeprecated bool
	// OnRefusal, if set, is told of each call that the middleware refuses, before the caller is.
	OnRefusal func(r *http.Request, refusal *Refusal)
	// PlatformKey is the platform's RSA private key. NewNotification needs it where notifications are signed with RSA.
	PlatformKey string
	// Overlays and Exclude are for Load, which reads no ropgen.yaml: give them what its overlays and exclude list.
	Overlays, Exclude []string
}

// Gateway authenticates the calls of one platform. It is safe for concurrent use.
type Gateway struct {
	api       *model.API
	options   Options
	timestamp *timestampFormat
	constants form.Params
}

// Load returns the gateway for the spec at path. Its error lists all the spec's faults.
func Load(path string, options Options) (*Gateway, error) {
	var diags diag.List
	api := spec.LoadWith(path, spec.Options{Overlays: settings(options.Overlays), Exclude: settings(options.Exclude)}, &diags)
	if api == nil {
		var faults strings.Builder
		(&diag.List{Faults: diags.Faults}).Print(&faults)
		return nil, errors.New(strings.TrimSpace(faults.String()))
	}
	options.Overlays, options.Exclude = nil, nil
	return New(api, options)
}

func settings(texts []string) []spec.Setting {
	list := make([]spec.Setting, len(texts))
	for i, text := range texts {
		list[i].Text = text
	}
	return list
}

// New returns the gateway for a loaded spec.
func New(api *model.API, options Options) (*Gateway, error) {
	switch {
	case api == nil:
		return nil, errors.New("gateway: the API is nil")
	case len(options.Overlays)+len(options.Exclude) > 0:
		return nil, errors.New("gateway: Options.Overlays and Options.Exclude are for Load, since the API is already read")
	case options.Secrets == nil:
		return nil, errors.New("gateway: Options.Secrets is nil")
	case options.MaxBodyBytes < 0 || options.MaxSkew < 0:
		return nil, errors.New("gateway: Options.MaxBodyBytes and Options.MaxSkew can't be negative")
	case !slices.Contains(profile.Digests, api.Profile.Digest):
		return nil, fmt.Errorf("gateway: the digest %q is unknown", api.Profile.Digest)
	}
	for _, method := range api.Methods {
		if method.NeedsSession && options.Sessions == nil {
			return nil, fmt.Errorf("gateway: %s needs a session, but Options.Sessions is nil", method.Name)
		}
	}
	api = signing.Settled(api)
	if fixed, isFixed := options.Secrets.(fixedSecrets); isFixed && api.Profile.Digest == rop.RSASHA256 {
		if err := fixed.checkPublicKeys(); err != nil {
			return nil, fmt.Errorf("gateway: %w", err)
		}
	}
	constants, err := form.Params{}.Append(api.Profile.Constants)
	if err != nil {
		return nil, fmt.Errorf("gateway: the constants: %w", err)
	}
	timestamp, err := newTimestampFormat(&api.Profile)
	if err != nil {
		return nil, fmt.Errorf("gateway: the timestamp's format: %w", err)
	}
	options.MaxBodyBytes = cmp.Or(options.MaxBodyBytes, defaultMaxBodyBytes)
	options.MaxSkew = cmp.Or(options.MaxSkew, defaultMaxSkew)
	if options.Now == nil {
		options.Now = time.Now
	}
	return &Gateway{api: api, options: options, timestamp: timestamp, constants: constants}, nil
}

// Wrap returns a handler that passes authentic calls to next and answers all others itself.
// In next, the request's query, body and forms hold the parameters that were verified and no
// others. Each is where an SDK would have put it, as well as where it was sent.
func (g *Gateway) Wrap(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		content, rejection := g.read(w, r)
		call := g.newCall(r.URL.EscapedPath(), content)
		if rejection == nil {
			rejection = g.check(r, call, content)
		}
		if rejection == nil {
			next.ServeHTTP(w, content.verifiedRequest(r, call))
			return
		}
		failure := rejection.fault(call)
		if g.options.OnRefusal != nil {
			g.options.OnRefusal(r, &Refusal{Code: failure.Code, Cause: rejection.cause, call: call, rejection: rejection})
		}
		failure.Write(w, call.Format, call.Locale, call.RequestID)
	})
}
