package php

import (
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// namedView is a model or an enum.
type namedView struct {
	Namespace, Name, Doc       string
	Deprecated                 bool
	Fields, Secrets, Converted []*field
	// Declared are the properties that the constructor assigns. It promotes the others.
	Declared []*field
	// IsJSONSerializable is false in an SDK that keeps the first release's behaviour, where json_encode lists the properties.
	IsJSONSerializable bool
	Constants          []constantView
}

type constantView struct{ Name, Value, Doc string }

func newNamed(in *sdk.Input, named *model.Named) *namedView {
	view := &namedView{
		Namespace: in.Package.PHP.Namespace, Name: in.Names.Type(named), Doc: escapeDoc(named.Doc),
		Deprecated: named.Deprecated, Fields: speller{in: in}.fields(named), IsJSONSerializable: in.Compat != sdk.FirstRelease,
	}
	for _, field := range view.Fields {
		if field.Secret {
			view.Secrets = append(view.Secrets, field)
		}
		if field.IsConverted {
			view.Converted = append(view.Converted, field)
		}
	}
	view.Declared = view.Converted
	// PHP lists promoted properties after declared ones, and the first release listed them all in the spec's order.
	if in.Compat == sdk.FirstRelease && len(view.Converted) > 0 {
		view.Declared = view.Fields
	}
	for _, field := range view.Declared {
		field.IsDeclared = true
	}
	for _, value := range named.Values {
		view.Constants = append(view.Constants, constantView{in.Names.Value(value), literal(named.Base, value.Value), escapeDoc(value.Doc)})
	}
	return view
}
