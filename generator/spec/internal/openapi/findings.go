package openapi

import (
	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
)

// Flaw is a fault in a schema that matters only if the schema is read, such as an undefined model.
type Flaw struct {
	Faults []diag.Diagnostic
	// Owner is the findings of the path or operation that the schema is written in, or nil.
	Owner *diag.List
}

// Findings returns what is wrong within a path item or an operation, which matters unless it is excluded.
func (d *Document) Findings(part any) *diag.List { return d.findings[part] }

// Flaw returns nil for a sound schema.
func (d *Document) Flaw(schema *openapi3.Schema) *Flaw { return d.flaws[schema] }

// reportTo redirects what is found, until the function that it returns is called.
func (d *decoder) reportTo(list *diag.List) (restore func()) {
	outer := d.diags
	d.diags = list
	return func() { d.diags = outer }
}

func (d *decoder) addFlaw(schema *openapi3.Schema, faults []diag.Diagnostic) {
	flaw := &Flaw{Faults: faults}
	if d.diags != d.general {
		flaw.Owner = d.diags
	}
	d.flaws[schema], d.Flaws = flaw, append(d.Flaws, flaw)
}
