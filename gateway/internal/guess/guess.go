// Package guess works out a gateway's x-rop from one request that it accepted.
package guess

import (
	"crypto/rsa"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/paste"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// ErrNone means that the request was read, and that no settings were found for it.
var ErrNone = errors.New("no settings reproduce the signature")

// evidence is the input to a guess: a request that the gateway accepted, and its secret.
type evidence struct {
	paste.Request
	secret string
	// key is set if the secret is either half of an RSA key.
	key *rsa.PublicKey
	// params has a JSON body's members too.
	params form.Params
}

// Settings returns an x-rop block, as YAML, that reproduces the request's signature.
func Settings(request paste.Request, secret string) (string, error) {
	e := &evidence{Request: request, secret: secret}
	e.key, _ = signing.PublicKey(secret)
	var err error
	if e.params, err = request.Params(rop.RequestRules{Body: rop.JSONBody}); err != nil {
		return "", fmt.Errorf("the request can't be read: %w", err)
	}
	outside := slices.Concat(e.Query, e.Form)
	switch name, repeated := outside.Repeated(); {
	case len(e.params) == 0:
		return "", errors.New("the request has no parameters")
	case !e.params.ValidUTF8() || !utf8.ValidString(e.Path):
		return "", errors.New("the request is not UTF-8, the only charset that x-rop describes")
	case repeated:
		return "", fmt.Errorf("%s is given more than once, and a call must not repeat a name", e.quote(name))
	}
	if block := e.preset(); block != "" {
		return block, nil
	}
	return e.search()
}

// reproduces reads a block as a spec's would be read, and checks the request by it as the middleware would.
func (e *evidence) reproduces(block string) bool {
	var diags diag.List
	api := profile.Read(source.NewReader(&diags).Parse("x-rop", block).Get("x-rop"), &diags)
	if diags.Failed() {
		return false
	}
	p := signing.Settled(api).Profile
	params, err := e.Params(p.Request)
	rule := signing.Rule{Profile: &p}
	digest, known := rule.Digest(params)
	if _, repeated := params.Repeated(); err != nil || repeated || !known {
		return false
	}
	return slices.ContainsFunc(rule.Signers(e.Path, params), func(by rop.Signer) bool {
		by.Secret = e.secret
		right, _ := rule.Verify(digest, by, params, params.Get(p.Params.Sign))
		return right
	})
}

// quote writes text from the request as a YAML scalar, with the secret masked.
func (e *evidence) quote(text string) string {
	if secret := strings.TrimSpace(e.secret); secret != "" {
		text = strings.ReplaceAll(text, secret, mask.Secret)
	}
	return yamlText(text)
}
