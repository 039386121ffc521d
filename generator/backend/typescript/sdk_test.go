package typescript_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

func generate(t *testing.T, spec string) (toolchain.Toolchain, toolchain.SDK) {
	t.Helper()
	t.Setenv("LANGS", "typescript")
	selected, err := toolchain.Selected()
	if err != nil {
		t.Fatal(err)
	}
	toolchain.Require(t, selected[0].Ready())
	options := generator.Options{Spec: spec, Output: t.TempDir(), Languages: []string{"typescript"}}
	var diags diag.List
	result, err := generator.Generate(t.Context(), options, &diags)
	if err != nil {
		t.Fatal(err, diags)
	}
	dir := filepath.Join(options.Output, "typescript")
	return selected[0], toolchain.SDK{Dir: dir, Work: t.TempDir(), Input: result.Inputs["typescript"]}
}

func TestProgramsCompile(t *testing.T) {
	tools, target := generate(t, toolchain.Root("bench", "bench.yaml"))
	for _, folder := range []string{"conformance/drivers/typescript", "bench/clients/typescript"} {
		if _, err := tools.Program(t.Context(), target, toolchain.Root(folder)); err != nil {
			t.Error(err)
		}
	}
}

// The program checks types by import and by require, and names that are special in JavaScript.
func TestAPartnersProgram(t *testing.T) {
	tools, target := generate(t, filepath.Join("testdata", "special.yaml"))
	if err := tools.Build(t.Context(), target); err != nil {
		t.Fatal(err)
	}
	if err := tools.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
	program, err := tools.Program(t.Context(), target, filepath.Join("testdata", "partner"))
	if err != nil {
		t.Fatal(err)
	}
	if output, err := program.Run(t.Context()); err != nil || output != "checked\n" {
		t.Errorf("printed %q: %v", output, err)
	}
	readme, _ := os.ReadFile(filepath.Join(target.Dir, "README.md"))
	example, _ := os.ReadFile(filepath.Join(target.Dir, "example.mjs"))
	if _, code, found := strings.Cut(string(example), "\n\n"); !found || !strings.Contains(string(readme), code) {
		t.Errorf("the README lacks the example:\n%s", example)
	}
}

// The program has the compiler check that an event's type narrows its data, and that taken names give way.
func TestEventsNarrow(t *testing.T) {
	tools, target := generate(t, filepath.Join("testdata", "events.yaml"))
	if err := tools.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
	program, err := tools.Program(t.Context(), target, filepath.Join("testdata", "events"))
	if err != nil {
		t.Fatal(err)
	}
	if output, err := program.Run(t.Context()); err != nil || output != "checked\n" {
		t.Errorf("printed %q: %v", output, err)
	}
}
