package spec

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const topicSystemNames = "parameters with a system parameter's name"

var (
	formatValue = regexp.MustCompile(`(?i)^(json|xml|stream)$`)
	localeValue = regexp.MustCompile(`^[a-z]{2}([-_][A-Za-z]{2,4})*$`)
	digestValue = regexp.MustCompile(`(?i)md5|sha|hmac|rsa`)
	hasDigit    = regexp.MustCompile(`\d`)
)

// isSystem reports whether the runtime sends a parameter of this name itself.
func (b *builder) isSystem(name string) bool { return slices.Contains(b.systemNames, name) }

// isLeftToRuntime reports whether a declared parameter is a system parameter, which the runtime sends and callers
// can't set. One inside the pack clashes with nothing, so it stays the method's own unless the operation declares the
// system parameters.
func (b *builder) isLeftToRuntime(c call, name string) bool {
	return b.isSystem(name) && (!b.isPacked(c.method, name) || b.declaresSystemParams(c))
}

func (b *builder) isPacked(method *model.Method, name string) bool {
	return b.gateway.ProfileOf(method).Request.Packs(name)
}

// declaresSystemParams reports whether an operation lists the system parameters beside its own. The app key is the
// sign of that.
func (b *builder) declaresSystemParams(c call) bool {
	return slices.ContainsFunc(c.members, func(m member) bool { return m.name == b.profile.Params.AppKey })
}

// checkGateway reports what a method needs and the gateway lacks.
func (b *builder) checkGateway(method *model.Method) {
	if _, err := b.profile.Path(rop.Signer{Method: method.Name, Version: method.Version, AppKey: "a"}); err != nil && !b.diags.Failed() && len(b.refusals[method]) == 0 {
		b.refuse(method.At, "%s can't be called: %s; change x-rop-method", method.Name, err)
	}
	if method.NeedsSession && b.profile.Params.Session == "" {
		b.diags.Faultf(method.At, "%s needs a session, but params in x-rop turns that off", method.Name)
	}
}

// warnOfSystemNameClash reports a parameter that is left to the runtime, though it seems to be the method's own.
func (b *builder) warnOfSystemNameClash(c call, m *member) {
	if evidence := b.evidenceOfOwnParameter(c, m); evidence != "" {
		b.diags.Warnf(m.at, topicSystemNames, "%q is the name of a system parameter, so callers can't set it, but %s; "+
			"rename it in the service, or rename the system parameter in the gateway and under params in x-rop", m.name, evidence)
	}
}

// evidenceOfOwnParameter says why a parameter with a system parameter's name seems to be the method's own, or returns
// "".
func (b *builder) evidenceOfOwnParameter(c call, m *member) (evidence string) {
	params, kind := b.profile.Params, b.kind(m.form)
	kinds := []model.Kind{model.String, model.Enum, model.Any}
	fits := func(string) bool { return true }
	if constants, _ := url.ParseQuery(b.profile.Constants); constants.Has(m.name) {
		kinds, fits = []model.Kind{kind}, func(value string) bool { return strings.EqualFold(value, constants.Get(m.name)) }
	}
	switch m.name {
	case params.Format:
		fits = formatValue.MatchString
	case params.Locale:
		fits = localeValue.MatchString
	case params.SignMethod:
		fits = digestValue.MatchString
	case params.Method:
		fits = func(value string) bool { return value == c.method.Name || strings.Contains(value, ".") }
	case params.Version:
		kinds, fits = append(kinds, model.Int32, model.Int64, model.Double, model.Decimal), hasDigit.MatchString
	case params.Timestamp:
		kinds, fits = append(kinds, model.Int32, model.Int64, model.DateTime), hasDigit.MatchString
	case params.AppKey:
		kinds = append(kinds, model.Int32, model.Int64)
	}
	if !slices.Contains(kinds, kind) {
		return "its type is " + string(kind)
	}
	values := []any{m.all.defaultValue(), m.all.example()}
	if m.parameter != nil {
		values = append(values, m.parameter.Value.Example)
	}
	if enum := m.all.enum(); enum != nil {
		for _, value := range enum.Enum {
			values = append(values, value.(*source.Node).Value())
		}
	}
	values = slices.DeleteFunc(values, func(value any) bool { return value == nil || value == "" })
	if odd := slices.IndexFunc(values, func(value any) bool { return !fits(fmt.Sprint(value)) }); odd >= 0 {
		return fmt.Sprintf("it takes %q", fmt.Sprint(values[odd]))
	}
	// No gateway requires these two, and a spec that spells out system parameters has the app key too.
	if m.required && len(values) == 0 && (m.name == params.Format || m.name == params.Locale) && !b.declaresSystemParams(c) {
		return "it is required"
	}
	return ""
}

// warnOfJSONP reports a parameter whose value Rop 1.0.7 wraps its reply in.
func (b *builder) warnOfJSONP(c call, m *member) {
	if name := b.gateway.JSONP; m.name == name && !b.isPacked(c.method, name) {
		b.diags.Warnf(m.at, topicSystemNames, "Rop 1.0.7 takes %q for JSONP: the service runs, but its reply is unreadable; rename the parameter, "+
			`or give the gateway's sysparams a jsonp-param-name and x-rop the same as jsonp; for a gateway with no JSONP, write jsonp: ""`, name)
	}
}
