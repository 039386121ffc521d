package java_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java"
)

// signingOverlay has a target of each kind: in a method's body, in a named schema, and by a request's class.
const signingOverlay = `
overlay: 1.0.0
info: {title: Signing, version: 1.0.0}
actions:
  - {target: "$.paths['/a.lone'].post.requestBody.content.*.schema.properties.pin", update: {x-ignore-sign: true}}
  - {target: $.components.schemas.Shared.properties.pin, update: {x-ignore-sign: true}}
  - {target: "$..[?@['x-java-class'] == 'app.Lone'].properties.card", update: {x-ignore-sign: true}}
  - {target: "$..[?@['x-java-class'] == 'app.Shared'].properties.card", update: {x-ignore-sign: true}}
`

// describeSDK lists each method's name and unsigned parameters under the overlay, and each type's name and fields.
func describeSDK(t *testing.T, path string) (lines []string) {
	t.Helper()
	overlay := filepath.Join(t.TempDir(), "signing.yaml")
	check(t, os.WriteFile(overlay, []byte(signingOverlay), 0o666))
	var diags diag.List
	api := spec.LoadWith(path, spec.Options{Overlays: []spec.Setting{{Text: overlay}}}, &diags)
	if diags.Failed() {
		t.Fatal(diags.Faults)
	}
	backends, err := generator.Backends("go")
	check(t, err)
	table := names.Settle(api, backends[0].Naming())
	for _, method := range api.Methods {
		line := method.Name + " " + table.Method(method) + " " + table.Type(method.Request)
		for _, field := range method.Request.Fields {
			line += fmt.Sprintf(" %s:%v", field.Name, field.Unsigned)
		}
		lines = append(lines, line)
	}
	for _, named := range api.Types {
		if named.Method == nil {
			lines = append(lines, table.Type(named)+" "+named.Fields[0].Name)
		}
	}
	return lines
}

func TestImportingAgainKeepsTargetsAndNames(t *testing.T) {
	dir, _ := unpack(t, "growing")
	path := filepath.Join(dir, "openapi.yaml")
	importAs := func(stage string) []byte {
		imported, err := java.Import(t.Context(), java.Options{Dir: filepath.Join(dir, stage), Previous: path, KeepTitle: true}, new(diag.List))
		check(t, err)
		check(t, draft.Write(path, imported.Spec, true))
		content, err := os.ReadFile(path)
		check(t, err)
		return content
	}
	importAs("before")
	before := describeSDK(t, path)
	second := importAs("after")
	after := describeSDK(t, path)
	for _, want := range append(before, "a.second SecondV1_0 ASecondV1_0Request pin:false card:true") {
		// The method a.one has come to read a parameter by name, and a.two has gone.
		if strings.HasPrefix(want, "a.one ") {
			want += " extra:false"
		}
		if !slices.Contains(after, want) && !strings.HasPrefix(want, "a.two ") {
			t.Errorf("%q is not in\n%s", want, strings.Join(after, "\n"))
		}
	}
	if !bytes.Contains(second, []byte("title: before")) {
		t.Errorf("the title has changed:\n%s", second)
	}
	if third := importAs("after"); !bytes.Equal(second, third) {
		t.Errorf("the same sources gave\n%s\nand then\n%s", second, third)
	}
}
