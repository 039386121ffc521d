package explain

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var hashes = map[rop.Digest]func() hash.Hash{
	rop.SHA1: sha1.New, rop.MD5: md5.New, rop.SHA256: sha256.New, rop.HMACMD5: md5.New, rop.HMACSHA256: sha256.New,
}

func isHMAC(digest rop.Digest) bool { return digest == rop.HMACMD5 || digest == rop.HMACSHA256 }

// recipe is the signing algorithm with every step open to getting wrong.
type recipe struct {
	params  []ingredient
	compare func(a, b ingredient) int
	secret  string
	digest  rop.Digest
	// ends is where the secret goes. It is nil for where the digest wants it.
	ends    *ends
	charset func(string) string
}

type ingredient struct {
	form.Param
	signed bool
}

type ends struct{ front, back bool }

// recipe returns the right way to sign the call.
func (c *call) recipe() recipe {
	r := recipe{
		compare: func(a, b ingredient) int { return rop.CompareNames(a.Name, b.Name) },
		secret:  c.secret, digest: c.digest,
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

func (r recipe) hexLength() int { return 2 * hashes[r.digest]().Size() }

// sign uses up the recipe's parameters.
func (r recipe) sign() string {
	signed := slices.DeleteFunc(r.params, func(p ingredient) bool { return !p.signed })
	slices.SortStableFunc(signed, r.compare)
	at := ends{!isHMAC(r.digest), !isHMAC(r.digest)}
	if r.ends != nil {
		at = *r.ends
	}
	var text strings.Builder
	if at.front {
		text.WriteString(r.secret)
	}
	for _, param := range signed {
		text.WriteString(param.Name)
		text.WriteString(param.Value)
	}
	if at.back {
		text.WriteString(r.secret)
	}
	sum := hashes[r.digest]()
	if isHMAC(r.digest) {
		sum = hmac.New(hashes[r.digest], []byte(r.charset(r.secret)))
	}
	_, _ = io.WriteString(sum, r.charset(text.String()))
	return fmt.Sprintf("%X", sum.Sum(nil))
}

var digests = []rop.Digest{rop.SHA1, rop.MD5, rop.SHA256, rop.HMACMD5, rop.HMACSHA256}
