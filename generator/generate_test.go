package generator_test

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
)

func generate(t *testing.T, options generator.Options) map[string]string {
	t.Helper()
	if options.Output == "" {
		options.Output = t.TempDir()
	}
	var diags diag.List
	if _, err := generator.Generate(t.Context(), options, &diags); err != nil {
		t.Fatal(err, diags.Faults)
	}
	return readFolder(t, options.Output)
}

func readFolder(t *testing.T, folder string) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(folder, name))
		files[name] = string(content)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestTheSameSpecGivesTheSameBytes(t *testing.T) {
	content, err := os.ReadFile(samplePath)
	if err != nil {
		t.Fatal(err)
	}
	whole := generate(t, generator.Options{Spec: samplePath})
	moved := generator.Options{Spec: writeFile(t, t.TempDir(), "moved.yaml", string(content)), Output: t.TempDir()}
	var piecemeal map[string]string
	for _, language := range generator.Languages() {
		moved.Languages = []string{language}
		piecemeal = generate(t, moved)
	}
	for name := range whole {
		if whole[name] != piecemeal[name] {
			t.Errorf("%s differs", name)
		}
	}
	if len(whole) != len(piecemeal) {
		t.Errorf("%d files, then %d", len(whole), len(piecemeal))
	}
}

func TestAPartnersSDKHasNothingOfOtherMethods(t *testing.T) {
	t.Setenv("ROP_APP_SECRET", "hush-hush")
	dir := t.TempDir()
	options := generator.Options{Output: t.TempDir(), Spec: writeFile(t, dir, "spec.yaml", `
openapi: 3.1.0
info: {title: Shop, version: 1.0.0, description: Also has hush methods.}
tags: [{name: user, description: Also has hush methods.}, {name: hush, description: Hush.}]
paths:
  /user.get:
    get: {tags: [user], responses: {200: {$ref: "#/components/responses/User"}}}
  /borrower.get:
    post:
      parameters:
        - $ref: "#/paths/~1hush.lend/post/parameters/0"
        - {name: tree, in: query, schema: {$ref: "#/paths/~1hush.lend/post/parameters/1/schema"}}
      requestBody: {$ref: "#/paths/~1hush.lend/post/requestBody"}
      responses: {200: {$ref: "#/paths/~1hush.lend/post/responses/200"}}
  /hush.lend:
    post:
      parameters:
        - {name: mode, in: query, schema: {enum: [fast]}}
        - {name: tree, in: query, schema: {properties: {next: {$ref: "#/paths/~1hush.lend/post/parameters/1/schema"}}}}
      requestBody: {content: {application/json: {schema: {properties: {size: {enum: [big]}}}}}}
      responses: {200: {description: ok, content: {application/json: {schema: {properties: {count: {type: integer}}}}}}}
  /user.hush:
    get:
      tags: [user]
      summary: Hush.
      parameters: [{name: level, in: query, required: true, example: hush, schema: {enum: [hush], type: string}}]
      responses: {200: {$ref: "#/components/responses/User"}}
  /audit.list:
    get:
      tags: [hush]
      responses: {200: {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Hush"}}}}}
components:
  responses:
    User: {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
  schemas:
    User: {properties: {visibleField: {type: string}}}
    Hush: {properties: {user: {$ref: "#/components/schemas/User"}}}
`)}
	writeFile(t, dir, "ropgen.yaml", "partners: {acme: {methods: [user.get, borrower.get]}, hush: {tags: [hush]}}")
	mentioning := func(files map[string]string, word string) map[string]bool {
		found := map[string]bool{}
		for name, content := range files {
			if strings.Contains(strings.ToLower(name+content), word) {
				found[strings.Split(name, "/")[0]] = true
			}
		}
		delete(found, output.ManifestName)
		return found
	}
	everywhere := mentioning(generate(t, options), "hush")
	if len(everywhere) != len(generator.Languages())+1 {
		t.Fatalf("the whole platform has the other methods only in %v", everywhere)
	}
	for _, narrow := range []func(*generator.Options){
		func(o *generator.Options) { o.Partner = "acme" },
		func(o *generator.Options) { o.Include = []string{"*.get"} },
	} {
		narrowed := options
		narrow(&narrowed)
		files := generate(t, narrowed)
		if leaks := mentioning(files, "hush"); len(leaks) > 0 {
			t.Errorf("other methods show in %v", leaks)
		}
		if kept := mentioning(files, "visiblefield"); !maps.Equal(kept, everywhere) {
			t.Errorf("the partner's own type is only in %v", kept)
		}
	}
}

func TestAFolderThatMixesPartnersGetsAWarning(t *testing.T) {
	settings := writeFile(t, t.TempDir(), "ropgen.yaml", "partners: {acme: {methods: user.get}}")
	options := generator.Options{Spec: samplePath, Config: settings, Output: t.TempDir(), Languages: []string{"php"}}
	generate(t, options)
	options.Partner = "acme"
	for _, c := range []struct {
		language string
		warnings int
	}{{"python", 1}, {"php", 0}} {
		var diags diag.List
		options.Languages = []string{c.language}
		if _, err := generator.Generate(t.Context(), options, &diags); err != nil || len(diags.Warnings) != c.warnings {
			t.Errorf("%s: got %v, %v", c.language, err, diags.Warnings)
		}
	}
}

// BenchmarkCatalogue is for profiling; make bench has the figures.
func BenchmarkCatalogue(b *testing.B) {
	catalogue := toolchain.Shared(b, "top", "catalogue.json.gz")
	for b.Loop() {
		if _, err := generator.Generate(b.Context(), generator.Options{Spec: catalogue, Output: b.TempDir()}, &diag.List{}); err != nil {
			b.Fatal(err)
		}
	}
}
