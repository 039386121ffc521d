package publish

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
)

// config can't see the back ends, so this is what tells of one that it lacks.
func TestEveryBackendHasANameAndATargetInTheConfig(t *testing.T) {
	for _, language := range generator.Languages() {
		_, _, setting := choose(language, nil, config.Targets{})
		address := "https://example.com/" + language
		path := filepath.Join(t.TempDir(), config.FileName)
		text := fmt.Sprintf("publish: {%s: {%s: %q}}", language, strings.TrimPrefix(setting, "publish."+language+"."), address)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		var diags diag.List
		settings := config.Load(path, &diags)
		if _, target, _ := choose(language, nil, settings.Publish); diags.Failed() || target != address {
			t.Errorf("%s gives the target %q, and the faults %v", text, target, diags.Faults)
		}
		if name := settings.PackageFor(&model.API{Title: "Shop"}, "", &diags).NameIn(language); !strings.Contains(name, "shop") {
			t.Errorf("the %s package is named %q", language, name)
		}
	}
}

func TestAnUnknownLanguageHasNoTarget(t *testing.T) {
	if chosen, target, setting := choose("cobol", nil, config.Targets{}); chosen != nil || target != "" || setting != "publish.cobol" {
		t.Errorf("got %v, %q, %q", chosen, target, setting)
	}
}
