package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// maxListed bounds the parameters shown.
const maxListed = 300

var exemptions = map[signing.Exemption]string{
	signing.Signature: "it is the signature",
	signing.Marked:    "it is marked x-ignore-sign",
	signing.Listed:    "it is in signature.unsigned",
	signing.Upload:    "uploads are never signed",
	signing.Blank:     "blank values are not signed",
}

// String returns the explanation as lines for a person to read.
func (e *Explanation) String() string {
	var out strings.Builder
	row := func(label string, lines ...string) {
		for _, line := range lines {
			if line != "" {
				fmt.Fprintf(&out, "%-10s %s\n", label, line)
				label = ""
			}
		}
	}
	row("Method:", e.method)
	if signing.IsHMAC(e.digest) {
		row("Digest:", string(e.digest)+", with the secret as its key")
	} else {
		row("Digest:", string(e.digest))
	}
	row("Hashed:", e.hashed)
	row("Left out:", e.leftOut...)
	row("Right:", e.Signature)
	row("Given:", e.given)
	row("Verdict:", e.verdict())
	row("Mistake:", e.Mistakes...)
	row("Note:", e.Notes...)
	return out.String()
}

func (e *Explanation) verdict() string {
	switch {
	case e.given == "":
		return "the request has no signature"
	case !e.Wrong:
		return "the signature is right"
	case len(e.Mistakes) > 0:
		return "the signature is wrong, and this reproduces it"
	case e.gaveUp:
		return "the signature is wrong, and the request is too large to try every usual mistake on"
	default:
		return "the signature is wrong, and no usual mistake reproduces it: the secret may be another, or a value changed after signing"
	}
}

func (c *call) hashedText() string {
	signed := slices.DeleteFunc(slices.Clone(c.params), func(p form.Param) bool { return c.rule.Exemption(p) != signing.NotExempt })
	shown := signing.Sorted(signed)[:min(len(signed), maxListed)]
	for i, param := range shown {
		shown[i] = form.Param{Name: c.masker.Text(param.Name), Value: c.masker.Value(param)}
	}
	rules := c.rule.Profile.Signature
	pairs := signing.Pairs(mask.Escape(rules.Pair), mask.Escape(rules.Join), shown)
	if len(signed) > maxListed {
		pairs += fmt.Sprintf("<%d more parameters>", len(signed)-maxListed)
	}
	by := rop.Signer{Method: c.masker.Text(c.by.Method), Version: c.masker.Text(c.by.Version), AppKey: c.masker.Text(c.by.AppKey), Secret: mask.Secret}
	return signing.Fill(mask.Escape(c.recipe().template()), by, pairs)
}

func (c *call) leftOut() []string {
	var lines []string
	for _, param := range c.params {
		if why, exempt := exemptions[c.rule.Exemption(param)]; exempt {
			lines = append(lines, c.masker.Text(param.Name)+": "+why)
		}
	}
	if len(lines) > maxListed {
		return append(lines[:maxListed], fmt.Sprintf("and %d more", len(lines)-maxListed))
	}
	return lines
}

func (c *call) notes(api *model.API, options Options, charset string) []string {
	var notes []string
	note := func(applies bool, text string) {
		if applies {
			notes = append(notes, text)
		}
	}
	method := c.rule.Method
	_, namesDigest := c.params.Lookup("sign_method")
	note(charset != "", "the request is not UTF-8, as it must be, and was read as "+charset)
	note(len(api.Methods) > 0 && method == nil, "the spec lacks this method or version, so its unsigned parameters are unknown")
	note(api.Unsigned || method != nil && method.Unsigned, "this method is marked x-ignore-sign, so the gateway doesn't check its signature")
	note(namesDigest && !slices.Contains(profile.SystemNames(api.Profile), "sign_method") && options.Digest == "",
		"sign_method doesn't choose the digest under the profile in use")
	constants, _ := form.Params{}.Append(api.Profile.Constants)
	for _, constant := range constants {
		note(c.params.Get(constant.Name) != constant.Value, mask.Escape("the gateway also wants "+constant.Name+"="+constant.Value))
	}
	pack := api.Profile.Request.Pack
	if method == nil && api.Preset != "" { // Even with no spec, a preset knows of methods that take no pack.
		if own := profile.PresetMethods(api.Preset).Profile(c.by.Method, nil, &diag.List{}); own != nil && own.Request.Pack == "" {
			pack = ""
		}
	}
	note(pack != "" && c.params.Get(pack) == "", "the business parameters belong in "+mask.Escape(pack)+", as one JSON object")
	note(c.key == nil && c.by.Secret != strings.TrimSpace(c.by.Secret), "the secret starts or ends with white space, which counts as part of it")
	note(slices.ContainsFunc(c.params, func(p form.Param) bool { return p.Value == c.by.Secret }),
		"the request carries the secret itself, which must never be sent")
	return notes
}
