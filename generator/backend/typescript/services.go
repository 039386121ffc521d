package typescript

import (
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceView struct {
	Imports   []string
	Doc, Name string
	Methods   []methodView
}

type methodView struct {
	Doc, Signature, Description string
	// Action is the runtime's method: call or download.
	Action string
}

func (p *plan) service(group *model.Group) serviceView {
	view := serviceView{Doc: doc(0, false, group.Doc), Name: p.Names.Service(group.Name)}
	// Schemas have the names of their types, so each module of them is imported under an alias.
	aliases := map[string]string{}
	refer := func(named *model.Named) string {
		alias := "schemas"
		if home := p.homes[named]; home != group {
			alias = p.Names.Group(home.Name) + "Schemas"
		}
		aliases[p.homeModule(named)] = alias
		return alias + "." + p.Names.Type(named)
	}
	used := imports{}
	for _, method := range group.Methods {
		used.add("../types/"+p.homeModule(method.Request), p.Names.Type(method.Request))
		if method.Result != nil {
			p.importType(used, method.Result, "../types/", nil)
		}
		view.Methods = append(view.Methods, p.method(method, refer))
	}
	// The runtime is needed at run time only to describe a result that is not an object.
	keyword := "import type"
	if slices.ContainsFunc(group.Methods, func(m *model.Method) bool { return m.Result != nil && m.Result.Kind != model.Object }) {
		keyword = "import"
	}
	view.Imports = []string{keyword + ` * as rop from "../runtime/index.js";`}
	for _, module := range slices.Sorted(maps.Keys(aliases)) {
		view.Imports = append(view.Imports, "import * as "+aliases[module]+" from "+quote("../schemas/"+module)+";")
	}
	view.Imports = append(view.Imports, used.statements("import type")...)
	return view
}

func (p *plan) method(method *model.Method, refer func(*model.Named) string) methodView {
	description := properties{
		atom("name: " + quote(method.Name)),
		atom("version: " + quote(method.Version)),
		atom("verb: " + quote(method.Verb)),
		atom("request: " + refer(method.Request)),
	}
	action, result := "call", "void"
	if method.Download != "" {
		action, result = "download", "rop.Download"
	} else if method.Result != nil {
		description = append(description, schemaOf(method.Result, refer).after("result: "))
		result = typeName(p.Input, method.Result, reading)
		if method.Result.Leaf().Kind == model.Any {
			result = strings.Replace(result, "JsonValue", "rop.JsonValue", 1)
		}
	}
	description.flag("unsigned", method.Unsigned)
	description.flag("needsSession", method.NeedsSession)
	description.flag("idempotent", method.Idempotent)

	request := "request: " + p.Names.Type(method.Request)
	if !slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required }) {
		request += " = {}"
	}
	notes := append([]string{"Calls " + method.Name + ", version " + method.Version + "."}, sdk.MethodNotes(method)...)
	signature := invoke(p.Names.Method(method), atom(request), atom("options?: rop.CallOptions"))
	return methodView{
		Doc:         doc(1, method.Deprecated, sdk.MethodDoc(method), strings.Join(notes, " ")),
		Signature:   signature.layOut(1, ": Promise<"+result+"> {"),
		Description: object(description...).after("const method: rop.Method = ").layOutBroken(2, ";"),
		Action:      action,
	}
}
