package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// declarationBudget is the source text of one method that declares fields. No character of it
// compiles to more than a byte, so the method stays under the JVM's 64 KiB.
const declarationBudget = 48000

var primitives = map[model.Kind]string{model.Int64: "long", model.Double: "double"}

type object struct {
	*unit
	Name, Doc string
	// Method declares the method that this is the request of.
	Method string
	Fields []field
	// Declarations holds the statements that declare the fields, for one Java method each.
	Declarations [][]string
}

type field struct {
	Index                int
	Name, Getter, Type   string
	GetterDoc, SetterDoc string
	// Accepts has a parameter type for each overload of the setter.
	Accepts []string
}

func newObject(in *sdk.Input, named *model.Named) *object {
	o := &object{unit: newUnit(in, "WireFields", "WireObject", "WireType"), Name: in.Names.Type(named)}
	o.Doc = javadoc("", named.Deprecated, docOr(named.Doc, typeSummary(in, named)))
	if named.IsRequest() {
		o.Method = o.methodDeclaration(named.Method)
	}
	o.Fields = make([]field, len(named.Fields))
	o.Declarations = [][]string{nil}
	size := 0
	for i, name := range in.Names.Fields(named) {
		o.Fields[i] = o.field(i, name, named.Fields[i])
		statement := o.fieldDeclaration(named.Fields[i])
		if size += len(statement); size > declarationBudget && i > 0 {
			o.Declarations, size = append(o.Declarations, nil), len(statement)
		}
		last := len(o.Declarations) - 1
		o.Declarations[last] = append(o.Declarations[last], statement)
	}
	return o
}

func typeSummary(in *sdk.Input, named *model.Named) string {
	switch {
	case named.IsRequest():
		return "The parameters of " + sdk.OneLine(named.Method.Name) + "."
	case named.Method != nil:
		return "The result of " + sdk.OneLine(named.Method.Name) + "."
	default:
		return "The platform's " + in.Names.Type(named) + "."
	}
}

func (o *object) field(index int, name string, source *model.Field) field {
	doc := docOr(source.Doc, "The field "+sdk.OneLine(source.Name)+".")
	f := field{Index: index, Name: name, Getter: getter(name), Type: o.typeName(source.Type)}
	f.GetterDoc = javadoc("  ", source.Deprecated, doc)
	notes := sdk.FieldNotes(source)
	if source.Required {
		notes = slices.Insert(notes, 0, "Required.")
	}
	f.SetterDoc = javadoc("    ", source.Deprecated, doc, strings.Join(notes, " "))
	f.Accepts = []string{f.Type}
	if primitive := primitives[source.Type.Kind]; primitive != "" {
		// Java won't both widen and box, so 2500 needs the one and null the other.
		f.Accepts = append(f.Accepts, primitive)
	} else if elem := source.Type.Elem; elem != nil && elem.Kind == model.Any {
		f.Accepts[0] = strings.TrimSuffix(f.Type, "Object>") + "?>"
	}
	return f
}

func (o *object) fieldDeclaration(source *model.Field) string {
	var calls []string
	add := func(applies bool, call string) {
		if applies {
			calls = append(calls, call)
		}
	}
	add(source.Required, ".required()")
	add(source.Unsigned, ".unsigned()")
	if source.XML.Name != source.Name {
		calls = append(calls, ".xmlName("+quote(source.XML.Name)+")")
	}
	if source.Type.Kind == model.List && source.XML.ItemName != source.Name {
		calls = append(calls, ".itemName("+quote(source.XML.ItemName)+")")
	}
	add(source.XML.Attribute, ".attribute()")
	add(source.XML.Wrapped, ".wrapped()")
	return chain("    ", "fields.add("+quote(source.Name)+", "+o.descriptor(source.Type)+")", calls) + ";"
}

func (o *object) methodDeclaration(method *model.Method) string {
	var calls []string
	if method.Unsigned {
		calls = append(calls, ".unsigned()")
	}
	if method.NeedsSession {
		calls = append(calls, ".needsSession()")
	}
	if method.Idempotent && method.Verb != "GET" {
		calls = append(calls, ".idempotent()")
	}
	if method.Download != "" {
		calls = append(calls, ".download()")
	} else if method.Result != nil {
		calls = append(calls, ".returning("+o.descriptor(method.Result)+")")
	}
	start := o.use("WireMethod") + "." + strings.ToLower(method.Verb) + "(" + quote(method.Name) + ", " + quote(method.Version) + ")"
	return "  static final WireMethod<" + o.resultName(method) + "> WIRE_METHOD =\n" + chain("      ", start, calls) + ";"
}
