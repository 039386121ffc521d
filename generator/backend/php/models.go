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
	Constants                  []constantView
}

type constantView struct{ Name, Value, Doc string }

func newNamed(in *sdk.Input, named *model.Named) *namedView {
	view := &namedView{
		Namespace: in.Package.PHP.Namespace, Name: in.Names.Type(named), Doc: escapeDoc(named.Doc),
		Deprecated: named.Deprecated, Fields: speller{in: in}.fields(named),
	}
	for _, field := range view.Fields {
		if field.Secret {
			view.Secrets = append(view.Secrets, field)
		}
		if field.IsConverted {
			view.Converted = append(view.Converted, field)
		}
	}
	for _, value := range named.Values {
		view.Constants = append(view.Constants, constantView{in.Names.Value(value), literal(named.Base, value.Value), escapeDoc(value.Doc)})
	}
	return view
}
