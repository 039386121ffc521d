package php

import (
	"strings"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// A large platform has 100,000 fields, too many to run a template for each, but few shapes of them.
// So a template is run once for each shape, with these placeholders for a field's own texts.
const (
	nameHole = iota + '\x10'
	wireNameHole
	docHole
	notesHole
	classHole
)

// field is a model's property or a method's parameter.
type field struct {
	shape fieldShape
	texts [classHole - nameHole + 1]string
}

// fieldShape is what a template sees of a field. It is a map's key, so it holds no pointers.
type fieldShape struct {
	Required, Deprecated, Secret, Unsigned, Attribute, Wrapped bool
	Native, DocType, XMLName, XMLItem                          string
	Type                                                       typeView
}

func (fieldShape) Name() string     { return string(nameHole) }
func (fieldShape) WireName() string { return string(wireNameHole) }
func (fieldShape) Doc() string      { return string(docHole) }
func (fieldShape) Notes() string    { return string(notesHole) }

func (f fieldShape) IsMixed() bool     { return f.Native == "mixed" }
func (f fieldShape) KindSaysAll() bool { return f.Type == typeView{Kind: f.Type.Kind} }

func (s speller) fields(owner *model.Named) []field {
	s.hidesClass = true
	fields, isRequest := make([]field, len(owner.Fields)), owner.IsRequest()
	for i, name := range s.in.Names.Fields(owner) {
		f, notes := owner.Fields[i], ""
		shape := fieldShape{
			Required: f.Required, Deprecated: f.Deprecated, Secret: f.Type.Secret, Unsigned: f.Unsigned,
			Attribute: f.XML.Attribute && !isRequest, Wrapped: f.XML.Wrapped && !isRequest,
			Native: s.native(f.Type), DocType: s.documented(f.Type), Type: s.describe(f.Type),
		}
		// Of a request's own fields, only an object is sent as XML.
		if f.XML.Name != f.Name && (!isRequest || f.Type.Kind == model.Object) {
			shape.XMLName = quote(f.XML.Name)
		}
		if f.XML.ItemName != f.XML.Name && !isRequest && f.Type.Kind == model.List {
			shape.XMLItem = quote(f.XML.ItemName)
		}
		for _, note := range sdk.FieldNotes(f) {
			notes += " " + escapeDoc(note)
		}
		fields[i] = field{shape, [...]string{name, quote(f.Name), escapeDoc(f.Doc), notes, s.in.Names.Type(f.Type.Leaf().Named)}}
	}
	return fields
}

// eachField returns the template function that runs one of the set's templates for each field.
func eachField(set *template.Template) func(string, []field) (string, error) {
	type key struct {
		name  string
		shape fieldShape
	}
	var lock sync.Mutex
	stencils := map[key]string{}
	stencilFor := func(name string, shape fieldShape) (string, error) {
		lock.Lock()
		stencil, known := stencils[key{name, shape}]
		lock.Unlock()
		if known {
			return stencil, nil
		}
		var out strings.Builder
		if err := set.ExecuteTemplate(&out, name, shape); err != nil {
			return "", err
		}
		lock.Lock()
		defer lock.Unlock()
		stencils[key{name, shape}] = out.String()
		return out.String(), nil
	}
	return func(name string, fields []field) (string, error) {
		var out strings.Builder
		out.Grow(128 * len(fields))
		for i := range fields {
			stencil, err := stencilFor(name, fields[i].shape)
			if err != nil {
				return "", err
			}
			start := 0
			for at, b := range []byte(stencil) {
				if nameHole <= b && b <= classHole {
					out.WriteString(stencil[start:at])
					out.WriteString(fields[i].texts[b-nameHole])
					start = at + 1
				}
			}
			out.WriteString(stencil[start:])
		}
		return out.String(), nil
	}
}
