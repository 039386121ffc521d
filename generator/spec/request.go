package spec

import (
	"cmp"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// members lists an operation's parameters and then its body's properties, system ones included.
func (b *builder) members(c call) []member {
	var members, body []member
	for _, ref := range b.parameters(c) {
		parameter := ref.Value
		flat := b.flatten(parameter.Schema.Value)
		kind := b.kind(flat)
		if parameter.In == openapi.InBody && (kind == model.Object || kind == model.Map || kind == model.Any) {
			b.refuseBodyMark(ref.Extensions, parameter.Extensions)
			body = append(body, b.bodyMembers(flat, c.method.Request, b.doc.Component(parameter))...)
			continue
		}
		m := member{
			name: parameter.Name, at: cmp.Or(b.doc.Node(ref), b.doc.Node(parameter)).At(), required: parameter.Required,
			form: flat, all: flat, owner: c.method.Request, parameter: ref,
		}
		if component := b.doc.Component(parameter); component != nil {
			m.site = componentSite(component, "")
		}
		members = append(members, m)
	}
	if ref := c.operation.RequestBody; ref != nil {
		b.refuseBodyMark(ref.Extensions, ref.Value.Extensions)
		content := ref.Value.Content
		if !b.chargeWork(c.operation, len(content)) {
			return nil
		}
		for _, name := range slices.Sorted(maps.Keys(content)) {
			b.refuseBodyMark(content[name].Extensions)
		}
		chosen := chooseMedia(content, "x-www-form-urlencoded", "multipart/", "json")
		if media := content[chosen]; media != nil && media.Schema != nil {
			body = append(body, b.bodyMembers(b.flatten(media.Schema.Value), c.method.Request, b.doc.Component(ref.Value))...)
			b.checkUnusedMedia(content, chosen, body)
		}
	}
	if members == nil {
		return body
	}
	return append(members, body...)
}

// parameters returns those of the path and the operation that a gateway can carry.
func (b *builder) parameters(c call) openapi3.Parameters {
	if !b.chargeWork(c.operation, len(c.item.Parameters)+len(c.operation.Parameters)) {
		return nil
	}
	all := slices.Clone(c.item.Parameters)
	inherited := map[[2]string]int{}
	for i, ref := range all {
		inherited[[2]string{ref.Value.In, ref.Value.Name}] = i
	}
	for _, ref := range c.operation.Parameters {
		key := [2]string{ref.Value.In, ref.Value.Name}
		i, overrides := inherited[key]
		if !overrides {
			all = append(all, ref)
			continue
		}
		all[i] = ref
		delete(inherited, key)
	}
	return slices.DeleteFunc(all, func(ref *openapi3.ParameterRef) bool { return !b.canCarry(ref.Value) })
}

func (b *builder) canCarry(parameter *openapi3.Parameter) bool {
	switch name, in := parameter.Name, parameter.In; {
	case name == "":
	case in == openapi3.ParameterInQuery, in == openapi.InForm, in == openapi.InBody:
		return true
	case in == openapi3.ParameterInHeader && (strings.EqualFold(name, "Content-Type") || strings.EqualFold(name, "Accept")):
		// OpenAPI says to ignore these two, and the runtime sets them.
	case in == openapi3.ParameterInHeader && !parameter.Required:
		b.diags.Warnf(b.at(parameter), "optional headers that are left out", "%q is an optional header, which is left out since a gateway carries only parameters; make it in: query if the service needs it", name)
	case in == openapi3.ParameterInHeader, in == openapi3.ParameterInPath, in == openapi3.ParameterInCookie, in == "querystring":
		b.refuse(b.at(parameter), "%q is a %s parameter, which a Rop or Taobao gateway can't carry; make it in: query, or remove it", name, in)
	case in == "":
		b.diags.Faultf(b.at(parameter), "%q must say where it goes; give it in: query", name)
	default:
		b.diags.Faultf(b.doc.Node(parameter).Get("in").At(), "in can't be %q; %s", in, diag.Advise(in, []string{openapi3.ParameterInQuery, openapi.InForm, openapi.InBody}))
	}
	return false
}

// chooseMedia returns the first media type with a schema, going by the preferred words and then by name.
func chooseMedia(content openapi3.Content, preferred ...string) string {
	rank := func(name string) int {
		lower := strings.ToLower(name)
		rank := slices.IndexFunc(preferred, func(word string) bool { return strings.Contains(lower, word) })
		if rank < 0 {
			rank = len(preferred)
		}
		if content[name].Schema == nil {
			rank += len(preferred) + 1
		}
		return rank
	}
	if len(content) == 0 {
		return ""
	}
	return slices.MinFunc(slices.Collect(maps.Keys(content)), func(a, b string) int {
		return cmp.Or(rank(a)-rank(b), cmp.Compare(a, b))
	})
}

// bodyMembers lists a body's properties. A shared body owns the types written in it.
func (b *builder) bodyMembers(flat layers, request *model.Named, shared *openapi.Component) []member {
	for _, l := range flat {
		b.refuseBodyMark(l.Extensions)
	}
	schema := flat[len(flat)-1].Schema
	switch kind := b.kind(flat); {
	case kind == model.Object:
	case last(flat, func(l layer) bool { return len(l.OneOf) > 0 }):
		b.refuse(b.at(schema), "a request body can't be oneOf or anyOf, since its properties are the parameters; list them all as optional properties")
		return nil
	case kind == model.Any, kind == model.Map:
		if hasForm(schema) {
			b.diags.Warnf(b.at(schema), "request bodies with no properties", "this request body has no properties, so it adds no typed parameters; list them, or callers must pass them as extra parameters")
		}
		return nil
	default:
		b.refuse(b.at(schema), "a request body must be an object, since a gateway carries only named parameters; make this a property of one")
		return nil
	}
	if shared == nil {
		request.Rename = flat.within(nil).rename()
		return b.properties(flat, request)
	}
	owner := b.named[shared.ID]
	if owner == nil {
		owner = &model.Named{ID: shared.ID, Kind: model.Object, Name: shared.Name, Rename: flat.within(nil).rename(), At: b.at(schema)}
		b.named[shared.ID] = owner
	}
	return b.properties(flat, owner)
}

func (b *builder) fillRequest(c call) {
	method := c.method
	callMark := b.callMark(c)
	method.Unsigned = callMark != nil
	seen := make(map[string]*member, len(c.members))
	for i := range c.members {
		m := &c.members[i]
		if b.isLeftToRuntime(c, m.name) {
			b.checkSystemMember(m, callMark)
			b.warnOfSystemNameClash(c, m)
			continue
		}
		b.warnOfJSONP(c, m)
		if first := seen[m.name]; first != nil {
			b.refuse(m.at, "the parameter %q is already declared at %s, and no name can be sent twice; remove one of them", m.name, first.at.Position())
			continue
		}
		seen[m.name] = m
		field := b.field(m)
		b.warnOfExplode(m, field.Type.Kind)
		switch kind := field.Type.Kind; {
		case kind == model.Object:
			field.XML.Name = b.parameterRoot(field, m)
		case kind == model.File && !profile.TakesUploads(b.profile):
			b.refuse(m.at, "%q is an upload, which this gateway's JSON body can't carry; write format: byte to send it as base64", m.name)
		case kind == model.File && method.Verb == http.MethodGet && b.profile.MultipartFiles:
			b.refuse(m.at, "%q is an upload, which this gateway takes only in a POST; change the operation to post", m.name)
		case kind != model.File && asBytes(field.Type):
			b.warnNotUpload(field)
		}
		if m.name == b.gateway.ProfileOf(method).Request.Pack && b.declaresSystemParams(c) {
			b.diags.Faultf(m.at, "%q is the parameter that the SDK packs the others into; declare its properties as the parameters instead", m.name)
		}
		field.Unsigned = b.isUnsigned(method, field, m, callMark)
		method.Request.Fields = append(method.Request.Fields, field)
	}
}

func (b *builder) warnNotUpload(field *model.Field) {
	b.diags.Warnf(field.At, "binary values that are not uploads",
		"only a parameter itself can be an upload, so %q holds base64 bytes; give each file its own parameter, or write format: byte", field.Name)
}
