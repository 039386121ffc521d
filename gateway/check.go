package gateway

import (
	"context"
	"crypto/subtle"
	"net/http"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// check runs Rop's checks in Rop's order, and fills in the call as they pass.
func (g *Gateway) check(r *http.Request, call *Call, content *content) *flaw {
	for _, check := range []func() *flaw{
		func() *flaw { return g.checkAppKey(r.Context(), call) },
		func() *flaw { return g.checkSession(r.Context(), call) },
		func() *flaw { return g.checkMethod(call) },
		func() *flaw { return g.checkSignature(call) },
		func() *flaw { return g.checkTimestamp(call) },
		func() *flaw { return g.checkUse(r.Method, call) },
		func() *flaw { return g.bind(call, content.parts) },
	} {
		if flaw := check(); flaw != nil {
			return flaw
		}
	}
	return nil
}

func (g *Gateway) checkAppKey(ctx context.Context, call *Call) *flaw {
	appKey, sent := call.kept.Lookup(g.api.Profile.Params.AppKey)
	if !sent {
		return &flaw{code: rop.CodeMissingAppKey}
	}
	secret, err := g.options.Secrets.Secret(ctx, appKey)
	if err != nil {
		return lookupFailed(err)
	}
	if secret == "" {
		return &flaw{code: rop.CodeInvalidAppKey}
	}
	call.AppKey, call.secret = appKey, func() string { return secret }
	return nil
}

func (g *Gateway) checkSession(ctx context.Context, call *Call) *flaw {
	if call.Method == nil || !call.Method.NeedsSession || g.lacksVersion(call) {
		return nil
	}
	session := call.kept.Get(g.api.Profile.Params.Session)
	if session == "" {
		return &flaw{code: rop.CodeMissingSession}
	}
	valid, err := g.options.Sessions.ValidSession(ctx, call.AppKey, session)
	if err != nil {
		return lookupFailed(err)
	}
	if !valid {
		return &flaw{code: rop.CodeInvalidSession}
	}
	call.Session = session
	return nil
}

func lookupFailed(cause error) *flaw {
	flaw := flawed(rop.CodeServiceUnavailable, "isp.credentials-unavailable",
		"The gateway could not look up the credentials, and the call did not run", "网关无法查询凭据，本次调用未执行")
	flaw.cause = cause
	return flaw
}

func (g *Gateway) lacksVersion(call *Call) bool {
	name := g.api.Profile.Params.Version
	_, sent := call.kept.Lookup(name)
	return name != "" && !sent
}

func (g *Gateway) checkMethod(call *Call) *flaw {
	names := g.api.Profile.Params
	name, sent := call.kept.Lookup(names.Method)
	switch _, known := signing.Find(g.api, call.kept); {
	case !sent:
		return &flaw{code: rop.CodeMissingMethod}
	case !known:
		return flawedText(rop.CodeInvalidMethod, "isv.unknown-method", `There is no method "%s"`, "没有名为“%s”的方法", name)
	case g.lacksVersion(call):
		return &flaw{code: rop.CodeMissingVersion}
	case call.Method == nil:
		return flawedText(rop.CodeUnsupportedVersion, "isv.unknown-version", `There is no version "%s"`, "没有版本“%s”", call.kept.Get(names.Version))
	}
	return nil
}

func (g *Gateway) checkSignature(call *Call) *flaw {
	if g.api.Unsigned || call.Method.Unsigned {
		return nil
	}
	names, rule := g.api.Profile.Params, call.rule()
	given, sent := call.kept.Lookup(names.Sign)
	if !sent {
		return &flaw{code: rop.CodeMissingSignature}
	}
	digest, known := rule.Digest(call.kept)
	if !known {
		return flawed(rop.CodeInvalidSignature, "isv.invalid-sign-method",
			"%s must be md5, hmac or hmac-sha256", "%s 必须是 md5、hmac 或 hmac-sha256", names.SignMethod)
	}
	right := rop.Sign(digest, call.secret(), rule.Signed(call.kept))
	if subtle.ConstantTimeCompare([]byte(given), []byte(right)) != 1 {
		return &flaw{code: rop.CodeInvalidSignature}
	}
	return nil
}

// checkUse checks that the method is still served, and is called in a way that it can answer.
func (g *Gateway) checkUse(verb string, call *Call) *flaw {
	if g.options.RefuseDeprecated && call.Method.Deprecated {
		return &flaw{code: rop.CodeObsoleteVersion}
	}
	// Taobao takes a POST for any method, and its own SDKs send nothing else.
	if verb != call.Method.Verb && (verb != http.MethodPost || !g.api.Profile.SystemInQuery) {
		return flawed(rop.CodeWrongVerb, "isv.invalid-verb", "Use %s", "请使用 %s", call.Method.Verb)
	}
	switch format := strings.ToLower(call.kept.Get(g.api.Profile.Params.Format)); {
	case format == "", format == string(rop.JSON), format == string(rop.XML):
	case format == "stream" && call.Method.Download != "":
	default:
		return &flaw{code: rop.CodeInvalidFormat}
	}
	return nil
}
