package crosscheck

import (
	"maps"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// listedSchemas compares the schemas of the main file's components, used or not.
func (c *comparison) listedSchemas() {
	ours := map[string]*openapi3.SchemaRef{}
	for _, ref := range c.ours.Components.Schemas {
		if component := c.ours.Component(ref.Value); c.isInMainFile(ref.Value) && (component.Alias || ours[component.ID] == nil) {
			ours[component.ID] = ref
		}
	}
	theirs := orZero(c.theirs.Components).Schemas
	for _, name := range slices.Sorted(maps.Keys(theirs)) {
		// The converter lists shared form parameters here too.
		if c.theirs.swagger == nil || c.theirs.swagger.Definitions[name] != nil {
			c.schemaRef("schema "+name, ours["schemas/"+openapi.EscapeSegment(name)], theirs[name])
		}
	}
}

func (c *comparison) isInMainFile(schema *openapi3.Schema) bool {
	return c.ours.Node(schema).Path() == c.ours.Node(c.ours.T).Path()
}

func (c *comparison) schemaRef(where string, ours, theirs *openapi3.SchemaRef) {
	switch {
	case !both(c, where, ours, theirs) || !c.first(ours.Value, theirs):
	case theirs.Ref == "":
		c.equal(where+" $ref", ours.Ref, "")
		c.schema(where, ours.Value, orZero(theirs.Value))
	case ours.Ref == "":
		c.extendedRef(where, ours.Value, theirs)
	default:
		c.equal(where+" beside $ref", map[string]any{}, beside(theirs))
		c.target(where, ours.Value, theirs)
	}
}

// beside returns the keys that stand beside a $ref.
func beside(ref *openapi3.SchemaRef) map[string]any {
	written, _ := ref.MarshalYAML()
	keys := map[string]any{}
	if members, isMap := written.(map[string]any); isMap {
		maps.Copy(keys, members)
	}
	delete(keys, "$ref")
	return keys
}

// Intended: a $ref with keys beside it, or with a name of its own, is a schema of those keys with
// the target first in its allOf. kin-openapi merges the two in 3.1 and ignores the keys before that.
func (c *comparison) extendedRef(where string, ours *openapi3.Schema, theirs *openapi3.SchemaRef) {
	if !c.equal(where+" is a $ref", len(ours.AllOf) > 0 && ours.AllOf[0].Ref != "", true) {
		return
	}
	c.target(where, ours.AllOf[0].Value, theirs)
	if c.theirs.swagger != nil {
		return // The converter drops the keys.
	}
	var keys openapi3.Schema
	c.equal(where+" beside $ref", nil, convert(beside(theirs), &keys))
	c.schemaWithParts(where, ours, &keys, ours.AllOf[1:])
}

func (c *comparison) target(where string, ours *openapi3.Schema, theirs *openapi3.SchemaRef) {
	if name, entry := c.theirs.listed(theirs); entry != nil && c.isInMainFile(ours) {
		c.equal(where+" $ref", c.ours.Component(ours).Name, name)
		c.schemaRef("schema "+name, &openapi3.SchemaRef{Value: ours}, entry)
		return
	}
	// kin-openapi keeps only the end of a chain of references that leads elsewhere.
	for c.ours.Component(ours).Alias {
		ours = ours.AllOf[0].Value
	}
	if c.first(ours, theirs.Value) {
		c.schema(where+" "+theirs.Ref, ours, orZero(theirs.Value))
	}
}

func (c *comparison) schema(where string, ours, theirs *openapi3.Schema) {
	c.schemaWithParts(where, ours, theirs, ours.AllOf)
}

var (
	sameInSchemas = names(`Title Description Format Pattern ContentEncoding ContentMediaType Deprecated ReadOnly Default
		MinLength MaxLength MinItems MaxItems`)
	otherInSchemas = names("Extensions Type Enum Example XML Required Properties AdditionalProperties Items AllOf OneOf")
)

func (c *comparison) schemaWithParts(where string, ours, written *openapi3.Schema, parts openapi3.SchemaRefs) {
	theirs := simplified(*written)
	fields(c, where, ours, theirs, sameInSchemas, otherInSchemas)
	c.extensions(where, ours.Extensions, theirs.Extensions, valueExtensions...)
	c.example(where, ours.Example, theirs.Example, nil, theirs.Extensions)
	eachItem(c, where+" type", ours.Type.Slice(), theirs.Type.Slice(), c.text)
	eachItem(c, where+" required", ours.Required, theirs.Required, c.text)
	eachItem(c, where+" enum", ours.Enum, theirs.Enum, func(where string, ours, theirs any) { c.equal(where, ours, theirs) })
	if both(c, where+" xml", ours.XML, theirs.XML) {
		fields(c, where+" xml", ours.XML, theirs.XML, names("Name Attribute Wrapped"), nil)
	}
	eachItem(c, where+" bounds", ourBounds(c.ours.Bounds(ours)), theirBounds(theirs), func(where string, ours, theirs bound) { c.equal(where, ours, theirs) })
	eachMember(c, where+" property", ours.Properties, theirs.Properties, c.schemaRef)
	c.additional(where+" additionalProperties", ours.AdditionalProperties, theirs.AdditionalProperties)
	c.schemaRef(where+" items", ours.Items, theirs.Items)
	eachItem(c, where+" allOf", parts, theirs.AllOf, c.schemaRef)
	eachItem(c, where+" oneOf", ours.OneOf, theirs.OneOf, c.schemaRef)
}

func (c *comparison) additional(where string, ours, theirs openapi3.AdditionalProperties) {
	// Intended: {} is true.
	if ours.Schema == nil && theirs.Schema != nil && hasOnly(theirs.Schema) {
		theirs = openapi3.AdditionalProperties{Has: new(true)}
	}
	c.equal(where, ours.Has, theirs.Has)
	c.schemaRef(where, ours.Schema, theirs.Schema)
}

type bound struct {
	Value            float64
	Upper, Exclusive bool
}

func ourBounds(exact []openapi.Bound) (bounds []bound) {
	for _, b := range exact {
		value, _ := b.Value.Float64()
		bounds = append(bounds, bound{value, b.Upper, b.Exclusive})
	}
	return bounds
}

func theirBounds(schema *openapi3.Schema) (bounds []bound) {
	add := func(limit *float64, exclusive openapi3.ExclusiveBound, upper bool) {
		if limit != nil {
			bounds = append(bounds, bound{*limit, upper, *orZero(exclusive.Bool)})
		}
		if exclusive.Value != nil {
			bounds = append(bounds, bound{*exclusive.Value, upper, true})
		}
	}
	add(schema.Min, schema.ExclusiveMin, false)
	add(schema.Max, schema.ExclusiveMax, true)
	return bounds
}
