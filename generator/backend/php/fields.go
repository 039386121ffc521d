package php

import (
	"github.com/ropgen/ropgen/generator/model"
)

// field is a model's property or a method's parameter. It holds only texts and flags, which is all that a stencil can use.
type field struct {
	Name, WireName, Doc, Notes, Native, DocType, XMLName, XMLItem        string
	Required, Deprecated, Secret, Unsigned, Attribute, Wrapped, Nullable bool
	IsMixed, IsDate, IsBytes, NeedsNoDocType, IsPlainKind                bool
	// Argument and ArgumentDoc are the types that a caller may pass. IsConverted says that they are wider than the property's.
	Argument, ArgumentDoc string
	IsConverted           bool
	// IsDeclared says that a model declares the property in its body, and doesn't promote it in its constructor.
	IsDeclared bool
	Type       *typeView
}

func (s speller) fields(owner *model.Named) []*field {
	fields, isRequest := make([]*field, len(owner.Fields)), owner.IsRequest()
	arguments := speller{in: s.in, models: s.models, isArgument: true}
	for i, name := range s.in.Names.Fields(owner) {
		f := owner.Fields[i]
		view := &field{
			Name: name, WireName: quote(f.Name), Doc: escapeDoc(f.Doc),
			Native: s.nullable(f.Type), DocType: s.documented(f.Type), Type: s.describe(f.Type),
			Argument: arguments.nullable(f.Type), ArgumentDoc: arguments.documented(f.Type),
			Required: f.Required, Nullable: f.Nullable, Deprecated: f.Deprecated, Secret: f.Type.Secret, Unsigned: f.Unsigned,
			Attribute: f.XML.Attribute && !isRequest, Wrapped: f.XML.Wrapped && !isRequest,
			IsMixed: f.Type.Kind == model.Any, IsDate: f.Type.Kind == model.Date, IsBytes: f.Type.Kind == model.Bytes,
		}
		view.NeedsNoDocType, view.IsPlainKind = s.native(f.Type) == view.DocType, *view.Type == typeView{Kind: view.Type.Kind}
		view.IsConverted = view.ArgumentDoc != view.DocType
		// Only an object parameter is sent as XML, so a request's other fields need no XML name.
		if f.XML.Name != f.Name && (!isRequest || f.Type.Kind == model.Object) {
			view.XMLName = quote(f.XML.Name)
		}
		if f.XML.ItemName != f.XML.Name && !isRequest && f.Type.Kind == model.List {
			view.XMLItem = quote(f.XML.ItemName)
		}
		if notes := s.in.FieldNotes(f); len(notes) > 0 {
			view.Notes = " " + escapeDoc(s.in.Docs.Sentences(notes...))
		}
		fields[i] = view
	}
	return fields
}
