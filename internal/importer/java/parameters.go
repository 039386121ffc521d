package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/importer/draft"
	"github.com/ropgen/ropgen/internal/importer/java/javac"
)

// maxDots limits dotted names, of which a web of entities would give no end.
const maxDots = 3

// form is the parameters of a request, or the properties of an object under an indexed name.
type form struct {
	schemas  *draft.Map
	required []string
	unsigned map[string]bool
}

// request returns the class that Rop binds, which has no name if there is none.
func (s *service) request() javac.Type {
	if simple := s.body.argument.Simple(); simple == "RopRequest" || simple == "AbstractRopRequest" {
		return javac.Type{}
	}
	return s.body.argument
}

// sharedBodies finds the request classes that are the whole body of several methods.
func (im *importer) sharedBodies(services []*service) map[string]bool {
	shared, seen := map[string]bool{}, map[string]bool{}
	for _, s := range services {
		if id := s.request().String(); im.Class(s.request()) != nil && !s.onlyGET() && len(im.rawReads(s)) == 0 {
			shared[id], seen[id] = seen[id], true
		}
	}
	return shared
}

// addParameters adds a method's parameters to its operation, and reports whether they are those of a GET.
func (im *importer) addParameters(operation *draft.Map, s *service, shared bool) (isGET bool) {
	request, reads := s.request(), im.rawReads(s)
	var body *draft.Map
	if shared && !s.onlyGET() && len(reads) == 0 {
		body = im.refer(request, site{view: asBody}, func() *draft.Map {
			f := im.parameters(s, nil)
			return im.object(request, f.marked(), f.required)
		})
	} else if f := im.parameters(s, reads); s.onlyGET() {
		var parameters []any
		for name, value := range f.schemas.All() {
			parameter, schema := draft.Of("name", name, "in", "query").SetSome("required", slices.Contains(f.required, name)), draft.Of()
			for key, held := range value.(*draft.Map).All() {
				if key == "description" || key == "deprecated" {
					parameter.Set(key, held)
				} else {
					schema.Set(key, held)
				}
			}
			parameters = append(parameters, parameter.SetSome("x-ignore-sign", f.unsigned[name]).Set("schema", schema))
		}
		operation.SetSome("parameters", parameters)
	} else if f.schemas.Len() > 0 {
		body = draft.Of("type", "object").SetSome("required", f.required).Set("properties", f.marked())
	}
	if body != nil {
		operation.Set("requestBody", draft.Of("content", draft.Of("application/x-www-form-urlencoded", draft.Of("schema", body))))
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
		if sent && m.Kind == "field" && (m.Annotations.Has("IgnoreSign", "Temporary") || im.Inherited(m.Type, "IgnoreSign") != nil) {
			f.unsigned[m.Name] = schema.Get("format") != "binary" && !im.isIndexed(m.result)
		}
	}
	return f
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

// bind adds the properties of the last of some nested beans, under a dotted prefix.
func (im *importer) bind(f *form, prefix string, beans []javac.Type, outer site, present bool) {
	for _, p := range im.bindable(beans[len(beans)-1], outer) {
		s, name := outer.inside(p), prefix+p.name
		if key := im.gateway.systemKey(name); key != "" {
			if key == "method" || key == "version" || key == "format" {
				im.warnf(s.at, "%s is left out, since %s is a system parameter, which no caller can set", s.what, name)
			}
			continue
		}
		held := p.bound()
		if im.isBean(held) && !im.isText(held) {
			if len(beans) > maxDots || slices.ContainsFunc(beans, func(t javac.Type) bool { return t.Name == held.Name }) {
				im.warnf(s.at, "the dotted names under %s are left out, since they go on without end", s.what)
			} else if p.getter != nil && p.getter.Public {
				im.bind(f, name+".", append(slices.Clip(beans), held), s, present && outer.checked && s.annotations.Has("NotNull"))
			} else {
				im.warnf(s.at, "%s is left out: with no getter its dotted names don't bind, and it has no @XmlRootElement or @XmlType", s.what)
			}
		} else if p.setter != nil && p.setter.Public {
			schema := im.parameter(held, s, prefix == "")
			if outer.checked && im.limit(schema, p, held) && present {
				f.required = append(f.required, name)
			}
			f.schemas.Set(name, p.document(withDefault(schema, p)))
		}
	}
}

func (im *importer) parameter(held javac.Type, s site, topLevel bool) *draft.Map {
	if upload, isUpload := im.As(held, "UploadFile", "MultipartFile"); isUpload && topLevel {
		im.uploads[upload.Simple()] = s.at
		return draft.Of("type", "string", "format", "binary")
	}
	if !im.isText(held) || im.hasConverter(held) {
		return im.schema(held, s)
	}
	s.view = inText
	schema := im.schema(held, s)
	root := im.text(im.Class(held).Annotations.Find("XmlRootElement"), "name")
	if !im.Class(held).Annotations.Has("XmlRootElement") {
		im.warnf(s.at, "%s has no @XmlRootElement, so %s binds only in JSON", held.Simple(), s.what)
	} else if root == "" || root == "##default" {
		root = jaxbName(held.Simple())
	}
	return schema.SetSome("xml", draft.Of().SetSome("name", root))
}

// jaxbName spells a class as an element: URLInfo is urlInfo.
func jaxbName(class string) string {
	letters, lowered := []rune(class), []rune(jacksonName(class))
	capitals := 0
	for capitals < len(letters) && letters[capitals] != lowered[capitals] {
		capitals++
	}
	if capitals > 1 && capitals < len(letters) && strings.ToUpper(string(letters[capitals])) != string(letters[capitals]) {
		lowered[capitals-1] = letters[capitals-1]
	}
	return string(lowered)
}

// formObject describes a bean in a list or map, which SDKs spread over dotted names.
func (im *importer) formObject(t javac.Type, outer site) *draft.Map {
	schemas := draft.Of()
	var required []string
	for _, p := range im.bindable(t, outer) {
		if p.setter != nil && p.setter.Public || im.isBean(p.bound()) {
			schema := im.schema(p.bound(), outer.inside(p))
			if outer.checked && im.limit(schema, p, p.bound()) {
				required = append(required, p.name)
			}
			schemas.Set(p.name, p.document(schema))
		}
	}
	return im.object(t, schemas, required)
}

// bindable returns the properties that Spring sets, or reaches into for the setters of a bean that is already there.
func (im *importer) bindable(t javac.Type, s site) []*property {
	all := im.properties(t, decapitalize)
	for _, p := range all {
		// Spring finds the annotations of getXCoord on the field xCoord too.
		if i := slices.IndexFunc(all, func(other *property) bool { return capitalize(other.name) == p.name }); p.field == nil && i >= 0 {
			p.field = all[i].field
		}
	}
	return slices.DeleteFunc(all, func(p *property) bool {
		settable := p.setter != nil && p.setter.Public
		reachable := p.getter != nil && p.getter.Public && p.field != nil && p.field.Initialized && !im.isText(p.getter.result)
		refused := s.checked && len(ungrouped(p.annotations(), "Null")) > 0
		return !settable && !reachable || refused || p.name == "ropRequestContext"
	})
}

func (p *property) bound() javac.Type {
	if p.setter != nil {
		return p.setter.argument
	}
	return p.getter.result
}

// isText reports whether a parameter is one text of JSON or XML.
func (im *importer) isText(t javac.Type) bool {
	class := im.Class(t)
	return class != nil && class.Kind == "class" && class.Annotations.Has("XmlRootElement", "XmlType")
}

// isBean reports whether a type is known, and is bound through its properties.
func (im *importer) isBean(t javac.Type) bool {
	class := im.Class(t)
	return class != nil && class.Kind == "class" && !class.Abstract && im.unknownAncestor(t) == "" &&
		!im.hasConverter(t) && !im.isMadeFromString(t) && !im.Is(t, "UploadFile", "MultipartFile")
}
