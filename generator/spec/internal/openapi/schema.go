package openapi

import (
	"math/big"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/source"
)

// Bound is a minimum or a maximum.
type Bound struct {
	Value            *big.Rat
	Upper, Exclusive bool
}

func (d *decoder) newSchema(node *source.Node) *openapi3.Schema {
	d.schemas++
	if d.schemas > maxSchemas {
		d.reportOverLimit(node, maxSchemas, "schemas")
	}
	schema := &openapi3.Schema{}
	d.nodes[schema] = node
	return schema
}

// schema decodes a schema written in place. A $ref with keys beside it becomes an allOf of one.
func (d *decoder) schema(node *source.Node) *openapi3.SchemaRef {
	if ref := node.Get("$ref"); ref != nil && len(node.Children) == 1 {
		return d.schemaRef(ref)
	}
	schema := d.newSchema(node)
	d.fillChecked(schema, node)
	return &openapi3.SchemaRef{Value: schema}
}

func (d *decoder) schemaRef(ref *source.Node) *openapi3.SchemaRef {
	restore := d.reportTo(&d.scratch)
	found, ok := d.resolve(ref, "schemas")
	restore()
	if ok {
		return d.hoist(found, "schemas").bareRef.(*openapi3.SchemaRef)
	}
	faults := d.scratch.Faults
	d.scratch.Faults = nil
	return &openapi3.SchemaRef{Value: d.undefinedModel(ref, faults)}
}

func (d *decoder) fillNamed(schema *openapi3.Schema) {
	node := d.nodes[schema]
	d.fillChecked(schema, node)
	d.components[schema].Alias = node.Get("$ref") != nil && len(schema.AllOf) == 1 && !AddsShape(schema) && schema.Extensions[Rename] == nil
}

// AddsShape reports whether a schema says more about its values' form than its allOf does.
func AddsShape(schema *openapi3.Schema) bool {
	return len(schema.Properties) > 0 || len(schema.Required) > 0 || len(schema.Enum) > 0 || schema.Items != nil
}

func (d *decoder) fillChecked(schema *openapi3.Schema, node *source.Node) {
	switch {
	case d.overLimit, node.Kind == source.Bool, node.Kind == source.List && len(node.Children) == 0:
	case typeNames[node.Text] != nil:
		d.diags.Faultf(node.At(), "a schema must be a mapping; write {type: %s}", node.Text)
	case d.isMapping(node, schemaObject):
		schema.Extensions = d.members(node, schemaObject)
		d.fill(schema, node)
	}
}

func (d *decoder) fill(schema *openapi3.Schema, node *source.Node) {
	schema.Title, schema.Description = d.text(node, "title"), d.text(node, "description")
	schema.Format, schema.Pattern = d.text(node, "format"), d.text(node, "pattern")
	schema.ContentEncoding, schema.ContentMediaType = d.text(node, "contentEncoding"), d.text(node, "contentMediaType")
	schema.Deprecated, schema.ReadOnly = d.flag(node, "deprecated"), d.flag(node, "readOnly")
	schema.Default, schema.Example = d.value(node.Get("default")), d.example(node)
	schema.XML = d.xml(d.mapping(node, "xml"))
	d.fillType(schema, node)
	d.fillEnum(schema, node)
	d.fillLimits(schema, node)
	d.fillProperties(schema, node)
	d.fillParts(schema, node)
	if items := present(node, "items"); items != nil && items.Kind != source.List && node.Get("prefixItems") == nil {
		schema.Items = d.schema(items)
	}
	if len(schema.Properties)+len(schema.AllOf)+len(schema.OneOf) > 0 || schema.Items != nil || schema.AdditionalProperties.Schema != nil {
		d.parentSchemas++
		if d.parentSchemas > maxParentSchemas {
			d.reportOverLimit(node, maxParentSchemas, "schemas that hold others")
		}
	}
}

// fillEnum keeps the values as nodes, whose text is exact.
func (d *decoder) fillEnum(schema *openapi3.Schema, node *source.Node) {
	if constant := present(node, "const"); constant != nil {
		schema.Enum = []any{constant}
		return
	}
	for value := range d.list(node, "enum").All {
		schema.Enum = append(schema.Enum, value)
	}
}

func (d *decoder) fillLimits(schema *openapi3.Schema, node *source.Node) {
	if least := d.count(node, "minLength"); least != nil {
		schema.MinLength = *least
	}
	if least := d.count(node, "minItems"); least != nil {
		schema.MinItems = *least
	}
	schema.MaxLength, schema.MaxItems = d.count(node, "maxLength"), d.count(node, "maxItems")
	d.addBounds(schema, present(node, "minimum"), present(node, "exclusiveMinimum"), false)
	d.addBounds(schema, present(node, "maximum"), present(node, "exclusiveMaximum"), true)
}

// addBounds takes exclusive as a flag, as in OpenAPI 3.0, or as a bound of its own, as in 3.1.
func (d *decoder) addBounds(schema *openapi3.Schema, plain, exclusive *source.Node, upper bool) {
	add := func(node *source.Node, isExclusive bool) {
		if node == nil || strings.EqualFold(strings.TrimLeft(node.Text, "+-"), ".inf") {
			return
		}
		if value := ParseNumber(node.Text); value != nil {
			d.bounds[schema] = append(d.bounds[schema], Bound{Value: value, Upper: upper, Exclusive: isExclusive})
		} else {
			d.wrongType(node, "a number of at most 1,000 digits")
		}
	}
	flag, isFlag := boolean(exclusive)
	add(plain, flag)
	if !isFlag {
		add(exclusive, true)
	}
}

func (d *decoder) fillProperties(schema *openapi3.Schema, node *source.Node) {
	if _, isFlag := boolean(node.Get("required")); !isFlag {
		schema.Required = d.texts(node, "required")
	}
	if properties := d.mapping(node, "properties"); properties != nil {
		schema.Properties = make(openapi3.Schemas, len(properties.Children))
		for property := range properties.All {
			if !d.isProperty(property) {
				continue
			}
			schema.Properties[property.Key] = d.schema(property)
			if required, _ := boolean(property.Get("required")); required {
				schema.Required = append(schema.Required, property.Key)
			}
		}
	}
	if additional := present(node, "additionalProperties"); additional != nil {
		if allowed, isFlag := boolean(additional); isFlag {
			schema.AdditionalProperties.Has = &allowed
		} else if additional.Kind == source.Map && len(additional.Children) == 0 {
			schema.AdditionalProperties.Has = new(true)
		} else {
			schema.AdditionalProperties.Schema = d.schema(additional)
		}
	}
}

func (d *decoder) isProperty(node *source.Node) bool {
	switch {
	case node.Key == "":
		d.diags.Faultf(node.KeyAt(), "a property needs a name; give this one its name on the wire")
	case node.IsScalar() && nearExtension(node.Key, schemaObject) != "":
		d.diags.Faultf(node.KeyAt(), "%s stands among the properties; indent it under the property that it is for", node.Key)
	case node.IsScalar() && node.Key == "$ref":
		d.diags.Faultf(node.KeyAt(), "$ref stands among the properties; to take in another schema's properties, list it under allOf")
	default:
		return true
	}
	return false
}

func (d *decoder) fillParts(schema *openapi3.Schema, node *source.Node) {
	if ref := node.Get("$ref"); ref != nil {
		schema.AllOf = append(schema.AllOf, d.schemaRef(ref))
	}
	for part := range d.list(node, "allOf").All {
		schema.AllOf = append(schema.AllOf, d.schema(part))
	}
	for _, key := range []string{"oneOf", "anyOf"} {
		var choices openapi3.SchemaRefs
		hasShape, hasNull := false, false
		for choice := range d.list(node, key).All {
			if kind := choice.Get("type"); kind != nil && (kind.Kind == source.Null || kind.Text == openapi3.TypeNull) {
				hasNull = true
				continue
			}
			choices = append(choices, d.schema(choice))
			hasShape = hasShape || choice.Get("required") == nil || len(choice.Children) > 1
		}
		if hasNull && len(choices) == 1 {
			// This is how OpenAPI 3.1 spells nullable.
			schema.AllOf = append(schema.AllOf, choices[0])
		} else if hasShape {
			schema.OneOf = append(schema.OneOf, choices...)
			for choice := range node.Get(key).All {
				if mark := choice.Get(IgnoreSign); IsTrue(mark) {
					d.diags.Warnf(mark.KeyAt(), TopicIdleMarks, "%s has no effect on one choice of %s; put it beside %s", IgnoreSign, key, key)
				}
			}
		}
	}
}

func (d *decoder) xml(node *source.Node) *openapi3.XML {
	if node == nil {
		return nil
	}
	d.members(node, xmlObject)
	if d.text(node, "namespace") != "" || d.text(node, "prefix") != "" {
		d.diags.Warnf(node.KeyAt(), "XML namespaces that are not written",
			"XML namespaces and prefixes are not written; if the gateway needs this one, call it with the json format")
	}
	xml := &openapi3.XML{Name: d.text(node, "name"), Attribute: d.flag(node, "attribute"), Wrapped: d.flag(node, "wrapped")}
	if kind := node.Get("nodeType"); kind != nil && d.is32 {
		xml.Attribute, xml.Wrapped = kind.Text == "attribute", kind.Text == "element"
		if kind.Text == "text" || kind.Text == "cdata" {
			d.diags.Warnf(kind.At(), topicBeyond31, "nodeType: %s is not read, so this is an element; if the gateway needs it, call it with the json format", kind.Text)
		}
	}
	return xml
}
