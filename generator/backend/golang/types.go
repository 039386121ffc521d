package golang

import (
	"strconv"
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

func (w *writer) declare(named *model.Named) {
	name := w.Names.Type(named)
	if named.Kind == model.Enum {
		w.enum(name, named)
		return
	}
	intro, doc := "", w.definition(name, named.Doc)
	if named.IsRequest() {
		intro, doc = w.Docs.Say("%s holds the parameters of %s.", name, sdk.OneLine(named.Method.Name)), named.Doc
	} else if named.Method != nil && named.Parent == nil && doc == "" {
		intro = w.Docs.Say("%s is what %s answers with.", name, sdk.OneLine(named.Method.Name))
	}
	w.startDeclaration(intro, doc, deprecation(named.Deprecated, w.Docs.Say("the platform may withdraw this type.")))
	fields := make([]row, len(named.Fields))
	for i, fieldName := range w.Names.Fields(named) {
		fields[i] = w.field(fieldName, named, named.Fields[i])
	}
	if len(fields) == 0 {
		w.line("type ", name, " struct{}")
	} else {
		w.line("type ", name, " struct {")
		w.rows(fields)
		w.line("}")
	}
	w.structMethods(named)
}

func (w *writer) field(name string, owner *model.Named, field *model.Field) row {
	notes := w.FieldNotes(field)
	if field.Required {
		notes = append([]string{w.Docs.Say("Required.")}, notes...)
	}
	doc := docComment(field.Doc+"\n"+w.Docs.Sentences(notes...), deprecation(field.Deprecated, w.Docs.Say("the platform may withdraw this field.")))
	t := w.typeOf(field.Type)
	if isPointer(owner, field) {
		t = t.within("*")
	}
	tags := gotag.Of(owner, field)
	if wireName, found := strings.CutSuffix(tags.JSON, ",omitzero"); found && w.keepsFirstRelease() {
		tags.JSON = wireName + ",omitempty" // The first release left an empty list or map out of JSON.
	}
	return row{doc: doc, name: name, typeName: w.use(t), rest: tagLiteral(tags.String())}
}

func tagLiteral(tag string) string {
	if !strconv.CanBackquote(tag) {
		return strconv.Quote(tag)
	}
	return "`" + tag + "`"
}

func (w *writer) enum(name string, enum *model.Named) {
	w.startDeclaration(w.definition(name, enum.Doc), w.Docs.Say("A gateway may also use values that have no constant here."),
		deprecation(enum.Deprecated, w.Docs.Say("the platform may withdraw this type.")))
	w.line("type ", name, " ", builtIns[enum.Base])
	constants := make([]row, len(enum.Values))
	for i, value := range enum.Values {
		literal := value.Value
		if enum.Base == model.String {
			literal = strconv.Quote(value.Value)
		}
		constants[i] = row{doc: docComment(value.Doc), name: w.Names.Value(value), typeName: name, rest: "= " + literal}
	}
	w.startDeclaration(w.Docs.Say("The known values of %s.", name))
	w.line("const (")
	w.rows(constants)
	w.line(")")
}
