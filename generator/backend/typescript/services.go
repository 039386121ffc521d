package typescript

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceView struct {
	Doc, Name string
	// Schemas has an alias for each module of schemas, since they have the names of their types.
	Schemas map[string]string
	Imports typeImports
	Methods []methodView
}

type methodView struct {
	Name, Wire, Version, Verb, Doc, Notes                                 string
	RequestType, RequestSchema, ResultType, ResultSchema                  string
	AllOptional, Deprecated, Download, Unsigned, NeedsSession, Idempotent bool
	Twin                                                                  *twinView
}

// twinView is the method that yields the items of every page. Its paths are quoted names in code.
type twinView struct {
	Name, Note, Item, Param    string
	Kind                       model.PagingKind
	FirstPage                  int
	Items, Next, Total, More   []string
	ParamRequired, AllOptional bool
}

func (p *plan) service(group *model.Group) serviceView {
	view := serviceView{Doc: group.Doc, Name: p.Names.Service(group.Name), Schemas: map[string]string{}, Imports: newTypeImports()}
	refer := func(named *model.Named) string {
		alias := "schemas"
		if home := p.homes[named]; home != group {
			alias = p.Names.Group(home.Name) + "Schemas"
		}
		view.Schemas[p.homeModule(named)] = alias
		return alias + "." + p.Names.Type(named)
	}
	for _, method := range group.Methods {
		p.importObject(view.Imports.Objects, method.Request)
		if method.Result != nil {
			p.importType(&view.Imports, method.Result, nil)
		}
		if method.Paging != nil {
			p.importType(&view.Imports, method.Paging.Item, nil)
		}
		view.Methods = append(view.Methods, p.method(method, refer))
	}
	return view
}

func (p *plan) method(method *model.Method, refer func(*model.Named) string) methodView {
	view := methodView{
		Name: p.Names.Method(method), Wire: method.Name, Version: method.Version, Verb: method.Verb,
		Deprecated: method.Deprecated, Download: method.Download != "",
		Unsigned: method.Unsigned, NeedsSession: method.NeedsSession, Idempotent: method.Idempotent,
		Doc: sdk.MethodDoc(method), Notes: p.Docs.Sentences(p.MethodNotes(method)...),
		RequestType: p.Names.Type(method.Request), RequestSchema: refer(method.Request),
		AllOptional: !slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required }),
	}
	if method.Result != nil {
		view.ResultType, view.ResultSchema = p.resultType(method.Result), p.schemaOf(method.Result, refer)
	}
	if method.Paging != nil {
		view.Twin = p.twin(method)
	}
	return view
}

func (p *plan) resultType(t *model.Type) string {
	name := typeName(p.Input, t, reading)
	if t.Leaf().Kind == model.Any {
		return strings.Replace(name, "JsonValue", "rop.JsonValue", 1)
	}
	return name
}

func (p *plan) twin(method *model.Method) *twinView {
	paging := method.Paging
	inCode := func(path model.Path) (names []string) {
		owner := method.Result.Named
		for _, field := range path {
			names, owner = append(names, quote(p.Names.Field(owner, field))), field.Type.Named
		}
		return names
	}
	return &twinView{
		Name: p.Names.All(method), Note: p.PagingNote(paging), Item: p.resultType(paging.Item),
		Kind: paging.Kind, Param: p.Names.Field(method.Request, paging.Param), FirstPage: paging.FirstPage,
		Items: inCode(paging.Items), Next: inCode(paging.Next), Total: inCode(paging.Total), More: inCode(paging.More),
		ParamRequired: paging.Param.Required,
		AllOptional:   !slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required && field != paging.Param }),
	}
}
