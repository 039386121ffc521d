// Package drafttest checks what an importer makes.
package drafttest

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
)

// Check writes a spec as JSON and as YAML, puts both through CheckFile, and returns what the YAML gave.
func Check(t testing.TB, imported *draft.Map) (api *model.API, warnings []diag.Diagnostic) {
	t.Helper()
	for _, name := range []string{"openapi.json", "openapi.yaml"} {
		path := filepath.Join(t.TempDir(), name)
		if err := draft.Write(path, imported, false); err != nil {
			t.Fatal(err)
		}
		api, warnings = CheckFile(t, path)
	}
	return api, warnings
}

// CheckFile ends the test unless a file passes kin-openapi's loader and validation, Java's patterns aside, and our own loader.
func CheckFile(t testing.TB, path string) (*model.API, []diag.Diagnostic) {
	t.Helper()
	document, err := openapi3.NewLoader().LoadFromFile(path)
	if err == nil {
		err = document.Validate(t.Context(), openapi3.DisableSchemaPatternValidation())
	}
	if err != nil {
		t.Fatalf("kin-openapi refuses %s: %v", filepath.Base(path), err)
	}
	var diags diag.List
	api := spec.Load(path, &diags)
	if diags.Failed() {
		var printed strings.Builder
		diags.Print(&printed)
		t.Fatalf("ropgen refuses %s:\n%s", filepath.Base(path), printed.String())
	}
	return api, diags.Warnings
}
