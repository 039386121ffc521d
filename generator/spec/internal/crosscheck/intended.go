package crosscheck

import (
	"math"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"
)

// simplified makes the changes to kin-openapi's schema that our decoder is meant to make.
func simplified(schema openapi3.Schema) *openapi3.Schema {
	// Intended: null is no type, since any field may be unset, and file is Swagger's binary string.
	types := slices.DeleteFunc(slices.Clone(schema.Type.Slice()), func(name string) bool { return name == openapi3.TypeNull })
	if i := slices.Index(types, "file"); i >= 0 {
		types[i], schema.Format = openapi3.TypeString, "binary"
	}
	// Intended: Springfox's long is an integer, and its ref is no type.
	if i := slices.Index(types, "long"); i >= 0 {
		types[i], schema.Format = openapi3.TypeInteger, "int64"
	}
	types = slices.DeleteFunc(types, func(name string) bool { return name == "ref" })
	schema.Type = new(openapi3.Types(types))
	// Intended: const is an enum of one.
	if schema.Const != nil {
		schema.Enum = []any{schema.Const}
	}
	// Intended: the first of examples stands in for example.
	if schema.Example == nil && len(schema.Examples) > 0 {
		schema.Example = schema.Examples[0]
	}
	// Intended: a limit beyond an int32 is none, since no value could reach it.
	for _, limit := range []**uint64{&schema.MaxLength, &schema.MaxItems} {
		if *orZero(*limit) > math.MaxInt32 {
			*limit = nil
		}
	}
	// Intended: items says nothing of a tuple's first items, so we leave it out.
	if len(schema.PrefixItems) > 0 {
		schema.Items = nil
	}
	simplifyChoices(&schema)
	return &schema
}

// Intended: anyOf is oneOf. A choice between null and one schema is that schema, and choices that
// only say what is required are left out.
func simplifyChoices(schema *openapi3.Schema) {
	lists := []openapi3.SchemaRefs{schema.OneOf, schema.AnyOf}
	schema.OneOf = nil
	for _, written := range lists {
		choices := slices.DeleteFunc(slices.Clone(written), func(choice *openapi3.SchemaRef) bool {
			return choice.Ref == "" && choice.Value.Type.Is(openapi3.TypeNull)
		})
		if len(choices) == 1 && len(written) > 1 {
			schema.AllOf = slices.Concat(schema.AllOf, choices)
		} else if slices.ContainsFunc(choices, func(choice *openapi3.SchemaRef) bool { return !hasOnly(choice, "required") }) {
			schema.OneOf = append(schema.OneOf, choices...)
		}
	}
}

// hasOnly reports whether a schema is written in place, with exactly these keys.
func hasOnly(ref *openapi3.SchemaRef, keys ...string) bool {
	var members map[string]any
	if ref.Ref != "" || convert(ref.Value, &members) != nil || len(members) != len(keys) {
		return false
	}
	return !slices.ContainsFunc(keys, func(key string) bool { return members[key] == nil })
}
