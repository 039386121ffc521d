package php

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// class is what every generated class has.
type class struct {
	Namespace, Name, Doc string
}

type modelClass struct {
	class
	// Properties and Fields are whole lines of code.
	Properties, Fields []string
	// Secrets is the statement that masks the passwords, if there are any.
	Secrets string
}

type enumClass struct {
	class
	Constants []string
}

func namedClass(in *sdk.Input, named *model.Named, note string) class {
	var doc docBlock
	doc.paragraph(named.Doc)
	doc.paragraph(note)
	if named.Deprecated {
		doc.tag("@deprecated", "")
	}
	return class{Namespace: in.Package.PHP.Namespace, Name: in.Names.Type(named), Doc: doc.String()}
}

func newModel(in *sdk.Input, named *model.Named) modelClass {
	spell := speller{in: in}
	data := modelClass{class: namedClass(in, named, "")}
	var secrets []expression
	for i, name := range in.Names.Fields(named) {
		field := named.Fields[i]
		data.Properties = append(data.Properties, propertyDoc(spell, field)+indentation(2)+
			sensitivity(field.Type)+"public readonly "+spell.parameter(field.Type, name)+" = null,")
		data.Fields = append(data.Fields, spell.fieldDescriptor(field, false).after(quote(name)+" => ").lines(3)+",")
		if field.Type.Secret {
			secrets = append(secrets, atom(quote(name)+" => '***'"))
		}
	}
	if len(secrets) > 0 {
		data.Secrets = call("return array_replace", atom("get_object_vars($this)"), array(secrets...)).lines(2) + ";"
	}
	return data
}

func propertyDoc(spell speller, field *model.Field) string {
	doc := docBlock{level: 2}
	doc.paragraph(fieldText(field))
	if spell.documented(field.Type) != spell.native(field.Type) {
		doc.tag("@var "+spell.documentedOrNull(field.Type), "")
	}
	if field.Deprecated {
		doc.tag("@deprecated", "")
	}
	return doc.String()
}

// fieldText joins a field's description and notes, and says what its PHP type can't.
func fieldText(field *model.Field) string {
	parts := []string{sdk.Clean(field.Doc)}
	if field.Required {
		parts = append(parts, "Required.")
	}
	if field.Type.Kind == model.Date {
		parts = append(parts, "Only the day counts.")
	}
	if field.Type.Kind == model.Bytes {
		parts = append(parts, "Raw bytes.")
	}
	return strings.Join(append(parts, sdk.FieldNotes(field)...), " ")
}

func newEnum(in *sdk.Input, named *model.Named) enumClass {
	data := enumClass{class: namedClass(in, named, "These are the known values. The gateway may send and accept others.")}
	for _, value := range named.Values {
		doc := docBlock{level: 1}
		doc.paragraph(value.Doc)
		literal := integer(value.Value)
		if named.Base == model.String {
			literal = quote(value.Value)
		}
		data.Constants = append(data.Constants,
			doc.String()+indentation(1)+"public const "+in.Names.Value(value)+" = "+literal+";")
	}
	return data
}
