package python

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// wireField is what the runtime is told of a field. Its names are literals.
type wireField struct {
	Rop, Name string
	Type      *wireType
	// Options is nil where all have their defaults, as most do, which spares the template their tests.
	Options *fieldOptions
}

type fieldOptions struct {
	Required, Unsigned, Attribute, Wrapped bool
	XMLName, XMLItem                       string
}

type wireType struct {
	// Constant is set where the runtime has the type ready, since its kind says all.
	Rop, Constant           string
	Kind, Class, DateFormat string
	Item                    *wireType
	Secret                  bool
	Limits                  *model.Limits
}

func (s *scope) wireType(t *model.Type) *wireType {
	wire := &wireType{Rop: s.module("rop"), Kind: string(t.Kind), DateFormat: t.DateFormat, Secret: t.Secret && t.Elem == nil}
	if t.Kind == model.Enum {
		wire.Kind = string(t.Named.Base)
	}
	if t.Elem != nil {
		wire.Item = s.wireType(t.Elem)
	}
	if t.Named != nil {
		wire.Class = s.class(t.Named)
	}
	if t.Limits != nil && *t.Limits != (model.Limits{Pattern: t.Limits.Pattern}) {
		wire.Limits = t.Limits
	}
	if *wire == (wireType{Rop: wire.Rop, Kind: wire.Kind}) {
		wire.Constant = strings.ToUpper(wire.Kind)
	}
	return wire
}

func (s *scope) wireFields(owner *model.Named) []wireField {
	fields := make([]wireField, len(owner.Fields))
	for i, field := range owner.Fields {
		options, xml := fieldOptions{Required: field.Required, Unsigned: field.Unsigned}, field.XML
		if xml.Name != field.Name && (!owner.IsRequest() || field.Type.Kind == model.Object) {
			options.XMLName = quote(xml.Name)
		}
		if !owner.IsRequest() {
			options.Attribute, options.Wrapped = xml.Attribute, xml.Wrapped
			if field.Type.Kind == model.List && xml.ItemName != xml.Name {
				options.XMLItem = quote(xml.ItemName)
			}
		}
		fields[i] = wireField{Rop: s.module("rop"), Name: quote(field.Name), Type: s.wireType(field.Type)}
		if options != (fieldOptions{}) {
			fields[i].Options = new(options)
		}
	}
	return fields
}
