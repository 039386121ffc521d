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
	// Profiles names the profiles that the methods have of their own.
	Profiles nameSet
	Methods  []methodView
}

type methodView struct {
	Name, Wire, Version, Verb, Doc, Notes                                 string
	RequestType, RequestSchema, ResultType, ResultSchema                  string
	AllOptional, Deprecated, Download, Unsigned, NeedsSession, Idempotent bool
	Pager                                                                 *pagerView
	// Profile is empty unless the method has its own. Routes are the properties of an object literal.
	Profile string
	Routes  []string
}

// pagerView is the method that yields the items of every page. Its paths are quoted names in code.
type pagerView struct {
	Name, Note, Item                      string
	Kind                                  model.PagingKind
	FirstPage, DefaultSize                int
	Param, Size, Items, Next, Total, More []string
	ParamRequired, AllOptional            bool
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
		if method.Profile != nil {
			view.Profiles = with(view.Profiles, p.profileName(method.Profile))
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
	if method.Profile != nil {
		view.Profile = p.profileName(method.Profile)
	}
	for _, route := range method.Routes {
		view.Routes = append(view.Routes, quote(route.From)+": "+quote(route.To))
	}
	if method.Paging != nil {
		view.Pager = p.pager(method)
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

func (p *plan) pager(method *model.Method) *pagerView {
	paging, request, result := method.Paging, method.Request, method.Result.Named
	param := paging.ParamPath()
	return &pagerView{
		Name: p.Names.All(method), Note: p.PagingNote(paging), Item: p.resultType(paging.Item),
		Kind: paging.Kind, FirstPage: paging.FirstPage, DefaultSize: paging.DefaultSize,
		Param: p.pathInCode(request, param), Size: p.pathInCode(request, paging.Size),
		Items: p.pathInCode(result, paging.Items), Next: p.pathInCode(result, paging.Next),
		Total: p.pathInCode(result, paging.Total), More: p.pathInCode(result, paging.More),
		ParamRequired: slices.ContainsFunc(param, func(field *model.Field) bool { return field.Required }),
		AllOptional:   !requiresMoreThan(request, param),
	}
}

// pathInCode returns the quoted property names of a path that starts at an object.
func (p *plan) pathInCode(owner *model.Named, path model.Path) (names []string) {
	for _, field := range path {
		names = append(names, quote(p.Names.Field(owner, field)))
		owner = field.Type.Named
	}
	return names
}

// requiresMoreThan reports whether any object along a path has a required field that is not on the path.
func requiresMoreThan(owner *model.Named, path model.Path) bool {
	for _, step := range path {
		if slices.ContainsFunc(owner.Fields, func(field *model.Field) bool { return field.Required && field != step }) {
			return true
		}
		owner = step.Type.Named
	}
	return false
}
