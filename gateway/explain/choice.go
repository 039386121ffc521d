package explain

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// choiceMistakes lists the wrong choices of what to sign: first groups, then single parameters.
func (c *call) choiceMistakes() []mistake {
	var mistakes []mistake
	exemptions := make([]signing.Exemption, len(c.params))
	for i, param := range c.params {
		exemptions[i] = c.rule.Exemption(param)
	}
	// flip signs the exempt parameters at these places, and leaves out the signed ones.
	flip := func(text string, places ...int) {
		mistakes = append(mistakes, mistake{text: text, apply: func(r *recipe) {
			for _, i := range places {
				r.params[i].signed = exemptions[i] != signing.NotExempt
			}
		}})
	}
	group := func(text string, atLeast int, belongs func(form.Param, signing.Exemption) bool) {
		var places []int
		var names []string
		for i, param := range c.params {
			if belongs(param, exemptions[i]) {
				places, names = append(places, i), append(names, param.Name)
			}
		}
		if len(places) >= atLeast {
			flip(text+": "+c.masker.Text(strings.Join(names, ", ")), places...)
		}
	}
	signedAnd := func(belongs func(form.Param) bool) func(form.Param, signing.Exemption) bool {
		return func(p form.Param, e signing.Exemption) bool { return e == signing.NotExempt && belongs(p) }
	}

	group("empty values were skipped, but they are signed, as their names", 1, signedAnd(func(p form.Param) bool { return p.Value == "" }))
	group("blank values were skipped, but they are signed", 1, signedAnd(func(p form.Param) bool { return rop.IsBlank(p.Value) }))
	group("blank values were signed, but this platform skips them", 1, func(_ form.Param, e signing.Exemption) bool { return e == signing.Blank })
	group("unsigned parameters were signed", 2, func(_ form.Param, e signing.Exemption) bool {
		return e == signing.Marked || e == signing.Listed || e == signing.Upload
	})
	group("the system parameters were left out", 2, signedAnd(c.isSystem))
	group("the business parameters were left out", 2, signedAnd(func(p form.Param) bool { return !c.isSystem(p) }))
	if c.rule.Method != nil {
		for _, field := range c.rule.Method.Request.Fields {
			group("indexed names were left out, but they are always signed", 2, signedAnd(func(p form.Param) bool {
				return strings.HasPrefix(p.Name, field.Name+"[")
			}))
		}
	}
	for i, param := range c.params {
		switch name := c.masker.Text(param.Name); {
		case exemptions[i] == signing.Signature:
			mistakes = append(mistakes, mistake{text: "the name " + name + " was signed, with an empty value", apply: func(r *recipe) {
				r.params[i].Value, r.params[i].signed = "", true
			}})
		case exemptions[i] != signing.NotExempt:
			flip("an unsigned parameter was signed: "+name, i)
		case c.isSystem(param):
			flip("a system parameter was left out: "+name, i)
		default:
			flip("a signed parameter was left out: "+name, i)
		}
	}
	return mistakes
}

func (c *call) isSystem(param form.Param) bool {
	return slices.Contains(profile.SystemNames(*c.rule.Profile), param.Name)
}
