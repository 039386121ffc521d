package php

import (
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// speller writes PHP types for one namespace and one use.
type speller struct {
	in *sdk.Input
	// models is the namespace prefix of a model's class, and is empty inside that namespace.
	models string
	// isArgument widens the types to what a caller may pass: mutable times, and arrays for models.
	isArgument bool
}

const modelPrefix = `Model\`

// kinds holds each kind's native type and its case in the runtime's Kind.
var kinds = map[model.Kind]struct{ native, runtime string }{
	model.String:   {"string", "String"},
	model.Bool:     {"bool", "Bool"},
	model.Int32:    {"int", "Int32"},
	model.Int64:    {"int", "Int64"},
	model.Double:   {"float", "Double"},
	model.Decimal:  {"string", "Decimal"},
	model.DateTime: {`\DateTimeImmutable`, "DateTime"},
	model.Date:     {`\DateTimeImmutable`, "Date"},
	model.Bytes:    {"string", "Bytes"},
	model.File:     {`Rop\Upload`, "File"},
	model.Object:   {"", "Object"},
	model.List:     {"array", "List"},
	model.Map:      {"array", "Map"},
	model.Any:      {"mixed", "Any"},
}

// baseKind returns an enum's underlying kind. An enum's values are plain strings or integers, so unknown ones are kept.
func baseKind(t *model.Type) model.Kind {
	if t.Kind == model.Enum {
		return t.Named.Base
	}
	return t.Kind
}

func (s speller) class(named *model.Named) string {
	return s.models + s.in.Names.Type(named)
}

func (s speller) native(t *model.Type) string {
	switch {
	case t.Kind == model.Object && s.isArgument:
		return s.class(t.Named) + "|array"
	case t.Kind == model.Object:
		return s.class(t.Named)
	case s.isArgument && isTime(t):
		return `\DateTimeInterface`
	default:
		return kinds[baseKind(t)].native
	}
}

// nullable returns the native type of a variable, which may always be unset.
func (s speller) nullable(t *model.Type) string {
	switch native := s.native(t); {
	case t.Kind == model.Any:
		return native
	case t.Kind == model.Object && s.isArgument:
		return native + "|null"
	default:
		return "?" + native
	}
}

func isTime(t *model.Type) bool { return t.Kind == model.DateTime || t.Kind == model.Date }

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
	case model.Object:
		if s.isArgument {
			return s.native(t) + "<string, mixed>"
		}
		return s.native(t)
	default:
		return s.native(t)
	}
}

// typeView describes a type to the runtime.
type typeView struct {
	Kind, Class, Format string
	Secret              bool
	Item                *typeView
	Limits              *limitsView
}

type limitsView struct {
	Minimum, Maximum, MinLength, MaxLength string
	ExclusiveMinimum, ExclusiveMaximum     bool
}

func (s speller) describe(t *model.Type) *typeView {
	view := &typeView{Kind: kinds[baseKind(t)].runtime, Secret: t.Secret}
	if t.DateFormat != "" {
		view.Format = quote(t.DateFormat)
	}
	if t.Elem != nil {
		view.Item = s.describe(t.Elem)
	}
	if t.Kind == model.Object {
		view.Class = s.class(t.Named)
	}
	if l := t.Limits; l != nil && (l.Minimum != "" || l.Maximum != "" || l.MinLength != nil || l.MaxLength != nil) {
		view.Limits = &limitsView{
			bound(t, l.Minimum), bound(t, l.Maximum), length(l.MinLength), length(l.MaxLength), l.ExclusiveMinimum, l.ExclusiveMaximum,
		}
	}
	return view
}

func bound(t *model.Type, digits string) string {
	if digits == "" {
		return ""
	}
	return literal(baseKind(t), digits)
}

func length(count *int) string {
	if count == nil {
		return ""
	}
	return strconv.Itoa(*count)
}
