package spec

import (
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// site is where a schema is written. A schema with no name of its own is named after its site.
type site struct {
	// base and segment make up the ID. They are joined only when one is needed.
	base, segment string
	name          string
	method        *model.Method
	parent        *model.Named
	// isProperty means that an x-rop-name here is the field's, not the type's.
	isProperty bool
}

func (s site) id() string {
	if s.segment == "" {
		return s.base
	}
	return s.base + "/" + openapi.EscapeSegment(s.segment)
}

func componentSite(component *openapi.Component, suffix string) site {
	return site{base: component.ID, name: component.Name + suffix}
}

// element returns the site of a list's items or a map's values.
func (s site) element() site {
	s.base, s.segment, s.isProperty = s.id()+"/~items", "", false
	return s
}

// typeOf builds one use of a schema. Binary data comes back as File, for the caller to settle.
func (b *builder) typeOf(flat layers, at site) *model.Type {
	t := &model.Type{Kind: b.kind(flat)}
	switch t.Kind {
	case model.Object:
		if t.Named = b.declare(flat, at, model.Object); t.Named.Kind != model.Object {
			return &model.Type{Kind: model.Any}
		}
	case model.List, model.Map:
		return b.container(flat, at, t)
	case model.String, model.Int32, model.Int64:
		t.Secret = flat.format() == "password"
		if flat.enum() != nil && !t.Secret {
			if enum := b.declare(flat, at, t.Kind); len(enum.Values) > 0 {
				t.Kind, t.Named = model.Enum, enum
			}
		}
	}
	b.setDateFormat(t, flat.extension(openapi.DateFormat))
	return t
}

// container builds a list or map. One that holds itself with no object between is Any.
func (b *builder) container(flat layers, at site, t *model.Type) *model.Type {
	holder, element := elementOf(flat, t.Kind)
	if element == nil {
		t.Elem = &model.Type{Kind: model.Any}
		return t
	}
	if b.holdsItself(holder.Schema, element) {
		return &model.Type{Kind: model.Any}
	}
	if holder.home != nil {
		at = componentSite(b.doc.Component(holder.home), "Item")
	}
	b.containers = append(b.containers, holder.Schema)
	inner := b.flatten(element)
	t.Elem = b.withLimits(b.typeOf(inner, at.element()), inner)
	b.containers = b.containers[:len(b.containers)-1]
	t.Secret = t.Elem.Secret || flat.format() == "password"
	b.setDateFormat(t, flat.extension(openapi.DateFormat))
	return t
}

// elementOf returns the schema of a list's items or a map's values, and the layer that has it.
func elementOf(flat layers, kind model.Kind) (holder layer, element *openapi3.Schema) {
	for _, l := range slices.Backward(flat) {
		if kind == model.List && l.Items != nil {
			return l, l.Items.Value
		}
		if kind == model.Map && l.AdditionalProperties.Schema != nil {
			return l, l.AdditionalProperties.Schema.Value
		}
	}
	return layer{}, nil
}

// holdsItself reports whether a list or map contains itself with no object between. It also reports true, after a
// fault, for lists and maps that are nested too deeply.
func (b *builder) holdsItself(container, element *openapi3.Schema) bool {
	var inner []*openapi3.Schema
	for len(b.containers)+len(inner) < source.MaxDepth {
		flat := b.flatten(element)
		holder, next := elementOf(flat, b.kind(flat))
		if holder.Schema == container || next != nil && !b.chargeWork(container, 1) {
			return true
		}
		if next == nil || slices.Contains(inner, holder.Schema) {
			return false
		}
		inner, element = append(inner, holder.Schema), next
	}
	b.diags.Faultf(b.at(container), "lists and maps are nested here to over the limit of %d levels; flatten them", source.MaxDepth)
	return true
}

func (b *builder) setDateFormat(t *model.Type, format *source.Node) {
	if format == nil {
		return
	}
	if leaf := t.Leaf(); leaf.Kind == model.Date || leaf.Kind == model.DateTime {
		leaf.DateFormat = profile.CheckDateFormat(format, format.Text, b.diags)
		if leaf.Kind == model.Date && profile.HasOffset(leaf.DateFormat) {
			b.diags.Faultf(format.At(), "a date has no offset; remove it from the format, or write format: date-time")
		}
		return
	}
	b.diags.Warnf(format.KeyAt(), "date formats with no effect",
		"%s has no effect here; give the schema type: string and format: date or date-time", openapi.DateFormat)
}

// definingSchema returns the named schema that a use merely wraps, or else the schema itself.
func (b *builder) definingSchema(schema *openapi3.Schema) *openapi3.Schema {
	if component := b.doc.Component(schema); component != nil && !component.Alias || openapi.AddsShape(schema) {
		return schema
	}
	var wrapped *openapi3.Schema
	for _, part := range schema.AllOf {
		p := part.Value
		if b.doc.Component(p) == nil && !openapi.AddsShape(p) && len(p.AllOf) == 0 {
			continue
		}
		if wrapped != nil {
			return schema
		}
		wrapped = p
	}
	if wrapped != nil {
		if inner := b.definingSchema(wrapped); b.doc.Component(inner) != nil {
			return inner
		}
	}
	return schema
}

// declare returns the object, or the enum with values of a kind, that the layers describe.
func (b *builder) declare(flat layers, at site, kind model.Kind) *model.Named {
	schema := b.definingSchema(flat[len(flat)-1].Schema)
	var home *openapi3.Schema
	if component := b.doc.Component(schema); component != nil {
		home, at = schema, componentSite(component, "")
	}
	id := at.id()
	if named := b.named[id]; named != nil {
		return named
	}
	if home != nil && schema != flat[len(flat)-1].Schema {
		flat = b.flatten(schema)
		if kind != model.Object {
			kind = b.kind(flat)
		}
	}
	own := flat.within(home)
	named := &model.Named{
		ID: id, Kind: model.Object, Name: at.name, Method: at.method, Parent: at.parent,
		Doc: b.describe(own), Deprecated: own.deprecated() && !at.isProperty, XMLName: own.xmlName(), At: b.at(schema),
	}
	if !at.isProperty {
		named.Rename = own.rename()
	}
	b.named[id] = named
	if kind == model.Object {
		b.unfilled = append(b.unfilled, unfilledObject{named: named, layers: flat})
	} else {
		named.Kind, named.Base, named.Values = model.Enum, kind, b.enumValues(flat.enum(), kind)
	}
	return named
}

// owner returns the declaration of the named schema that a property is written in.
func (b *builder) owner(home *openapi3.Schema) *model.Named {
	if named := b.named[b.doc.Component(home).ID]; named != nil {
		return named
	}
	return b.declare(b.flatten(home), site{}, model.Object)
}

// asBytes turns binary data that can't be an upload into bytes, and reports whether there was any.
func asBytes(t *model.Type) bool {
	leaf := t.Leaf()
	if leaf.Kind != model.File {
		return false
	}
	leaf.Kind = model.Bytes
	return true
}

// firstOf returns the first example that is set. Examples can't be compared as cmp.Or would.
func firstOf(example, other any) any {
	if example != nil {
		return example
	}
	return other
}
