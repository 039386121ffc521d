package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/base/jsonschema/jsonschematest"
)

func fileAsJSON(t *testing.T, path string) string {
	t.Helper()
	var diags diag.List
	text, err := json.Marshal(source.NewReader(&diags).Read(path, nil).Value())
	if err != nil || diags.Failed() {
		t.Fatal(err, diags.Faults)
	}
	return string(text)
}

func TestInitPointsEditorsAtASchemaBesideTheSettings(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, "init shop", 0, "Created "+filepath.Join("shop", "ropgen.schema.json"))
	t.Chdir("shop")
	settings, _ := os.ReadFile("ropgen.yaml")
	named := regexp.MustCompile(`^# yaml-language-server: \$schema=(\./.*)\n`).FindSubmatch(settings)
	if named == nil {
		t.Fatalf("no schema is named in\n%s", settings)
	}
	schema, err := os.ReadFile(string(named[1]))
	if err != nil || string(schema) != expectRun(t, "schema", 0) {
		t.Fatalf("the file is not what ropgen schema prints: %v", err)
	}
	rewrite(t, "ropgen.yaml", "all.yaml", func(text string) string {
		_, settings, _ := strings.Cut(text, "\n\n")
		return strings.ReplaceAll(settings, "\n# ", "\n")
	})
	if !jsonschematest.Compile(t, schema).Accepts(fileAsJSON(t, "all.yaml")) {
		t.Error("the schema refuses the settings that init suggests")
	}

	inFolderOf(t, map[string]string{"ropgen.yaml": "name: mine"})
	if printed := expectRun(t, "init", 0); strings.Contains(printed, "schema") {
		t.Errorf("nothing would point at that schema:\n%s", printed)
	}
}

func TestTheSchemaOfASpec(t *testing.T) {
	expectRun(t, "schema xrop", 2, "did you mean x-rop?")
	expectRun(t, "schema x-rop", 0, `"okIfPresent"`)
	schema := jsonschematest.Compile(t, []byte(expectRun(t, "schema spec", 0)))
	for _, name := range []string{"sample.yaml", "top.yaml"} {
		if !schema.Accepts(fileAsJSON(t, toolchain.Root("specs", name))) {
			t.Errorf("%s is refused", name)
		}
	}
	for path, accepted := range map[string]bool{
		"x-rop.locale": true, "x-rop.lcoale": false, "paths./a.post.x-rop.reply.result": true, "paths./a.post.x-rop.locale": false,
	} {
		if schema.Accepts(jsonschematest.Setting(path, `"text"`)) != accepted {
			t.Errorf("%s: want accepted to be %v", path, accepted)
		}
	}
}
