package golang

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/gotag"
)

// goType is a named type inside any pointers, slices and maps.
type goType struct {
	// wrappers is what comes before the name, such as []map[string].
	wrappers string
	// qualifier is empty for the SDK's own types and the built-in ones.
	path, qualifier, name string
}

func (t goType) String() string {
	if t.qualifier == "" {
		return t.wrappers + t.name
	}
	return t.wrappers + t.qualifier + "." + t.name
}

func (t goType) code() *jen.Statement {
	switch {
	case t.path == "":
		return jen.Id(t.wrappers + t.name)
	case t.wrappers == "":
		return jen.Qual(t.path, t.name)
	default:
		return jen.Id(t.wrappers).Qual(t.path, t.name)
	}
}

func (t goType) within(wrapper string) goType {
	t.wrappers = wrapper + t.wrappers
	return t
}

var builtIns = map[model.Kind]string{
	model.String: "string", model.Bool: "bool", model.Int32: "int32", model.Int64: "int64",
	model.Double: "float64", model.Bytes: "[]byte", model.Any: "any",
}

var runtimeTypes = map[model.Kind]string{model.Decimal: "Decimal", model.Date: "Date", model.File: "File"}

func (m module) typeOf(t *model.Type) goType {
	switch {
	case t.Kind == model.List:
		return m.typeOf(t.Elem).within("[]")
	case t.Kind == model.Map:
		return m.typeOf(t.Elem).within("map[string]")
	case t.Named != nil:
		return goType{path: m.path, name: m.Names.Type(t.Named)}
	case t.Kind == model.DateTime:
		return goType{path: "time", qualifier: "time", name: "Time"}
	case t.Kind == model.String && t.Secret:
		return goType{path: m.runtime, qualifier: "rop", name: "Secret"}
	case runtimeTypes[t.Kind] != "":
		return goType{path: m.runtime, qualifier: "rop", name: runtimeTypes[t.Kind]}
	default:
		return goType{name: builtIns[t.Kind]}
	}
}

// isPointer reports whether a field needs a pointer to be unset. Only a request's required scalars are plain values,
// since any other object may be in a reply, now or in a later spec, and a reply may lack any field.
func isPointer(owner *model.Named, field *model.Field) bool {
	switch field.Type.Kind {
	case model.List, model.Map, model.Bytes, model.Any:
		return false
	case model.Object, model.File:
		return true
	default:
		return !field.Required || !owner.IsRequest()
	}
}

func (m module) declare(file *jen.File, named *model.Named) {
	name := m.Names.Type(named)
	file.Line()
	if named.Kind == model.Enum {
		m.enum(file, name, named)
		return
	}
	intro, doc := "", m.definition(name, named.Doc)
	if named.IsRequest() {
		intro, doc = m.Docs.Say("%s holds the parameters of %s.", name, sdk.OneLine(named.Method.Name)), named.Doc
	} else if named.Method != nil && named.Parent == nil && doc == "" {
		intro = m.Docs.Say("%s is what %s answers with.", name, sdk.OneLine(named.Method.Name))
	}
	comment(file.Group, intro, doc, deprecation(named.Deprecated, m.Docs.Say("the platform may withdraw this type.")))
	file.Type().Id(name).StructFunc(func(fields *jen.Group) {
		for i, fieldName := range m.Names.Fields(named) {
			m.field(fields, fieldName, named, named.Fields[i])
		}
	})
	m.structMethods(file, named)
}

func (m module) field(fields *jen.Group, name string, owner *model.Named, field *model.Field) {
	notes := m.FieldNotes(field)
	if field.Required {
		notes = append([]string{m.Docs.Say("Required.")}, notes...)
	}
	comment(fields, field.Doc+"\n"+m.Docs.Sentences(notes...), deprecation(field.Deprecated, m.Docs.Say("the platform may withdraw this field.")))
	t := m.typeOf(field.Type)
	if isPointer(owner, field) {
		t = t.within("*")
	}
	tags := gotag.Of(owner, field)
	if wireName, found := strings.CutSuffix(tags["json"], ",omitzero"); found && m.keepsFirstRelease() {
		tags["json"] = wireName + ",omitempty" // The first release left an empty list or map out of JSON.
	}
	fields.Id(name).Add(t.code()).Tag(tags)
}

func (m module) enum(file *jen.File, name string, enum *model.Named) {
	comment(file.Group, m.definition(name, enum.Doc), m.Docs.Say("A gateway may also use values that have no constant here."),
		deprecation(enum.Deprecated, m.Docs.Say("the platform may withdraw this type.")))
	file.Type().Id(name).Id(builtIns[enum.Base])
	file.Line()
	comment(file.Group, m.Docs.Say("The known values of %s.", name))
	file.Const().DefsFunc(func(constants *jen.Group) {
		for _, value := range enum.Values {
			literal := jen.Id(value.Value)
			if enum.Base == model.String {
				literal = jen.Lit(value.Value)
			}
			comment(constants, value.Doc)
			constants.Id(m.Names.Value(value)).Id(name).Op("=").Add(literal)
		}
	})
}
