// Package spec loads an OpenAPI or Swagger file into the model.
package spec

import (
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
)

// Load reads the spec at path and records every fault and warning in diags. It returns nil if it
// found a fault, and otherwise an API with at least one method.
func Load(path string, diags *diag.List) *model.API {
	diags.Faultf(diag.Position{File: path}, "specs can't be loaded yet")
	return nil
}
