package typescript

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceView struct {
	Doc, Name string
	// UsesRuntime is set when a result is not an object, and so is described by the runtime's values.
	UsesRuntime bool
	// Schemas has an alias for each module of schemas, since they have the names of their types.
	Schemas map[string]string
	Imports typeImports
	Methods []methodView
}

type methodView struct {
	Name, Wire, Version, Verb, Doc, Notes                                 string
	RequestType, RequestSchema, ResultType, ResultSchema                  string
	AllOptional, Deprecated, Download, Unsigned, NeedsSession, Idempotent bool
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
			view.UsesRuntime = view.UsesRuntime || method.Result.Kind != model.Object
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
		Doc: sdk.MethodDoc(method), Notes: strings.Join(sdk.MethodNotes(method), " "),
		RequestType: p.Names.Type(method.Request), RequestSchema: refer(method.Request),
		AllOptional: !slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required }),
	}
	if method.Result != nil {
		view.ResultType, view.ResultSchema = typeName(p.Input, method.Result, reading), p.schemaOf(method.Result, refer)
		if method.Result.Leaf().Kind == model.Any {
			view.ResultType = strings.Replace(view.ResultType, "JsonValue", "rop.JsonValue", 1)
		}
	}
	return view
}
