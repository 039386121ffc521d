package php

import (
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// speller writes types as they are spelled in one place.
type speller struct {
	in *sdk.Input
	// models is what comes before the name of a model.
	models string
	// anyTime accepts mutable times as well, as a method's parameters do.
	anyTime bool
}

const modelPrefix = `Model\`

// kinds holds each kind's native type and its case in the runtime's Kind.
var kinds = map[model.Kind]struct{ native, runtime string }{
	model.String:   {"string", `Rop\Kind::String`},
	model.Bool:     {"bool", `Rop\Kind::Bool`},
	model.Int32:    {"int", `Rop\Kind::Int32`},
	model.Int64:    {"int", `Rop\Kind::Int64`},
	model.Double:   {"float", `Rop\Kind::Double`},
	model.Decimal:  {"string", `Rop\Kind::Decimal`},
	model.DateTime: {`\DateTimeImmutable`, `Rop\Kind::DateTime`},
	model.Date:     {`\DateTimeImmutable`, `Rop\Kind::Date`},
	model.Bytes:    {"string", `Rop\Kind::Bytes`},
	model.File:     {`Rop\Upload`, `Rop\Kind::File`},
	model.Object:   {"", `Rop\Kind::Object`},
	model.List:     {"array", `Rop\Kind::List`},
	model.Map:      {"array", `Rop\Kind::Map`},
	model.Any:      {"mixed", `Rop\Kind::Any`},
}

// baseKind sees through an enum, whose values are plain strings or integers so that it stays open.
func baseKind(t *model.Type) model.Kind {
	if t.Kind == model.Enum {
		return t.Named.Base
	}
	return t.Kind
}

func (s speller) class(named *model.Named) string { return s.models + s.in.Names.Type(named) }

func (s speller) native(t *model.Type) string {
	switch {
	case t.Kind == model.Object:
		return s.class(t.Named)
	case s.anyTime && (t.Kind == model.DateTime || t.Kind == model.Date):
		return `\DateTimeInterface`
	default:
		return kinds[baseKind(t)].native
	}
}

// documented returns the type for a doc comment, which can say more than the native one.
func (s speller) documented(t *model.Type) string {
	switch t.Kind {
	case model.List:
		return "list<" + s.documented(t.Elem) + ">"
	case model.Map:
		return "array<array-key, " + s.documented(t.Elem) + ">"
	case model.Enum:
		return s.class(t.Named) + "::*|" + s.native(t)
	case model.Decimal:
		return "numeric-string"
	default:
		return s.native(t)
	}
}

func (s speller) documentedOrNull(t *model.Type) string {
	if t.Kind == model.Any {
		return "mixed"
	}
	return s.documented(t) + "|null"
}

// parameter declares a parameter that may be null.
func (s speller) parameter(t *model.Type, name string) string {
	if t.Kind == model.Any {
		return "mixed $" + name
	}
	return "?" + s.native(t) + " $" + name
}

func sensitivity(t *model.Type) string {
	if t.Secret {
		return `#[\SensitiveParameter] `
	}
	return ""
}

// typeDescriptor returns the code that describes a type to the runtime.
func (s speller) typeDescriptor(t *model.Type) expression {
	described := call(`new Rop\Type`, atom(kinds[baseKind(t)].runtime))
	if t.Elem != nil {
		described.items = append(described.items, s.typeDescriptor(t.Elem))
	}
	if t.Kind == model.Object {
		described.add("class", atom(s.class(t.Named)+"::class"))
	}
	if t.DateFormat != "" {
		described.add("format", atom(quote(t.DateFormat)))
	}
	described.flag("secret", t.Secret)
	if limits := limitsDescriptor(t); len(limits.items) > 0 {
		described.add("limits", limits)
	}
	return described
}

func limitsDescriptor(t *model.Type) expression {
	described := call(`new Rop\Limits`)
	if t.Limits == nil {
		return described
	}
	bound := func(digits string, exclusive bool, inclusiveName, exclusiveName string) {
		name, literal := inclusiveName, quote(digits)
		if exclusive {
			name = exclusiveName
		}
		if kinds[baseKind(t)].native == "int" {
			literal = integer(digits)
		}
		if digits != "" {
			described.add(name, atom(literal))
		}
	}
	bound(t.Limits.Minimum, t.Limits.ExclusiveMinimum, "atLeast", "moreThan")
	bound(t.Limits.Maximum, t.Limits.ExclusiveMaximum, "atMost", "lessThan")
	if t.Limits.MinLength != nil {
		described.add("minLength", atom(strconv.Itoa(*t.Limits.MinLength)))
	}
	if t.Limits.MaxLength != nil {
		described.add("maxLength", atom(strconv.Itoa(*t.Limits.MaxLength)))
	}
	return described
}

// fieldDescriptor returns the code that describes a field to the runtime, with the defaults left out.
func (s speller) fieldDescriptor(field *model.Field, inRequest bool) expression {
	fieldType := s.typeDescriptor(field.Type)
	if len(fieldType.items) == 1 {
		fieldType = fieldType.items[0]
	}
	described := call(`new Rop\Field`, atom(quote(field.Name)), fieldType)
	described.flag("required", field.Required)
	described.flag("unsigned", field.Unsigned)
	if field.XML.Name != field.Name && (!inRequest || field.Type.Kind == model.Object) {
		described.add("xmlName", atom(quote(field.XML.Name)))
	}
	if inRequest {
		return described
	}
	if field.Type.Kind == model.List && field.XML.ItemName != field.XML.Name {
		described.add("xmlItem", atom(quote(field.XML.ItemName)))
	}
	described.flag("attribute", field.XML.Attribute)
	described.flag("wrapped", field.XML.Wrapped)
	return described
}
