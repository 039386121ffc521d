package golang_test

import (
	"encoding/json"
	"fmt"
	"go/format"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

type object = map[string]any

// commentParts has what gofmt treats specially in a doc comment.
var commentParts = []string{
	"\n", "\n", "\n\n", "\n\n", " ", "  ", "\t", "word", "Heading", "A Heading", "商品", "# ", "#", "- ", "* ", "1. ", "{", "}", "\\", ".", ":",
	"``", "''", "`", "'", "[link]", "[link]: https://example.com", "[", "]", "https://example.com/a", "//", "*/", "go:embed x", "\u00a0",
}

// layoutSpec has names of every length, fields with and without comments, and comments made of commentParts.
func layoutSpec(random *rand.Rand) object {
	text := func() string {
		var parts strings.Builder
		for range random.IntN(3) * random.IntN(8) {
			parts.WriteString(commentParts[random.IntN(len(commentParts))])
		}
		return parts.String()
	}
	name := func() string { return strings.Repeat("a", 1+random.IntN(12)) }
	paths, schemas := object{}, object{}
	for i := range 300 {
		fields := object{}
		for range random.IntN(6) {
			fields[name()] = object{"type": []string{"string", "integer", "boolean"}[random.IntN(3)], "description": text()}
		}
		if i%2 == 0 {
			fields["no `tag`"] = object{"type": "string", "enum": []string{"b", name(), "cc"}, "x-enum-descriptions": []string{text(), text(), text()}}
		}
		schema := fmt.Sprintf("%c%s", 'A'+i%4, strings.Repeat("b", i/4))
		schemas[schema] = object{"type": "object", "properties": fields, "additionalProperties": false, "description": text()}
		reply := object{"description": "It.", "content": object{"application/json": object{"schema": object{"$ref": "#/components/schemas/" + schema}}}}
		paths[fmt.Sprintf("/item.get%d", i)] = object{"get": object{"description": text(), "responses": object{"200": reply}}}
	}
	return object{"openapi": "3.1.0", "info": object{"title": "Layout", "version": "1.0.0"}, "paths": paths, "components": object{"schemas": schemas}}
}

func TestGofmtChangesNoServiceOrType(t *testing.T) {
	for seed := range uint64(4) {
		spec, err := json.Marshal(layoutSpec(rand.New(rand.NewPCG(seed, 0))))
		if err != nil {
			t.Fatal(err)
		}
		settings := []string{"{}", "docs: {language: zh-CN}", "compat: bb0b4a7", "go: {runtime: import}"}[seed]
		target := generate(t, write(t, t.TempDir(), "layout.json", string(spec)), settings)
		files, _ := filepath.Glob(filepath.Join(target.Dir, "item_*.go"))
		if len(files) < 4 {
			t.Fatalf("got only %v", files)
		}
		for _, file := range files {
			expectFormatted(t, file)
		}
	}
}

func expectFormatted(t *testing.T, file string) {
	t.Helper()
	code, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	formatted, err := format.Source(code)
	if err != nil {
		t.Fatal(err)
	}
	got, want := strings.Split(string(code), "\n"), strings.Split(string(formatted), "\n")
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("%s:%d is\n%s\nbut gofmt makes it\n%s", file, i+1, got[i], want[i])
		}
	}
}
