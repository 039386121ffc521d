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

// recipe is the signing algorithm with every step open to getting wrong.
type recipe struct {
	params  []ingredient
	compare func(a, b ingredient) int
	by      rop.Signer
	// key is set for RSA.
	key    *rsa.PublicKey
	digest rop.Digest
	// rules has no Text where that is the digest's default.
	rules   rop.SignatureRules
	charset func(string) string
}

type ingredient struct {
	form.Param
	signed bool
}

// recipe returns the right way to sign the call.
func (c *call) recipe() recipe {
	r := recipe{
		compare: func(a, b ingredient) int { return rop.CompareNames(a.Name, b.Name) },
		by:      c.by, key: c.key, digest: c.digest, rules: c.rule.Profile.Signature,
		charset: func(text string) string { return text },
	}
	for _, param := range c.params {
		r.params = append(r.params, ingredient{param, c.rule.Exemption(param) == signing.NotExempt})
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

// gives uses up the recipe's parameters.
func (r recipe) gives(signature []byte) bool {
	ingredients := slices.DeleteFunc(r.params, func(p ingredient) bool { return !p.signed })
	slices.SortStableFunc(ingredients, r.compare)
	signed := make(form.Params, len(ingredients))
	for i := range ingredients {
		signed[i] = ingredients[i].Param
	}
	text := r.charset(signing.Fill(r.template(), r.by, signing.Pairs(r.rules.Pair, r.rules.Join, signed)))
	if r.key != nil {
		return signing.VerifyRSA(r.key, text, signature)
	}
	sum := signing.NewHash(r.digest, r.charset(r.by.Secret))
	_, _ = io.WriteString(sum, text)
	return bytes.Equal(sum.Sum(nil), signature)
}
