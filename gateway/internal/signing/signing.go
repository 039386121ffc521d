// Package signing decides which parameters of a call are signed, and with what digest. The
// middleware and the explanation share it so that they can't disagree.
package signing

import (
	"cmp"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Digests lists every digest.
var Digests = []rop.Digest{rop.SHA1, rop.MD5, rop.SHA256, rop.HMACMD5, rop.HMACSHA256}

var signMethods = map[string]rop.Digest{"md5": rop.MD5, "hmac": rop.HMACMD5, "hmac-sha256": rop.HMACSHA256}

// Exemption is why a parameter is left out of the signature.
type Exemption int

// The exemptions.
const (
	NotExempt Exemption = iota
	Signature
	Marked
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
	case field != nil && field.Type.Kind == model.File:
		return Upload
	case field != nil && field.Unsigned, slices.Contains(r.Unsigned, param.Name):
		return Marked
	case r.Profile.OmitBlank && rop.IsBlank(param.Value):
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

// Digest returns the digest that the call names, or else the profile's. It reports false for a
// name that it doesn't know.
func (r Rule) Digest(params form.Params) (rop.Digest, bool) {
	named := params.Get(r.Profile.Params.SignMethod)
	if rop.IsBlank(named) || named == r.Profile.SignMethod {
		return r.Profile.Digest, true
	}
	digest, known := signMethods[named]
	return digest, known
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

// Find returns the method that a call names, or nil, and whether the API has it in any version.
// A call that names no version is taken to mean the only one, or else the profile's.
func Find(api *model.API, params form.Params) (method *model.Method, nameKnown bool) {
	name := params.Get(api.Profile.Params.Method)
	first, nameKnown := slices.BinarySearchFunc(api.Methods, name, func(m *model.Method, name string) int {
		return cmp.Compare(m.Name, name)
	})
	end := first
	for end < len(api.Methods) && api.Methods[end].Name == name {
		end++
	}
	versions := api.Methods[first:end]
	version, named := params.Lookup(api.Profile.Params.Version)
	if !named && len(versions) == 1 {
		return versions[0], true
	} else if !named {
		version = api.Profile.Version
	}
	for _, candidate := range versions {
		if candidate.Version == version {
			return candidate, true
		}
	}
	return nil, nameKnown
}

// SystemNames returns the wire names of the profile's system parameters.
func SystemNames(profile *rop.Profile) []string {
	p := profile.Params
	names := []string{p.AppKey, p.Method, p.Version, p.Format, p.Locale, p.Session, p.Sign, p.Timestamp, p.SignMethod}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}
