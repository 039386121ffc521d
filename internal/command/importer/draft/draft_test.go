package draft_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/draft/drafttest"
)

func shop() *draft.Map {
	item := draft.Of("properties", draft.Of(
		"z", draft.Of("type", "integer", "maximum", draft.Number("9223372036854775807")),
		"on", draft.Of("type", "string", "enum", []string{"NO", "1.0"}).SetSome("description", ""),
	))
	reply := draft.Of("description", "一 <b>\nTwo", "content", draft.Of("application/json", draft.Of("schema", draft.Ref("Item"))))
	return draft.Of("openapi", "3.1.0", "info", draft.Of("title", "Shop", "version", "1.0"),
		"paths", draft.Of("/item.get", draft.Of("get", draft.Of("responses", draft.Of("200", reply)))),
		"components", draft.Of("schemas", draft.Of("Item", item)))
}

func TestYAMLIsTidyAndLoads(t *testing.T) {
	const want = `openapi: 3.1.0
info: {title: Shop, version: "1.0"}
paths:
  /item.get:
    get:
      responses:
        "200":
          description: |-
            一 <b>
            Two
          content: {application/json: {schema: {$ref: '#/components/schemas/Item'}}}
components:
  schemas:
    Item:
      properties:
        z: {type: integer, maximum: 9223372036854775807}
        "on": {type: string, enum: ["NO", "1.0"]}
`
	if got, err := shop().YAML(); string(got) != want {
		t.Errorf("got %v\n%s", err, got)
	}
	if api, _ := drafttest.Check(t, shop()); len(api.Methods) != 1 {
		t.Errorf("got %d methods", len(api.Methods))
	}
}

func TestTextStaysText(t *testing.T) {
	for _, text := range []string{"", "null", "~", "1e3", "2026-01-02", " a\nb", "\ta\n\tb", "a\n", "a \n b", "a\r\nb", "a\u2028b", "a: b, c]", "#a", "\x00😀", "<<", "a?"} {
		spec := draft.Of(text, []any{draft.Of("a", text), text})
		for _, encode := range []func() ([]byte, error){spec.YAML, spec.JSON} {
			content, err := encode()
			var read map[string][]any
			if err == nil {
				err = yaml.Unmarshal(content, &read)
			}
			if err != nil || len(read[text]) != 2 || read[text][1] != text || read[text][0].(map[string]any)["a"] != text {
				t.Errorf("%q came back as %q, %v, from\n%s", text, read, err, content)
			}
		}
	}
}

func TestWriteReplacesOnlyByForce(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	path := filepath.Join(dir, "a.JSON")
	for _, step := range []struct {
		value       draft.Number
		force       bool
		fault, kept string
	}{{"1", false, "", "1"}, {"2", false, "pass --force", "1"}, {"x", true, "invalid number", "1"}, {"3", true, "", "3"}} {
		err := draft.Write(path, draft.Of("a", step.value), step.force)
		if (err == nil) != (step.fault == "") || err != nil && !strings.Contains(err.Error(), step.fault) {
			t.Errorf("%v: got %v", step, err)
		}
		content, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(dir); string(content) != "{\n  \"a\": "+step.kept+"\n}\n" || len(files) != 1 {
			t.Errorf("%v left %q among %v", step, content, files)
		}
	}
	if err := draft.Write(dir, shop(), true); err == nil || !strings.Contains(err.Error(), "is a folder") {
		t.Errorf("writing over a folder gave %v", err)
	}
}
