// Package explain works out a call's signature, why the one it came with is wrong, or how an
// unknown gateway signs.
package explain

import (
	"cmp"
	"crypto/rsa"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/paste"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var errNoSecret = errors.New("the secret is empty")

// Options overrides what the spec says.
type Options struct {
	// Digest, if set, is used whatever the profile or the call names.
	Digest rop.Digest
	// Unsigned names more parameters to leave out of the signature.
	Unsigned []string
	// Method names the method, where only the path would.
	Method string
}

// Explanation is an account of one signature. All its text is safe to print: the secret, the
// session and passwords are masked, and control characters are escaped.
type Explanation struct {
	// Signature is the right one. It is empty if the secret is a public key, which can only verify.
	Signature string
	// Wrong means that the call came with another signature.
	Wrong bool
	// Mistakes, made together, reproduce a wrong signature. It is empty if none were found.
	Mistakes []string
	// Notes is what else the caller should know.
	Notes []string

	method  string
	digest  rop.Digest
	hashed  string
	leftOut []string
	// given is empty if the call has no signature.
	given string
	// gaveUp means that the call was too large to try every mistake on.
	gaveUp bool
}

// Request explains a call that is given as a URL or path, a form or JSON body, raw HTTP, a curl command, a line of
// an access log, or name: value lines. Text that may have been misread is an error, unless its signature is
// right. For a platform with no spec, api needs only a Profile.
func Request(api *model.API, secret string, options Options, pasted ...string) (*Explanation, error) {
	readings, err := paste.Read(pasted...)
	if err != nil {
		return nil, unreadable(err)
	}
	var e *Explanation
	for _, request := range readings {
		if e, err = explainReading(api, secret, options, request); err == nil {
			break
		}
	}
	return e, err
}

func unreadable(cause error) error { return fmt.Errorf("the request can't be read: %w", cause) }

func explainReading(api *model.API, secret string, options Options, request paste.Request) (*Explanation, error) {
	params, err := request.Params(api.Profile.Request)
	if method := signing.Find(api, request.Path, params).Method; err == nil && method != nil && method.Profile != nil {
		params, err = request.Params(method.Profile.Request) // Its pack may have another name.
	}
	if err != nil {
		return nil, unreadable(cmp.Or(request.Doubt, err))
	}
	e, err := explain(api, secret, options, request.Path, params)
	// A mistake proves nothing here: stray text would pass for a parameter that the signer left out.
	isRight := err == nil && e.given != "" && !e.Wrong
	switch {
	case request.Doubt != nil && !isRight && secret != "":
		return nil, unreadable(request.Doubt)
	case err != nil:
		return nil, err
	case request.IsList && e.given == "":
		return nil, unreadable(errors.New("none of its name: value lines is the signature"))
	}
	e.Notes = append(e.Notes, request.Notes...)
	return e, nil
}

// Params explains a call that is given as names and values with no URL encoding.
func Params(api *model.API, secret string, options Options, params []rop.Param) (*Explanation, error) {
	plain := make(form.Params, len(params))
	for i, param := range params {
		plain[i] = form.Plain(param.Name, param.Value)
	}
	return explain(api, secret, options, "", plain)
}

// call is the request whose signature is being explained.
type call struct {
	rule   signing.Rule
	params form.Params
	by     rop.Signer
	// key is set for RSA.
	key    *rsa.PublicKey
	digest rop.Digest
	masker *mask.Masker
}

func explain(api *model.API, secret string, options Options, path string, params form.Params) (*Explanation, error) {
	if secret == "" {
		return nil, errNoSecret
	}
	if len(params) == 0 {
		return nil, errors.New("the request has no parameters")
	}
	api = signing.Settled(api)
	params, charset := toUTF8(params)
	if options.Method != "" {
		var err error
		if path, err = pathOf(api, options.Method, params); err != nil {
			return nil, err
		}
	}
	method := signing.Find(api, path, params).Method
	api = signing.ForMethod(api, method)
	c := &call{rule: signing.Rule{Profile: &api.Profile, Method: method, Unsigned: options.Unsigned}, params: params}
	c.masker = mask.New(c.rule, params, secret)
	if name, found := params.Repeated(); found {
		return nil, fmt.Errorf("%s is given more than once, and a call must not repeat a name", c.masker.Text(name))
	}
	if err := c.chooseDigest(options.Digest, secret); err != nil {
		return nil, err
	}
	signers := c.rule.Signers(path, params)
	if options.Method != "" || !c.signsMethod() {
		signers = signers[:1]
	}
	if api.Profile.Params.Method == "" && signers[0].Method == "" && c.signsMethod() {
		return nil, errors.New("this platform signs the method that the path names: give the request's URL, or --method")
	}

	given := params.Get(api.Profile.Params.Sign)
	e := &Explanation{digest: c.digest, leftOut: c.leftOut(), given: c.masker.Text(given)}
	isExplained := c.chooseSigner(e, signers, secret, given)
	signer := api.Profile
	signer.Digest = c.digest
	e.Signature, _ = signer.Sign(c.by, c.rule.Signed(params))
	e.hashed, e.Notes = c.hashedText(), c.notes(api, options, charset)
	if method != nil {
		e.method = mask.Escape(strings.TrimSpace(method.Name + " " + method.Version))
	}
	if !isExplained && len(signers) > 1 {
		e.Notes = append(e.Notes, "the whole path is taken for the method: if the server's URL is part of it, give --method or --spec")
	}
	if e.Wrong {
		e.Notes = append(e.Notes, c.lengthNote(given)...)
	}
	return e, nil
}

// pathOf returns the path that a call of the method has.
func pathOf(api *model.API, method string, params form.Params) (string, error) {
	p := api.Profile
	if p.Params.Method != "" {
		return "", fmt.Errorf("this platform names the method in the parameter %s, so it takes no --method", p.Params.Method)
	}
	path, err := p.Path(rop.Signer{Method: method, Version: cmp.Or(params.Get(p.Params.Version), p.Version), AppKey: params.Get(p.Params.AppKey)})
	if err != nil { // Its text has the path, which may be a secret in the wrong place.
		return "", errors.New("the method and the parameters make no path of ASCII words between single dots and slashes")
	}
	return path, nil
}

func (c *call) chooseDigest(chosen rop.Digest, secret string) error {
	named, known := c.rule.Digest(c.params)
	if !known && chosen == "" {
		return fmt.Errorf("%s must be %s", c.rule.Profile.Params.SignMethod, signing.Either(c.rule.SignMethods(), "or"))
	}
	c.digest = cmp.Or(chosen, named)
	if !slices.Contains(profile.Digests, c.digest) {
		return fmt.Errorf("the digest must be one of %v", profile.Digests)
	}
	if c.digest == rop.RSASHA256 {
		if c.key, _ = signing.PublicKey(secret); c.key == nil {
			return errors.New("the secret is not an RSA key: give it with no passphrase, as PEM or bare base64")
		}
	}
	return nil
}

func (c *call) signsMethod() bool { return strings.Contains(c.rule.Profile.Signature.Text, "{method") }

// chooseSigner sets c.by to the signer that explains the given signature, as it is or with mistakes, and records the
// verdict in e. If none does, it takes the first and reports false.
func (c *call) chooseSigner(e *Explanation, signers []rop.Signer, secret, given string) bool {
	for i := range signers {
		signers[i].Secret = secret
	}
	for _, c.by = range signers {
		if right, _ := c.rule.Verify(c.digest, c.by, c.params, given); right {
			return true
		}
	}
	e.Wrong = given != ""
	if e.Wrong {
		for _, c.by = range signers {
			e.Mistakes, e.gaveUp = c.search(given)
			if len(e.Mistakes) > 0 {
				return true
			}
		}
	}
	c.by = signers[0]
	return false
}
