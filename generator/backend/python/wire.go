package python

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// wireField is what the runtime is told of a field. Its names are literals.
type wireField struct {
	Rop, Name                                        string
	Type                                             *wireType
	Required, Nullable, Unsigned, Attribute, Wrapped bool
	XMLName, XMLItem                                 string
}

type wireType struct {
	// Constant names the runtime's ready-made type, such as STRING, if the type has nothing but a kind.
	Rop, Constant           string
	Kind, Class, DateFormat string
	Item                    *wireType
	Secret                  bool
	Limits                  *limits
}

type limits struct {
	Minimum, Maximum, MinLength, MaxLength string
	ExclusiveMinimum, ExclusiveMaximum     bool
}

func (s *scope) wireType(t *model.Type) *wireType {
	wire := &wireType{Rop: s.module("rop"), Kind: string(t.Kind), DateFormat: quoteUnless(t.DateFormat, ""), Secret: t.Secret && t.Elem == nil}
	if t.Kind == model.Enum {
		wire.Kind = string(t.Named.Base)
	}
	if t.Elem != nil {
		wire.Item = s.wireType(t.Elem)
	}
	if t.Named != nil {
		wire.Class = s.class(t.Named)
	}
	if l := t.Limits; l != nil && *l != (model.Limits{Pattern: l.Pattern}) {
		wire.Limits = &limits{l.Minimum, l.Maximum, digits(l.MinLength), digits(l.MaxLength), l.ExclusiveMinimum, l.ExclusiveMaximum}
	}
	if *wire == (wireType{Rop: wire.Rop, Kind: wire.Kind}) {
		wire.Constant = strings.ToUpper(wire.Kind)
	}
	return wire
}

func (s *scope) wireFields(owner *model.Named) []string {
	return fillEach("field", owner.Fields, func(_ int, field *model.Field) wireField {
		xml := field.XML
		wire := wireField{
			Rop: s.module("rop"), Name: quote(field.Name), Type: s.wireType(field.Type),
			Required: field.Required, Nullable: field.Nullable, Unsigned: field.Unsigned,
		}
		if !owner.IsRequest() || field.Type.Kind == model.Object {
			wire.XMLName = quoteUnless(xml.Name, field.Name)
		}
		if !owner.IsRequest() {
			wire.Attribute, wire.Wrapped = xml.Attribute, xml.Wrapped
			if field.Type.Kind == model.List {
				wire.XMLItem = quoteUnless(xml.ItemName, xml.Name)
			}
		}
		return wire
	})
}

func quoteUnless(text, fallback string) string {
	if text == fallback {
		return ""
	}
	return quote(text)
}

func digits(count *int) string {
	if count == nil {
		return ""
	}
	return strconv.Itoa(*count)
}
