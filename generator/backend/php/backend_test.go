package php_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

func generateHazards(t *testing.T) (toolchain.Toolchain, toolchain.SDK) {
	t.Helper()
	t.Setenv("LANGS", "php")
	chains, err := toolchain.Selected()
	if err != nil {
		t.Fatal(err)
	}
	toolchain.Require(t, chains[0].Ready())
	options := generator.Options{Spec: "testdata/hazards.yaml", Output: t.TempDir(), Languages: []string{"php"}}
	result, err := generator.Generate(t.Context(), options, &diag.List{})
	if err != nil {
		t.Fatal(err)
	}
	return chains[0], toolchain.SDK{Dir: filepath.Join(options.Output, "php"), Work: t.TempDir(), Input: result.Inputs["php"]}
}

func TestHazardsBuildAndLint(t *testing.T) {
	php, target := generateHazards(t)
	if err := php.Build(t.Context(), target); err != nil {
		t.Error(err)
	}
	if err := php.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
}

func TestBuildFindsFaults(t *testing.T) {
	php, target := generateHazards(t)
	path := filepath.Join(target.Dir, "src", "Service", "ThisService.php")
	sound, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for right, wrong := range map[string]string{
		`?Rop\CallOptions`: `?Rop\Unknown`,
		`Rop\Kind::String`: `Rop\Kind::Unknown`,
		"required: true":   "unknown: true",
		"$options_,":       "$options,",
	} {
		if err := os.WriteFile(path, bytes.ReplaceAll(sound, []byte(right), []byte(wrong)), 0o644); err != nil {
			t.Fatal(err)
		}
		if err := php.Build(t.Context(), target); err == nil || !strings.Contains(err.Error(), "ThisService.php") {
			t.Errorf("%s was not reported: %v", wrong, err)
		}
	}
}

func TestGroupsLoadLazily(t *testing.T) {
	php, target := generateHazards(t)
	folder := t.TempDir()
	const program = `<?php
$client = new Hazards\Client('key', 'secret', 'http://gateway.test/');
$client->call === $client->call or exit(1);
echo implode(' ', preg_grep('/^Hazards.(Service|Model)/', get_declared_classes()));`
	if err := os.WriteFile(filepath.Join(folder, "main.php"), []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	command, err := php.Program(t.Context(), target, folder)
	if err != nil {
		t.Fatal(err)
	}
	if loaded, err := command.Run(t.Context()); err != nil || loaded != `Hazards\Service\CallService` {
		t.Errorf("loaded %q: %v", loaded, err)
	}
}
