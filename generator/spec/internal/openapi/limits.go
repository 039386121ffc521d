package openapi

import (
	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/source"
)

const (
	maxSchemas = 1_000_000
	// These two also keep kin-openapi's recursion through a chain of schemas within Go's stack.
	maxNamedSchemas  = 100_000
	maxParentSchemas = 400_000
	// maxRepeated is the most values that references to path items and the like may repeat.
	maxRepeated = 2_000_000
)

func (d *decoder) reportOverLimit(at *source.Node, limit int, what string) {
	if !d.overLimit {
		d.general.Faultf(at.KeyAt(), "the spec is over the limit of %d %s; split it into smaller specs", limit, what)
	}
	d.overLimit = true
}

func (d *decoder) countRepeated(at *source.Node, values int) {
	d.repeated += values
	if d.repeated > maxRepeated {
		d.reportOverLimit(at, maxRepeated, "values repeated by references")
	}
}

func countValues(node *source.Node) int {
	count := 1
	for child := range node.All {
		count += countValues(child)
	}
	return count
}

// cutCycles reports and removes each allOf or $ref that includes itself, or that goes too deep.
func (d *decoder) cutCycles() {
	const open = -1
	heights := map[*openapi3.Schema]int{}
	reportedDepth := false
	var visit func(schema *openapi3.Schema, depth int) int
	visit = func(schema *openapi3.Schema, depth int) int {
		if height, seen := heights[schema]; seen || len(schema.AllOf) == 0 {
			return height
		}
		heights[schema] = open
		height, parts := 0, schema.AllOf
		schema.AllOf = nil
		for _, part := range parts {
			below := source.MaxDepth
			if depth < source.MaxDepth {
				below = visit(part.Value, depth+1)
			}
			switch {
			case below == open:
				d.diags.Faultf(d.inclusion(schema), "the schema %q includes itself; remove this, or hold it in a property instead", d.components[part.Value].plainName())
			case below < source.MaxDepth:
				schema.AllOf, height = append(schema.AllOf, part), max(height, below+1)
			case !reportedDepth:
				reportedDepth = true
				d.diags.Faultf(d.inclusion(schema), "this chain of allOf and $ref is over the limit of %d levels; shorten it", source.MaxDepth)
			}
		}
		heights[schema] = height
		return height
	}
	for _, schema := range d.pending {
		visit(schema, 0)
	}
}

// inclusion returns where a schema includes others.
func (d *decoder) inclusion(schema *openapi3.Schema) source.Place {
	node := d.nodes[schema]
	for _, key := range []string{"allOf", "$ref"} {
		if member := node.Get(key); member != nil {
			return member.KeyAt()
		}
	}
	return node.KeyAt()
}
