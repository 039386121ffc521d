package java

import (
	"slices"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// form is the parameters of a request.
type form struct {
	schemas  *draft.Map
	required []string
	unsigned map[string]bool
	// properties counts those that have been looked at.
	properties int
}

// request returns the class that Rop binds, which has no name if there is none.
func (s *service) request() javac.Type {
	if simple := s.body.argument.Simple(); simple == "RopRequest" || simple == "AbstractRopRequest" {
		return javac.Type{}
	}
	return s.body.argument
}

// classKey marks where a request class's parameters are, so that an overlay can find them under any layout.
const classKey = "x-java-class"

// referringServices returns the methods whose body refers to a named schema, and isn't written in place. Overlays
// point at one or the other, so a method keeps the form that it had. A class that is new is named if methods share it.
func (im *importer) referringServices(services []*service) map[*service]bool {
	referring, newcomers, namedBefore := map[*service]bool{}, map[string][]*service{}, map[string]bool{}
	for _, s := range services {
		switch id, before := s.request().String(), im.previous.body(s); {
		case im.Class(s.request()) == nil || s.onlyGET():
		case before != nil:
			referring[s] = referredName(before) != ""
			namedBefore[id] = namedBefore[id] || referring[s]
		case len(im.rawReads(s)) == 0:
			newcomers[id] = append(newcomers[id], s)
		}
	}
	for id, users := range newcomers {
		named, known := namedBefore[id]
		for _, s := range users {
			referring[s] = named || !known && len(users) > 1
		}
	}
	return referring
}

// referredBody refers to the schema of a method's request class, and adds any parameters that the method reads by name.
func (im *importer) referredBody(s *service, reads []string) *draft.Map {
	reference := im.refer(s.request(), site{view: asBody}, func() *draft.Map {
		f := im.parameters(s, nil)
		return im.object(s.request(), f.marked(), f.required)
	})
	if len(reads) == 0 {
		return reference
	}
	added := im.parameters(s, reads).marked()
	for name := range im.parameters(s, nil).schemas.All() {
		added.Take(name)
	}
	return draft.Of("allOf", []any{reference}).SetSome("properties", added)
}

// addParameters adds a method's parameters to its operation, and reports whether they are those of a GET.
func (im *importer) addParameters(operation *draft.Map, s *service, refers bool) (isGET bool) {
	class, reads := s.request().Name, im.rawReads(s)
	var body *draft.Map
	if refers {
		body = im.referredBody(s, reads)
	} else if f := im.parameters(s, reads); s.onlyGET() {
		var parameters []any
		for name, value := range f.schemas.All() {
			schema := value.(*draft.Map)
			parameter := draft.Of("name", name, "in", "query").SetSome("required", slices.Contains(f.required, name)).
				SetSome("description", schema.Take("description")).SetSome("deprecated", schema.Take("deprecated"))
			parameters = append(parameters, parameter.SetSome("x-ignore-sign", f.unsigned[name]).Set("schema", schema))
		}
		operation.SetSome("parameters", parameters).SetSome(classKey, class)
	} else if f.schemas.Len() > 0 {
		body = draft.Of("type", "object").SetSome("required", f.required).Set("properties", f.marked()).SetSome(classKey, class)
	}
	if body != nil {
		operation.Set("requestBody", draft.Of("content", draft.Of(formMedia, draft.Of("schema", body))))
	}
	return s.onlyGET()
}

// marked returns the schemas, with a mark on those that are unsigned.
func (f *form) marked() *draft.Map {
	for name, schema := range f.schemas.All() {
		schema.(*draft.Map).SetSome("x-ignore-sign", f.unsigned[name])
	}
	return f.schemas
}

func (im *importer) parameters(s *service, reads []string) *form {
	f, request := &form{schemas: draft.Of(), unsigned: map[string]bool{}}, s.request()
	if request.Name != "" {
		if unknown := im.unknownAncestor(request); unknown != "" {
			im.warnf(s.body.At, "the parameters that %s has from %s are left out, since that class is not in the sources; add its library to --classpath", s.name, unknown)
		}
		im.bind(f, "", []javac.Type{request}, site{view: inForm, checked: true, at: s.body.At}, true)
	}
	for _, name := range reads {
		if f.schemas.Get(name) == nil {
			f.schemas.Set(name, draft.Of("type", "string"))
		}
	}
	// Rop goes by the names of fields, and by exact name, which no dotted or indexed one is.
	for _, m := range im.declared(im.Lineage(request)) {
		schema, sent := f.schemas.Get(m.Name).(*draft.Map)
		if sent && m.Kind == "field" && schema.Get("format") != "binary" && !im.isIndexed(m.result) && im.isUnsigned(m) {
			f.unsigned[m.Name] = true
		}
	}
	return f
}

func (im *importer) isUnsigned(field member) bool {
	if field.Annotations.Has("IgnoreSign", "Temporary") || im.Inherited(field.Type, "IgnoreSign") != nil {
		return true
	}
	for _, super := range im.Supertypes(field.Type) {
		if super.Missing {
			im.warnf(field.At, "%s is taken to be signed, but %s is not in the sources and may have @IgnoreSign; add its library to --classpath", field.Name, super.Name)
		}
	}
	return false
}

// isIndexed reports whether SDKs send a value under indexed names.
func (im *importer) isIndexed(t javac.Type) bool {
	if item, isList := im.itemOf(t); isList {
		_, nested := im.itemOf(item)
		return nested || im.isIndexed(item) || im.isBean(item)
	}
	return im.Is(t, "java.util.Map")
}

// rawReads returns the names that a method reads without binding them.
func (im *importer) rawReads(s *service) (names []string) {
	if s.body.Effects == nil {
		return nil
	}
	servlet := s.calls("getRawRequestObject") != nil
	for _, call := range s.body.Effects.Calls {
		switch byName := call.Name == "getParamValue" || servlet && call.Name == "getParameter"; {
		case byName && call.Argument != nil:
			if im.gateway.systemKey(*call.Argument) == "" && *call.Argument != "" {
				names = append(names, *call.Argument)
			}
		case byName || call.Name == "getAllParams" || servlet && call.Name == "getParameterMap":
			im.warnf(call.At, "this reads parameters whose names are not constants, so the spec may lack some; callers can send them as extra ones")
		}
	}
	return names
}

// calls returns a method's calls of one of the methods that the helper watches.
func (s *service) calls(name string) (calls []javac.Call) {
	if s.body.Effects != nil {
		for _, call := range s.body.Effects.Calls {
			if call.Name == name {
				calls = append(calls, call)
			}
		}
	}
	return calls
}
