// Package explain works out a call's signature, and why the one it came with is wrong.
package explain

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Options overrides what the spec says.
type Options struct {
	// Digest, if set, is used whatever the profile or the call names.
	Digest rop.Digest
	// Unsigned names more parameters to leave out of the signature.
	Unsigned []string
}

// Explanation is an account of one signature. All its text is safe to print: the secret, the
// session and passwords are masked, and control characters are escaped.
type Explanation struct {
	// Signature is the right one.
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

// Request explains a call that is given as a URL, a form body, or both. For a platform with no
// spec, api needs only a Profile.
func Request(api *model.API, secret string, options Options, pasted ...string) (*Explanation, error) {
	var params form.Params
	for _, text := range pasted {
		var err error
		if params, err = params.Append(queryOf(text)); err != nil {
			return nil, fmt.Errorf("the request can't be read: %w", err)
		}
	}
	return explain(api, secret, options, params)
}

// Params explains a call that is given as names and values with no URL encoding.
func Params(api *model.API, secret string, options Options, params []rop.Param) (*Explanation, error) {
	plain := make(form.Params, len(params))
	for i, param := range params {
		plain[i] = form.Plain(param.Name, param.Value)
	}
	return explain(api, secret, options, plain)
}

// call is what an explanation is about.
type call struct {
	rule   signing.Rule
	params form.Params
	secret string
	digest rop.Digest
	masker *mask.Masker
}

func explain(api *model.API, secret string, options Options, params form.Params) (*Explanation, error) {
	if secret == "" {
		return nil, errors.New("the secret is empty")
	}
	if len(params) == 0 {
		return nil, errors.New("the request has no parameters")
	}
	params, charset := toUTF8(params)
	method := signing.Find(api, "", params).Method
	c := &call{rule: signing.Rule{Profile: &api.Profile, Method: method, Unsigned: options.Unsigned}, params: params, secret: secret}
	c.masker = mask.New(c.rule, params, secret)
	if name, found := params.Repeated(); found {
		return nil, fmt.Errorf("%s is given more than once, and a call must not repeat a name", c.masker.Text(name))
	}
	named, known := c.rule.Digest(params)
	if !known && options.Digest == "" {
		return nil, fmt.Errorf("%s must be md5, hmac or hmac-sha256", api.Profile.Params.SignMethod)
	}
	if c.digest = cmp.Or(options.Digest, named); !slices.Contains(digests, c.digest) {
		return nil, fmt.Errorf("the digest must be one of %v", digests)
	}

	given := params.Get(api.Profile.Params.Sign)
	e := &Explanation{
		Signature: rop.Sign(c.digest, secret, c.rule.Signed(params)),
		Notes:     c.notes(api, options, charset),
		digest:    c.digest, hashed: c.hashedText(), leftOut: c.leftOut(), given: c.masker.Text(given),
	}
	if method != nil {
		e.method = mask.Escape(method.Name + " " + method.Version)
	}
	if e.Wrong = given != "" && given != e.Signature; e.Wrong {
		e.Mistakes, e.gaveUp = c.search(given)
		e.Notes = append(e.Notes, c.shapeNote(given)...)
	}
	return e, nil
}
