package config_test

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/config"
)

func TestImportPathsAreRelativeToTheFile(t *testing.T) {
	settings, diags := load(t, `import: {java: app, url: "https://example.com", classpath: ['app\lib\*', ../common]}`)
	dir := filepath.Dir(settings.Path)
	want := config.Import{
		Java: filepath.Join(dir, "app"), URL: "https://example.com",
		ClassPath: []string{filepath.Join(dir, "app", "lib", "*"), filepath.Join(dir, "..", "common")},
	}
	if diags.Failed() || !reflect.DeepEqual(settings.Import, want) {
		t.Errorf("got %+v with the faults %v, want %+v", settings.Import, diags.Faults, want)
	}
}

func TestImportHasOneSource(t *testing.T) {
	for section, want := range map[string]string{
		"{java: a, top: b}":           "both java and top",
		"{top: a, classpath: b}":      "is for a Java application",
		"{url: 'http://example.com'}": "has no source",
		"{java: a, url: example.com}": "an http or https URL",
		"{jav: a, classpath: b}":      "did you mean java",
	} {
		if _, diags := load(t, "import: "+section); len(diags.Faults) != 1 || !strings.Contains(diags.Faults[0].Message, want) {
			t.Errorf("%s gave %v, want one fault with %q", section, diags.Faults, want)
		}
	}
}
