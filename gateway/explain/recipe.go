package explain

import (
	"bytes"
	"crypto/rsa"
	"io"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// recipe is the signing algorithm as data, so that a mistake can change any one step.
type recipe struct {
	params  []recipeParam
	compare func(a, b recipeParam) int
	by      rop.Signer
	// key is set for RSA.
	key    *rsa.PublicKey
	digest rop.Digest
	// rules has no Text where that is the digest's default.
	rules   rop.SignatureRules
	charset func(string) string
}

type recipeParam struct {
	form.Param
	signed bool
}

// recipe returns the right way to sign the call.
func (c *call) recipe() recipe {
	r := recipe{
		compare: func(a, b recipeParam) int { return rop.CompareNames(a.Name, b.Name) },
		by:      c.by, key: c.key, digest: c.digest, rules: c.rule.Profile.Signature,
		charset: func(text string) string { return text },
	}
	for _, param := range c.params {
		r.params = append(r.params, recipeParam{param, c.rule.Exemption(param) == signing.NotExempt})
	}
	return r
}

// with returns a copy of the recipe that makes the mistakes.
func (r recipe) with(mistakes []mistake) recipe {
	r.params = slices.Clone(r.params)
	for _, mistake := range mistakes {
		mistake.apply(&r)
	}
	return r
}

// size is the signature's length in bytes.
func (r recipe) size() int {
	if r.key != nil {
		return r.key.Size()
	}
	return signing.NewHash(r.digest, "").Size()
}

func (r recipe) template() string {
	return rop.Profile{Digest: r.digest, Signature: r.rules}.Resolved().Signature.Text
}

// reproduces reports whether the recipe gives the signature. It reorders and deletes r.params, so call it only on a
// copy from with.
func (r recipe) reproduces(signature []byte) bool {
	included := slices.DeleteFunc(r.params, func(p recipeParam) bool { return !p.signed })
	slices.SortStableFunc(included, r.compare)
	signed := make(form.Params, len(included))
	for i := range included {
		signed[i] = included[i].Param
	}
	text := r.charset(signing.Fill(r.template(), r.by, signing.Pairs(r.rules.Pair, r.rules.Join, signed)))
	if r.key != nil {
		return signing.VerifyRSA(r.key, text, signature)
	}
	sum := signing.NewHash(r.digest, r.charset(r.by.Secret))
	_, _ = io.WriteString(sum, text)
	return bytes.Equal(sum.Sum(nil), signature)
}
