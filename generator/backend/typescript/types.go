package typescript

import (
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

var plainTypes = map[model.Kind]string{
	model.String: "string", model.Bool: "boolean", model.Int32: "number", model.Int64: "bigint",
	model.Double: "number", model.Decimal: "string", model.DateTime: "Date", model.Date: "string",
	model.Bytes: "Uint8Array", model.File: "Upload", model.Any: "JsonValue",
}

// textNotes explains the kinds whose type is string but whose text is not free.
var textNotes = locale.Once(func(docs locale.Language) map[model.Kind]string {
	return map[model.Kind]string{model.Decimal: worded(docs, "decimal note", nil), model.Date: worded(docs, "date note", nil)}
})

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

type typesView struct {
	Imports     typeImports
	Objects     []objectView
	HasNullable bool
}

// objectView has the forms that an object takes: a Request, or else an Output, an Input or both.
type objectView struct{ Request, Output, Input *interfaceView }

type interfaceView struct {
	Name, Doc string
	// Method is set on a request.
	Method     string
	Deprecated bool
	Fields     []propertyView
}

type propertyView struct {
	// Comment is what doc returns. A template under repeat can't call it.
	Comment, Name, Type string
	Required            bool
}

func (p *plan) types(group *model.Group) typesView {
	view := typesView{Imports: newTypeImports()}
	for _, named := range p.objects[group] {
		for _, field := range named.Fields {
			p.importType(&view.Imports, field.Type, group)
			view.HasNullable = view.HasNullable || (p.usedFor[sending][named] && needsNullableMark(field))
		}
		var object objectView
		if named.IsRequest() {
			object.Request = p.interfaceOf(named, sending, 1)
			object.Request.Method = named.Method.Name
		} else {
			object.Output, object.Input = p.interfaceOf(named, reading, 1), p.interfaceOf(named, sending, 2)
		}
		view.Objects = append(view.Objects, object)
	}
	return view
}

// interfaceOf returns nil if the object never travels that way. Its fields are indented to depth.
func (p *plan) interfaceOf(owner *model.Named, way direction, depth int) *interfaceView {
	if !p.usedFor[way][owner] {
		return nil
	}
	fields := make([]propertyView, len(owner.Fields))
	for i, name := range p.Names.Fields(owner) {
		field := owner.Fields[i]
		notes := textNotes(p.Docs)[field.Type.Leaf().Kind]
		if way == sending {
			notes = p.Docs.Sentences(notes, p.Docs.Sentences(p.FieldNotes(field)...))
		}
		comment := doc(depth, field.Deprecated, field.Doc, notes)
		fields[i] = propertyView{Comment: comment, Name: name, Type: typeName(p.Input, field.Type, way), Required: field.Required}
		if way == sending && needsNullableMark(field) {
			fields[i].Type = "rop.Nullable<" + fields[i].Type + ">"
		}
	}
	return &interfaceView{Name: p.Names.Type(owner), Doc: owner.Doc, Deprecated: owner.Deprecated, Fields: fields}
}

// needsNullableMark reports whether a field's type must say that methods take null for it, as a free-form value does anyway.
// To add null to the type itself would break released programs that read the field.
func needsNullableMark(field *model.Field) bool {
	return field.Nullable && field.Type.Kind != model.Any
}

type enumView struct {
	*model.Named
	Name, Base string
	Values     []enumValueView
}

type enumValueView struct{ Doc, Name, Literal string }

func (p *plan) enumViews() []enumView {
	views := make([]enumView, len(p.enums))
	for i, enum := range p.enums {
		views[i] = enumView{Named: enum, Name: p.Names.Type(enum), Base: plainTypes[enum.Base]}
		for _, value := range enum.Values {
			views[i].Values = append(views[i].Values, enumValueView{value.Doc, p.Names.Value(value), scalarLiteral(enum.Base, value.Value)})
		}
	}
	return views
}
