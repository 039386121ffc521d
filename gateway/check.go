package gateway

import (
	"context"
	"net/http"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// check runs Rop's checks in Rop's order, and fills in the call as they pass.
func (g *Gateway) check(r *http.Request, call *Call, content *content) *rejection {
	for _, check := range []func() *rejection{
		func() *rejection { return g.checkAppKey(r.Context(), call) },
		func() *rejection { return g.checkSession(r.Context(), call) },
		func() *rejection { return g.checkMethod(call) },
		func() *rejection { return g.checkConstantsAndNonce(call) },
		func() *rejection { return g.checkSignature(call) },
		func() *rejection { return g.checkTimestamp(call) },
		func() *rejection { return g.checkUse(r.Method, call) },
		func() *rejection { return g.bind(call, content.parts) },
		func() *rejection { return unpack(call) },
	} {
		if rejection := check(); rejection != nil {
			return rejection
		}
	}
	return nil
}

func (g *Gateway) checkAppKey(ctx context.Context, call *Call) *rejection {
	appKey, sent := call.kept.Lookup(g.api.Profile.Params.AppKey)
	if !sent {
		return &rejection{code: rop.CodeMissingAppKey}
	}
	secret, err := g.options.Secrets.Secret(ctx, appKey)
	if err != nil {
		return lookupFailed(err)
	}
	if secret == "" {
		return &rejection{code: rop.CodeInvalidAppKey}
	}
	call.AppKey, call.secret = appKey, func() string { return secret }
	return nil
}

func (g *Gateway) checkSession(ctx context.Context, call *Call) *rejection {
	if call.Method == nil || !call.Method.NeedsSession || call.target.LacksVersion {
		return nil
	}
	session := call.kept.Get(g.api.Profile.Params.Session)
	if session == "" {
		return &rejection{code: rop.CodeMissingSession}
	}
	valid, err := g.options.Sessions.ValidSession(ctx, call.AppKey, session)
	if err != nil {
		return lookupFailed(err)
	}
	if !valid {
		return &rejection{code: rop.CodeInvalidSession}
	}
	call.Session = session
	return nil
}

func lookupFailed(cause error) *rejection {
	rejection := reject(rop.CodeServiceUnavailable, "isp.credentials-unavailable",
		"The gateway could not look up the credentials, and the call did not run", "网关无法查询凭据，本次调用未执行")
	rejection.cause = cause
	return rejection
}

func (g *Gateway) checkMethod(call *Call) *rejection {
	names, target := g.api.Profile.Params, call.target
	name, sent := call.kept.Lookup(names.Method)
	switch {
	case names.Method == "" && !target.Known:
		return rejectQuoting(rop.CodeInvalidMethod, "isv.unknown-method", `There is no method at "%s"`, "路径“%s”下没有方法", call.path)
	case names.Method != "" && !sent:
		return &rejection{code: rop.CodeMissingMethod}
	case !target.Known:
		return rejectQuoting(rop.CodeInvalidMethod, "isv.unknown-method", `There is no method "%s"`, "没有名为“%s”的方法", name)
	case target.Astray:
		return reject(rop.CodeInvalidMethod, "isv.wrong-path",
			"The path must end in %s, and agree with the parameters", "路径必须以 %s 结尾，且与参数一致", g.api.Profile.Request.Path)
	case target.LacksVersion:
		return &rejection{code: rop.CodeMissingVersion}
	case call.Method == nil:
		return rejectQuoting(rop.CodeUnsupportedVersion, "isv.unknown-version", `There is no version "%s"`, "没有版本“%s”", call.kept.Get(names.Version))
	}
	return nil
}

func (g *Gateway) checkConstantsAndNonce(call *Call) *rejection {
	for _, constant := range g.constants {
		switch value, sent := call.kept.Lookup(constant.Name); {
		case sent && value != constant.Value:
			return reject(rop.CodeInvalidArgument, "isv.invalid-parameter:"+constant.Name, "%s must be %s", "参数 %s 必须是 %s", constant.Name, constant.Value)
		case !sent && (!g.api.Profile.OmitBlank || !rop.IsBlank(constant.Value)):
			return rejectMissing(rop.CodeMissingArgument, constant.Name)
		}
	}
	if name := g.api.Profile.Params.Nonce; name != "" && rop.IsBlank(call.kept.Get(name)) {
		return rejectMissing(rop.CodeMissingArgument, name)
	}
	return nil
}

func rejectMissing(code rop.Code, name string) *rejection {
	return reject(code, "isv.missing-parameter:"+name, "%s is required", "参数 %s 必填", name)
}

func (g *Gateway) checkSignature(call *Call) *rejection {
	if g.api.Unsigned || call.Method.Unsigned {
		return nil
	}
	names, rule := g.api.Profile.Params, call.rule()
	given, sent := call.kept.Lookup(names.Sign)
	if !sent {
		return &rejection{code: rop.CodeMissingSignature}
	}
	digest, known := rule.Digest(call.kept)
	if !known {
		return reject(rop.CodeInvalidSignature, "isv.invalid-sign-method", "%[1]s must be %[2]s", "%[1]s 必须是 %[3]s",
			names.SignMethod, signing.Either(rule.SignMethods(), "or"), signing.Either(rule.SignMethods(), "或"))
	}
	by := rop.Signer{Method: call.Method.Name, Version: call.Method.Version, AppKey: call.AppKey, Secret: call.secret()}
	switch right, err := rule.Verify(digest, by, call.sent, given); {
	case err != nil:
		return lookupFailed(keyError(call.AppKey, err))
	case !right:
		return &rejection{code: rop.CodeInvalidSignature}
	}
	return nil
}

// checkUse checks that the method is still served, and is called in a way that it can answer.
func (g *Gateway) checkUse(verb string, call *Call) *rejection {
	if g.options.RefuseDeprecated && call.Method.Deprecated {
		return &rejection{code: rop.CodeObsoleteVersion}
	}
	// Taobao takes a POST for any method, and its own SDKs send nothing else.
	isToleratedPost := verb == http.MethodPost && g.api.Profile.SystemInQuery
	if verb != call.Method.Verb && !isToleratedPost {
		return reject(rop.CodeWrongVerb, "isv.invalid-verb", "Use %s", "请使用 %s", call.Method.Verb)
	}
	switch format := strings.ToLower(call.kept.Get(g.api.Profile.Params.Format)); {
	case format == "", format == string(rop.JSON), format == string(rop.XML):
	case format == "stream" && call.Method.Download != "":
	default:
		return &rejection{code: rop.CodeInvalidFormat}
	}
	return nil
}
