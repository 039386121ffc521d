package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	// methodBudget is the source text of one method that declares fields. No character of it
	// compiles to more than a byte, so the method stays under the JVM's 64 KiB.
	methodBudget = 48000
	// An object with no more than fewFields can't exceed the budget, so it is not measured.
	fewFields = 100
)

var primitives = map[model.Kind]string{model.Int64: "long", model.Double: "double"}

type object struct {
	Name, Doc      string
	UsesDeprecated bool
	Fields         []*field
	// Members, Assignments and Values are the code that declares the fields, sets them and lists them.
	Members, Assignments, Values string
	// Annotations and Setters are for Jackson. Each is empty, or whole lines.
	Annotations, Setters string
	// Declared holds the fields that the first method declares, and Overflow the rest, by the number of their method.
	Declared []*field
	Overflow map[int][]*field
	// Method is set on a request, with the class of its Result and, if that is read, its descriptor.
	Method    *model.Method
	Result    string
	Returning string
	// Profile names the client's constant for a method that has settings of its own.
	Profile string
}

type field struct {
	Index int
	// A doc is empty, or whole lines. Read is the getter's expression.
	Name, Getter, GetterDoc, SetterDoc, Read string
	Type, Accepts, Primitive                 string
	GetterAnnotations                        string
	// member is the name of the private field.
	member string
	// WireName is a literal.
	WireName   string
	Descriptor string
	// Traits is nil for most fields, which spares the template its questions.
	Traits *traits
}

// traits has literals for XMLName and ItemName, where they differ from the wire name.
type traits struct {
	Required, Nullable, Unsigned, Attribute, Wrapped bool
	XMLName, ItemName                                string
}

func newObject(u *unit, named *model.Named) *object {
	o := &object{Name: u.in.Names.Type(named)}
	if summary := typeSummary(u.in.Docs, named); summary != "" || named.Deprecated {
		o.Doc = javadoc(u.in.Docs, 0, named.Deprecated, summary)
	}
	if named.IsRequest() {
		o.Method, o.Result = named.Method, u.resultName(named.Method)
		if own := o.Method.Profile; own != nil {
			o.Profile = methodProfileName(u.in.API, own)
		}
		if o.Method.Result != nil {
			o.Returning = u.descriptorCode(o.Method.Result)
		}
	}
	o.Fields = make([]*field, len(named.Fields))
	for i, name := range u.in.Names.Fields(named) {
		o.Fields[i] = newField(u, i, name, named.Fields[i])
	}
	o.addMembers(u, named)
	o.addJackson(u, named)
	if o.Declared, o.UsesDeprecated = o.Fields, u.usesDeprecated; len(o.Fields) > fewFields {
		o.splitDeclarations()
	}
	return o
}

func typeSummary(docs locale.Language, named *model.Named) string {
	if doc := sdk.Clean(named.Doc); doc != "" || named.Method == nil {
		return doc
	}
	if named.IsRequest() {
		return worded(docs, "request summary", sdk.OneLine(named.Method.Name))
	}
	return worded(docs, "result summary", sdk.OneLine(named.Method.Name))
}

// splitDeclarations shares the fields out among as many methods as the JVM's limit on one calls for.
func (o *object) splitDeclarations() {
	o.Overflow = map[int][]*field{}
	part, size := 0, 0
	for i, f := range o.Fields {
		length := len(appendFolded(nil, snippet("declaration", f)))
		if size += length; size > methodBudget && i > 0 {
			part, size = part+1, length
		}
		o.Overflow[part] = append(o.Overflow[part], f)
	}
	o.Declared = o.Overflow[0]
	delete(o.Overflow, 0)
}

func newField(u *unit, index int, name string, source *model.Field) *field {
	f := &field{
		Index: index, Name: name, Getter: getter(name), WireName: quote(source.Name), Traits: traitsOf(source),
		Type: u.typeName(source.Type), Primitive: primitives[source.Type.Kind], Descriptor: u.descriptorCode(source.Type),
	}
	f.Accepts = f.Type
	if elem := source.Type.Elem; elem != nil && elem.Kind == model.Any {
		f.Accepts = strings.TrimSuffix(f.Type, "Object>") + "?>"
	}
	f.GetterDoc, f.SetterDoc = fieldDocs(u.in, source)
	return f
}

// fieldDocs is not left to the template, where it would take a good part of the time of generation.
func fieldDocs(in *sdk.Input, source *model.Field) (getter, setter string) {
	lines := docLines(4, source.Doc)
	if len(lines) <= 1 {
		getter = docBlock(in.Docs, 2, source.Deprecated, lines)
	} else {
		getter = docBlock(in.Docs, 2, source.Deprecated, docLines(2, source.Doc))
	}
	notes := in.FieldNotes(source)
	if source.Required {
		notes = slices.Insert(notes, 0, in.Docs.Say("Required."))
	}
	if len(notes) > 0 && len(lines) > 0 {
		lines = append(lines, "")
	}
	if len(notes) > 0 {
		lines = append(lines, docLines(4, in.Docs.Sentences(notes...))...)
	}
	return getter, docBlock(in.Docs, 4, source.Deprecated, lines)
}

// docBlock returns a doc comment as whole lines, or nothing where there is nothing to say.
func docBlock(docs locale.Language, column int, deprecated bool, lines []string) string {
	if len(lines) == 0 && !deprecated {
		return ""
	}
	return "    "[:column] + docComment(docs, column, deprecated, lines) + "\n"
}

func traitsOf(source *model.Field) *traits {
	t := traits{Required: source.Required, Nullable: source.Nullable, Unsigned: source.Unsigned, Attribute: source.XML.Attribute, Wrapped: source.XML.Wrapped}
	if source.XML.Name != source.Name {
		t.XMLName = quote(source.XML.Name)
	}
	if source.Type.Kind == model.List && source.XML.ItemName != source.Name {
		t.ItemName = quote(source.XML.ItemName)
	}
	if t == (traits{}) {
		return nil
	}
	return new(t) // A copy, so that t stays off the heap.
}
