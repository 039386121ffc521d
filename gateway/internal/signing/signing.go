// Package signing decides which method a call is for, which of its parameters are signed, and how. The
// middleware and the explanation share it so that they can't disagree.
package signing

import (
	"crypto/subtle"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var signMethods = map[string]rop.Digest{"md5": rop.MD5, "hmac": rop.HMACMD5, "hmac-sha256": rop.HMACSHA256}

// Exemption is why a parameter is left out of the signature.
type Exemption int

// The exemptions.
const (
	NotExempt Exemption = iota
	Signature
	Marked
	Listed
	Upload
	Blank
)

// Rule is how one method's calls are signed.
type Rule struct {
	Profile *rop.Profile
	// Method is nil when the spec lacks the method.
	Method *model.Method
	// Unsigned names further parameters to treat as marked.
	Unsigned []string
}

// Exemption says whether the parameter is signed, and if not, why.
func (r Rule) Exemption(param form.Param) Exemption {
	switch field := Field(r.Method, param.Name); {
	case param.Name == r.Profile.Params.Sign:
		return Signature
	case r.IsUpload(param.Name):
		return Upload
	// A mark on a packed parameter says nothing of one beside the pack that has the same name.
	case field != nil && field.Unsigned && !r.Profile.Request.Packs(param.Name), slices.Contains(r.Unsigned, param.Name):
		return Marked
	case slices.Contains(strings.Fields(r.Profile.Signature.Unsigned), param.Name):
		return Listed
	case SkipsBlank(r.Profile) && rop.IsBlank(param.Value):
		return Blank
	default:
		return NotExempt
	}
}

// Signed returns the parameters that the signature covers.
func (r Rule) Signed(params form.Params) []rop.Param {
	signed := make([]rop.Param, 0, len(params))
	for _, param := range params {
		if r.Exemption(param) == NotExempt {
			signed = append(signed, rop.Param{Name: param.Name, Value: param.Value})
		}
	}
	return signed
}

// IsUpload reports whether a parameter that is not in a pack is one of the method's files.
func (r Rule) IsUpload(name string) bool {
	field := Field(r.Method, name)
	return field != nil && field.Type.Kind == model.File && name != r.Profile.Request.Pack
}

// SkipsBlank reports whether blank values are left out of the signature.
func SkipsBlank(p *rop.Profile) bool { return p.OmitBlank && !p.Signature.SignsBlank }

// Digest returns the digest that the call names, or else the profile's. It reports false for a
// name that is not among SignMethods.
func (r Rule) Digest(params form.Params) (rop.Digest, bool) {
	named := params.Get(r.Profile.Params.SignMethod)
	if rop.IsBlank(named) || named == r.Profile.SignMethod {
		return r.Profile.Digest, true
	}
	return signMethods[named], slices.Contains(r.SignMethods(), named)
}

// SignMethods lists the digests that a call may name. It leaves out any that would let a caller sign without the
// secret: md5 where the signed text lacks the secret, and all of the usual ones where the stored secret is a public
// key.
func (r Rule) SignMethods() []string {
	var names []string
	switch text := r.Profile.Signature.Text; {
	case r.Profile.Digest == rop.RSASHA256:
	case text == "" || strings.Contains(text, "{secret}"):
		names = []string{"md5", "hmac", "hmac-sha256"}
	default:
		names = []string{"hmac", "hmac-sha256"}
	}
	if own := r.Profile.SignMethod; own != "" && !slices.Contains(names, own) {
		names = append(names, own)
	}
	return names
}

// Either joins names as alternatives.
func Either(names []string, or string) string {
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " " + or + " " + names[last]
}

// Verify reports whether the signature is right. For RSA the signer's secret may be either half of the key, and the
// error is set unless it is the public half.
func (r Rule) Verify(digest rop.Digest, by rop.Signer, params form.Params, signature string) (bool, error) {
	p := *r.Profile
	p.Digest = digest
	if digest != rop.RSASHA256 {
		right, err := p.Sign(by, r.Signed(params))
		return err == nil && subtle.ConstantTimeCompare([]byte(signature), []byte(right)) == 1, err
	}
	key, err := PublicKey(by.Secret)
	return key != nil && VerifyRSA(key, p.SignedText(by, r.Signed(params)), Decode(p.Signature.Output, signature)), err
}

// Field returns the method's business parameter of exactly that name, or nil.
func Field(method *model.Method, name string) *model.Field {
	if method == nil {
		return nil
	}
	for _, field := range method.Request.Fields {
		if field.Name == name {
			return field
		}
	}
	return nil
}
