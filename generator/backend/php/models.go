package php

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// namedView is a model or an enum.
type namedView struct {
	Namespace, Name, Doc string
	Deprecated           bool
	Fields, Secrets      []*fieldView
	Constants            []constantView
}

type constantView struct{ Name, Value, Doc string }

// fieldView is a model's property or a method's parameter.
type fieldView struct {
	Name, WireName, Doc, Notes                              string
	Required, Deprecated, Secret, Unsigned, IsDate, IsBytes bool
	// NeedsDocType means that DocType says more than Nullable, the native type, can.
	NeedsDocType                           bool
	Nullable, Kind, DocType, DocTypeOrNull string
	// Type is nil where Kind says it all, and XML where the runtime's defaults do.
	Type *typeView
	XML  *xmlView
}

type xmlView struct {
	Name, Item         string
	Attribute, Wrapped bool
}

func newNamed(in *sdk.Input, named *model.Named) *namedView {
	view := &namedView{
		Namespace: in.Package.PHP.Namespace, Name: in.Names.Type(named), Doc: escapeDoc(named.Doc),
		Deprecated: named.Deprecated, Fields: speller{in: in}.fields(named),
	}
	for _, field := range view.Fields {
		if field.Secret {
			view.Secrets = append(view.Secrets, field)
		}
	}
	for _, value := range named.Values {
		view.Constants = append(view.Constants, constantView{in.Names.Value(value), literal(named.Base, value.Value), escapeDoc(value.Doc)})
	}
	return view
}

func (s speller) fields(owner *model.Named) []*fieldView {
	views := make([]*fieldView, len(owner.Fields))
	for i, name := range s.in.Names.Fields(owner) {
		field := owner.Fields[i]
		t := field.Type
		native, documented := s.native(t), s.documented(t)
		view := &fieldView{
			Name: name, WireName: quote(field.Name),
			Doc: escapeDoc(field.Doc), Notes: escapeDoc(strings.Join(sdk.FieldNotes(field), " ")),
			Required: field.Required, Deprecated: field.Deprecated, Secret: t.Secret, Unsigned: field.Unsigned,
			IsDate: t.Kind == model.Date, IsBytes: t.Kind == model.Bytes,
			Nullable: native, DocType: documented, DocTypeOrNull: documented, NeedsDocType: documented != native,
			Kind: kinds[baseKind(t)].runtime, XML: newXML(field, owner.IsRequest()),
		}
		if t.Kind != model.Any {
			view.Nullable, view.DocTypeOrNull = "?"+native, documented+"|null"
		}
		if described := s.describe(t); described != (typeView{Kind: view.Kind}) {
			view.Type = new(described)
		}
		views[i] = view
	}
	return views
}

// newXML gives a parameter no more than the root element of an object, since only that is sent as XML.
func newXML(field *model.Field, isParameter bool) *xmlView {
	var view xmlView
	if field.XML.Name != field.Name && (!isParameter || field.Type.Kind == model.Object) {
		view.Name = quote(field.XML.Name)
	}
	if !isParameter {
		view.Attribute, view.Wrapped = field.XML.Attribute, field.XML.Wrapped
		if field.Type.Kind == model.List && field.XML.ItemName != field.XML.Name {
			view.Item = quote(field.XML.ItemName)
		}
	}
	if view == (xmlView{}) {
		return nil
	}
	return new(view)
}
