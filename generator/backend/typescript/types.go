package typescript

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

var plainTypes = map[model.Kind]string{
	model.String: "string", model.Bool: "boolean", model.Int32: "number", model.Int64: "bigint",
	model.Double: "number", model.Decimal: "string", model.DateTime: "Date", model.Date: "string",
	model.Bytes: "Uint8Array", model.File: "Upload", model.Any: "JsonValue",
}

// textNotes explains the kinds whose type is string but whose text is not free.
var textNotes = map[model.Kind]string{model.Decimal: `A decimal, such as "19.90".`, model.Date: `A day, such as "2026-01-02".`}

func baseKind(t *model.Type) model.Kind {
	if t.Kind == model.Enum {
		return t.Named.Base
	}
	return t.Kind
}

func typeName(in *sdk.Input, t *model.Type, way direction) string {
	name := plainTypes[t.Kind]
	switch {
	case t.Kind == model.List:
		item := typeName(in, t.Elem, way)
		if way == reading {
			return item + "[]"
		}
		if t.Elem.Kind == model.List || baseKind(t.Elem) == model.Int64 {
			item = "(" + item + ")"
		}
		return "readonly " + item + "[]"
	case t.Kind == model.Map:
		return "Record<string, " + typeName(in, t.Elem, way) + ">"
	case t.Kind == model.Object && way == sending && !t.Named.IsRequest():
		return in.Names.Type(t.Named) + ".Input"
	case t.Named != nil:
		name = in.Names.Type(t.Named)
	}
	if way == sending && baseKind(t) == model.Int64 {
		return name + " | number"
	}
	return name
}

// importRuntimeType notes the type of the runtime that a type refers to, if any.
func importRuntimeType(into imports, t *model.Type) {
	if kind := t.Leaf().Kind; kind == model.File || kind == model.Any {
		into.add("../runtime/index.js", plainTypes[kind])
	}
}

type typesView struct {
	Imports    []string
	Interfaces []interfaceView
}

type interfaceView struct {
	Doc, Name string
	// Namespace is set on the form of an object that requests hold, which is named Input.
	Namespace string
	// Body is the documented fields, and empty if there are none.
	Body string
}

func (p *plan) types(group *model.Group) typesView {
	var view typesView
	used := imports{}
	for _, named := range p.objects[group] {
		for _, field := range named.Fields {
			p.importType(used, field.Type, "./", group)
			importRuntimeType(used, field.Type)
		}
		name := p.Names.Type(named)
		if named.IsRequest() {
			comment := doc(0, named.Deprecated, "The parameters of "+named.Method.Name+".", named.Doc)
			view.Interfaces = append(view.Interfaces, interfaceView{Doc: comment, Name: name, Body: p.fields(named, sending, 1)})
			continue
		}
		if p.travels[reading][named] {
			comment := doc(0, named.Deprecated, named.Doc)
			view.Interfaces = append(view.Interfaces, interfaceView{Doc: comment, Name: name, Body: p.fields(named, reading, 1)})
		}
		if p.travels[sending][named] {
			comment := doc(1, named.Deprecated, named.Doc)
			view.Interfaces = append(view.Interfaces, interfaceView{Doc: comment, Namespace: name, Body: p.fields(named, sending, 2)})
		}
	}
	view.Imports = used.statements("import type")
	return view
}

func (p *plan) fields(owner *model.Named, way direction, depth int) string {
	var body strings.Builder
	for i, name := range p.Names.Fields(owner) {
		field := owner.Fields[i]
		notes := []string{textNotes[field.Type.Leaf().Kind]}
		declaration := name + "?: " + typeName(p.Input, field.Type, way)
		if way == sending {
			notes = append(notes, sdk.FieldNotes(field)...)
			if field.Required {
				declaration = strings.Replace(declaration, "?", "", 1)
			} else {
				declaration += " | undefined"
			}
		}
		body.WriteString(doc(depth, field.Deprecated, field.Doc, strings.Join(notes, " ")))
		body.WriteString(indent(depth) + declaration + ";\n")
	}
	return body.String()
}

type enumView struct {
	Doc, Name string
	Values    []enumValueView
	// Union declares the type, which admits values that the spec doesn't list.
	Union string
}

type enumValueView struct{ Doc, Name, Literal string }

func enumLiteral(enum *model.Named, value string) string {
	switch enum.Base {
	case model.String:
		return quote(value)
	case model.Int64:
		return value + "n"
	default:
		return value
	}
}

func (p *plan) enumViews() []enumView {
	views := make([]enumView, len(p.enums))
	for i, enum := range p.enums {
		view := enumView{
			Doc:  doc(0, enum.Deprecated, enum.Doc, "The gateway may use other values too."),
			Name: p.Names.Type(enum),
		}
		var choices []string
		for _, value := range enum.Values {
			literal := enumLiteral(enum, value.Value)
			view.Values = append(view.Values, enumValueView{doc(1, false, value.Doc), p.Names.Value(value), literal})
			choices = append(choices, literal)
		}
		// The intersection keeps the known values from being absorbed, so that editors offer them.
		choices = append(choices, "("+plainTypes[enum.Base]+" & {})")
		head := "export type " + view.Name + " ="
		if view.Union = head + " " + strings.Join(choices, " | ") + ";"; columns(view.Union) > lineWidth {
			view.Union = head + "\n  | " + strings.Join(choices, "\n  | ") + ";"
		}
		views[i] = view
	}
	return views
}
