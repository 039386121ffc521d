package spec

import (
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// layer is one of the schemas that $ref and allOf put together.
type layer struct {
	*openapi3.Schema
	// home is the named schema that it is written in, or nil if it is written at the place of use.
	home *openapi3.Schema
}

// layers is a flattened schema. What is included comes first, so a later layer is more specific.
type layers []layer

func (b *builder) flatten(schema *openapi3.Schema) layers {
	var flat layers
	seen := map[*openapi3.Schema]bool{}
	var visit func(schema, home *openapi3.Schema)
	visit = func(schema, home *openapi3.Schema) {
		if b.doc.Component(schema) != nil {
			home = schema
		}
		if len(schema.AllOf) > 0 && b.chargeWork(schema, len(schema.AllOf)) {
			for _, part := range schema.AllOf {
				if !seen[part.Value] {
					seen[part.Value] = true
					visit(part.Value, home)
				}
			}
		}
		b.noteFlaw(b.doc.Flaw(schema))
		flat = append(flat, layer{Schema: schema, home: home})
	}
	visit(schema, nil)
	return flat
}

// last returns the most specific value that is set.
func last[T comparable](flat layers, get func(layer) T) T {
	var unset T
	for _, l := range slices.Backward(flat) {
		if value := get(l); value != unset {
			return value
		}
	}
	return unset
}

// within returns the layers that are written in a named schema or, for nil, at the place of use.
func (flat layers) within(home *openapi3.Schema) layers {
	isElsewhere := func(l layer) bool { return l.home != home }
	if !slices.ContainsFunc(flat, isElsewhere) {
		return flat
	}
	return slices.DeleteFunc(slices.Clone(flat), isElsewhere)
}

func (flat layers) extension(key string) *source.Node {
	return last(flat, func(l layer) *source.Node { return openapi.Extension(l.Extensions, key) })
}

func (flat layers) rename() string {
	return last(flat, func(l layer) string { return openapi.Text(l.Extensions, openapi.Rename) })
}

func (flat layers) deprecated() bool { return last(flat, func(l layer) bool { return l.Deprecated }) }

func (flat layers) format() string { return last(flat, func(l layer) string { return l.Format }) }

func (flat layers) enum() *openapi3.Schema {
	return last(flat, func(l layer) *openapi3.Schema {
		if len(l.Enum) == 0 {
			return nil
		}
		return l.Schema
	})
}

func (flat layers) defaultValue() any {
	for _, l := range slices.Backward(flat) {
		if l.Default != nil {
			return l.Default
		}
	}
	return nil
}

func (flat layers) example() any {
	for _, l := range slices.Backward(flat) {
		if l.Example != nil {
			return l.Example
		}
	}
	return nil
}

// describe returns a schema's description or else its title, unless that only repeats the schema's name.
func (b *builder) describe(flat layers) string {
	return last(flat, func(l layer) string {
		if l.Description != "" || l.Title == "" {
			return l.Description
		}
		if component := b.doc.Component(l.Schema); component != nil && component.Name == l.Title {
			return ""
		}
		return l.Title
	})
}

// hasForm reports whether a schema says what its values are, beyond notes and limits.
func hasForm(s *openapi3.Schema) bool {
	return s.Type != nil || openapi.AddsShape(s) || len(s.AllOf)+len(s.OneOf) > 0 || s.Properties != nil || s.AdditionalProperties.Schema != nil
}

// kind returns the kind of value that the layers describe. For an enum, that is the kind of its values.
func (b *builder) kind(flat layers) model.Kind {
	name, format := b.typeName(flat), flat.format()
	isStructure := name == openapi3.TypeObject || name == ""
	if isStructure && last(flat, func(l layer) bool { return len(l.OneOf) > 0 }) {
		return model.Any
	}
	switch name {
	case openapi3.TypeString:
		return stringKind(flat, format)
	case openapi3.TypeBoolean:
		return model.Bool
	case openapi3.TypeInteger:
		if format == "int32" {
			return model.Int32
		}
		return model.Int64
	case openapi3.TypeNumber:
		if format == "decimal" {
			return model.Decimal
		}
		return model.Double
	case openapi3.TypeArray:
		return model.List
	case openapi3.TypeObject:
		return objectKind(flat)
	default:
		return model.Any
	}
}

func stringKind(flat layers, format string) model.Kind {
	encoding := last(flat, func(l layer) string { return l.ContentEncoding })
	media := last(flat, func(l layer) string { return l.ContentMediaType })
	switch {
	case format == "date-time":
		return model.DateTime
	case format == "date":
		return model.Date
	case format == "binary":
		return model.File
	case format == "byte", encoding == "base64":
		return model.Bytes
	case encoding == "" && media != "" && !isStructuredMedia(media) && !strings.HasPrefix(media, "text/"):
		return model.File
	default:
		return model.String
	}
}

func objectKind(flat layers) model.Kind {
	allowed := last(flat, func(l layer) *bool { return l.AdditionalProperties.Has })
	switch {
	case last(flat, func(l layer) bool { return len(l.Properties) > 0 }):
		return model.Object
	case last(flat, func(l layer) bool { return l.AdditionalProperties.Schema != nil }):
		return model.Map
	case allowed != nil && !*allowed, allowed == nil && last(flat, func(l layer) bool { return l.Properties != nil }):
		return model.Object
	default:
		return model.Any
	}
}

// severalTypes is the type name of a schema that allows more than one.
const severalTypes = "several"

// typeName returns the type that the layers declare, or else the one that they imply, or "".
func (b *builder) typeName(flat layers) string {
	name := ""
	for _, l := range flat {
		if l.Type == nil {
			continue
		}
		own := (*l.Type)[0]
		if len(*l.Type) > 1 {
			own = severalTypes
		}
		switch {
		case name == "", name == severalTypes, name == openapi3.TypeNumber && own == openapi3.TypeInteger:
			name = own
		case own == name, own == severalTypes, name == openapi3.TypeInteger && own == openapi3.TypeNumber:
		case own == openapi3.TypeObject && l.home == nil && !openapi.AddsShape(l.Schema):
			// Some exporters write type: object beside every $ref.
		default:
			b.diags.Faultf(b.at(flat[len(flat)-1].Schema), "this schema is both %s and %s by way of allOf or $ref; keep one of the types", name, own)
			return ""
		}
	}
	if name != "" {
		return name
	}
	return last(flat, impliedType)
}

func impliedType(l layer) string {
	switch {
	case l.Properties != nil, l.AdditionalProperties.Schema != nil:
		return openapi3.TypeObject
	case l.Items != nil:
		return openapi3.TypeArray
	case len(l.Enum) > 0:
		return enumType(l.Enum)
	case l.ContentMediaType != "", l.ContentEncoding != "":
		return openapi3.TypeString
	}
	switch l.Format {
	case "int32", "int64":
		return openapi3.TypeInteger
	case "float", "double", "decimal":
		return openapi3.TypeNumber
	case "binary", "byte", "date", "date-time", "password":
		return openapi3.TypeString
	default:
		return ""
	}
}
