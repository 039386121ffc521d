package python_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

// TestOtherGatewaysLint covers the code that only some settings bring: RSA, constants, packs, paths, events and methods' own settings.
func TestOtherGatewaysLint(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		for _, name := range []string{"sop.yaml", "lazada.yaml", "notify.yaml", "douyin.yaml"} {
			buildAndLint(t, tools, toolchain.Root("conformance", "cases", "specs", name))
		}
	})
}

func buildAndLint(t *testing.T, tools toolchain.Toolchain, spec string) toolchain.SDK {
	t.Helper()
	output := t.TempDir()
	options := generator.Options{Spec: spec, Output: output, Languages: []string{"python"}}
	result, err := generator.Generate(t.Context(), options, new(diag.List))
	if err != nil {
		t.Fatal(err)
	}
	target := toolchain.SDK{Dir: filepath.Join(output, "python"), Work: t.TempDir(), Input: result.Inputs["python"]}
	if err := tools.Build(t.Context(), target); err != nil {
		t.Error(err)
	}
	if err := tools.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
	return target
}

// TestHazards builds the SDK of a spec whose names hide Python's own, and then has a partner's
// program look at it.
func TestHazards(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		target := buildAndLint(t, tools, "testdata/hazards.yaml")
		if _, err := os.Stat(filepath.Join(target.Work, "project", "dist", "hazards-1.2.0rc1-py3-none-any.whl")); err != nil {
			t.Error(err)
		}
		program, err := tools.Program(t.Context(), target, "testdata")
		if err != nil {
			t.Fatal(err)
		}
		if _, err := program.Run(t.Context()); err != nil {
			t.Error(err)
		}
	})
}
