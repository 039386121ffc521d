package gateway

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"net/http"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Call is a call that has passed the middleware. Printed or logged, it shows only its app key,
// method and version.
type Call struct {
	// AppKey is a known key. Where Method.Unsigned is set, nothing proves that it is the caller's.
	AppKey string
	Method *model.Method
	// Session is set only where the method needs one, and has then been checked.
	Session string
	// Format is the format to answer in. A download's failures are in XML.
	Format rop.Format
	// Locale is the caller's, or else the profile's.
	Locale string
	// RequestID is random. A failure carries it where the platform has a key for it.
	RequestID string
	// Params holds all that was sent but uploads, system parameters included. Some platforms have a pack, which is
	// one parameter that holds the method's own as a JSON object. Params then has only the pack's members and the
	// method's unpacked parameters. A JSON value that is no string has its text as sent. A null is left out, and so
	// is a blank value that the signature leaves out.
	Params map[string]string
	// BesidePack holds the parameters outside a pack, whose names those inside may share. It is nil
	// where the platform has no pack.
	BesidePack map[string]string
	// Files holds the uploads, by parameter name.
	Files map[string]File

	// api has the method's own profile, once the method is known.
	api    *model.API
	path   string
	target signing.Target
	// sent holds every parameter, and kept lacks those that count as not sent: see content.dropped.
	sent, kept form.Params
	// secret returns the app's secret, once that is known. As a function it can't be printed.
	secret func() string
}

// File is an upload. The signature covers no part of it.
type File struct {
	// Name is the caller's name for a multipart file. Don't use it as a path.
	Name string
	// Type is what the caller says it is, such as png.
	Type    string
	Content []byte
}

// SubError is one reason for a failure.
type SubError struct {
	// Code starts, by custom, with "isv." when the caller is at fault and "isp." when the platform is.
	Code    string
	Message string
}

type callKey struct{}

// CallFrom returns the call behind a request's context, or nil outside the middleware.
func CallFrom(ctx context.Context) *Call {
	call, _ := ctx.Value(callKey{}).(*Call)
	return call
}

func (g *Gateway) newCall(path string, content *content) *Call {
	profile := &g.api.Profile
	call := &Call{
		Format: rop.XML, RequestID: strings.ToLower(rand.Text()[:16]),
		api: g.api, path: path, sent: content.params, kept: content.kept(),
	}
	call.target = signing.Find(g.api, path, call.kept)
	call.Method, call.api = call.target.Method, signing.ForMethod(g.api, call.target.Method)
	content.profile = &call.api.Profile
	call.Locale = cmp.Or(call.kept.Get(profile.Params.Locale), profile.Locale)
	switch asked := rop.Format(strings.ToLower(call.kept.Get(profile.Params.Format))); {
	case asked == rop.JSON, asked == rop.XML:
		call.Format = asked
	case profile.Params.Format == "", profile.Request.Body != rop.FormBody:
		call.Format = profile.Format
	}
	return call
}

// Fail answers the call with an error in the caller's format and language. A business error is
// rop.CodeBusinessError with a sub-error. A code of Rop's becomes the platform's for the same
// failure. Only Rop's own form has room for more than the first sub-error.
func (c *Call) Fail(w http.ResponseWriter, code rop.Code, subErrors ...SubError) {
	subs := make([]fault.Sub, len(subErrors))
	for i, sub := range subErrors {
		subs[i] = fault.Sub(sub)
	}
	fault.New(c.api, code, subs...).Write(w, c.Format, c.Locale, c.RequestID)
}

// String returns the app key, method and version. An app key or method that is unknown shows as
// a question mark, since it could be a secret in the wrong place.
func (c Call) String() string {
	method := "? ?"
	if c.Method != nil {
		method = strings.TrimSpace(c.Method.Name + " " + c.Method.Version)
	}
	return mask.Escape(cmp.Or(c.AppKey, "?") + " " + method)
}

// GoString implements fmt.GoStringer.
func (c Call) GoString() string { return fmt.Sprintf("gateway.Call(%s)", c.String()) }

// LogValue implements slog.LogValuer.
func (c Call) LogValue() slog.Value { return slog.StringValue(c.String()) }

// Mask returns text that came from the caller in a form fit for a log: on one line, shortened,
// and without the secret or the call's session and passwords.
func (c *Call) Mask(text string) string {
	var secret string
	if c.secret != nil {
		secret = c.secret()
	}
	return mask.New(c.rule(), c.sent, secret).Text(text)
}

func (c *Call) rule() signing.Rule { return signing.Rule{Profile: &c.api.Profile, Method: c.Method} }
