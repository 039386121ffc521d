package gateway

import (
	"context"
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
		func() *flaw { return g.checkConstantsAndNonce(call) },
		func() *flaw { return g.checkSignature(call) },
		func() *flaw { return g.checkTimestamp(call) },
		func() *flaw { return g.checkUse(r.Method, call) },
		func() *flaw { return g.bind(call, content.parts) },
		func() *flaw { return unpack(call) },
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
	if call.Method == nil || !call.Method.NeedsSession || call.target.LacksVersion {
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

func (g *Gateway) checkMethod(call *Call) *flaw {
	names, target := g.api.Profile.Params, call.target
	name, sent := call.kept.Lookup(names.Method)
	switch {
	case names.Method == "" && !target.Known:
		return flawedText(rop.CodeInvalidMethod, "isv.unknown-method", `There is no method at "%s"`, "路径“%s”下没有方法", call.path)
	case names.Method != "" && !sent:
		return &flaw{code: rop.CodeMissingMethod}
	case !target.Known:
		return flawedText(rop.CodeInvalidMethod, "isv.unknown-method", `There is no method "%s"`, "没有名为“%s”的方法", name)
	case target.Astray:
		return flawed(rop.CodeInvalidMethod, "isv.wrong-path",
			"The path must end in %s, and agree with the parameters", "路径必须以 %s 结尾，且与参数一致", g.api.Profile.Request.Path)
	case target.LacksVersion:
		return &flaw{code: rop.CodeMissingVersion}
	case call.Method == nil:
		return flawedText(rop.CodeUnsupportedVersion, "isv.unknown-version", `There is no version "%s"`, "没有版本“%s”", call.kept.Get(names.Version))
	}
	return nil
}

func (g *Gateway) checkConstantsAndNonce(call *Call) *flaw {
	for _, constant := range g.constants {
		switch value, sent := call.kept.Lookup(constant.Name); {
		case sent && value != constant.Value:
			return flawed(rop.CodeInvalidArgument, "isv.invalid-parameter:"+constant.Name, "%s must be %s", "参数 %s 必须是 %s", constant.Name, constant.Value)
		case !sent && (!g.api.Profile.OmitBlank || !rop.IsBlank(constant.Value)):
			return missing(rop.CodeMissingArgument, constant.Name)
		}
	}
	if name := g.api.Profile.Params.Nonce; name != "" && rop.IsBlank(call.kept.Get(name)) {
		return missing(rop.CodeMissingArgument, name)
	}
	return nil
}

func missing(code rop.Code, name string) *flaw {
	return flawed(code, "isv.missing-parameter:"+name, "%s is required", "参数 %s 必填", name)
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
		return flawed(rop.CodeInvalidSignature, "isv.invalid-sign-method", "%[1]s must be %[2]s", "%[1]s 必须是 %[3]s",
			names.SignMethod, signing.Either(rule.SignMethods(), "or"), signing.Either(rule.SignMethods(), "或"))
	}
	by := rop.Signer{Method: call.Method.Name, Version: call.Method.Version, AppKey: call.AppKey, Secret: call.secret()}
	switch right, err := rule.Verify(digest, by, call.sent, given); {
	case err != nil:
		return lookupFailed(keyError(call.AppKey, err))
	case !right:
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
