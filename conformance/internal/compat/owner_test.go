package compat

import (
	"encoding/json"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/starter"
)

func TestReleasedStarterFilesCheckAndGenerate(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		for _, config := range []string{"ropgen.yaml", everySettingName} {
			options := generator.Options{
				Spec: release.Path(ownerFolder, starter.SpecName), Config: release.Path(ownerFolder, config), Output: t.TempDir(),
			}
			result, err := generate(t.Context(), options)
			must(t, err)
			if len(result.API.Methods) == 0 || len(result.Inputs) != len(generator.Languages()) {
				t.Errorf("%s gave %d methods in %d languages", config, len(result.API.Methods), len(result.Inputs))
			}
			var diags diag.List
			if generator.Load(options.Spec, options.Config, &diags).Check(&diags); diags.Failed() {
				t.Errorf("%s fails its check: %v", config, diags.Faults)
			}
		}
	})
}

// expectWhole checks that a folder's manifest, as it is read today, has each released value under the keys.
func expectWhole(t *testing.T, release Release, dir string, keys ...string) {
	t.Helper()
	manifest, err := output.ReadManifest(dir)
	must(t, err)
	encoded, err := json.Marshal(manifest)
	must(t, err)
	var released, today map[string]any
	must(t, json.Unmarshal(read(t, release.Path(ownerFolder, outputFolder, output.ManifestName)), &released))
	must(t, json.Unmarshal(encoded, &today))
	for _, key := range keys {
		expectWithin(t, key, released[key], today[key])
	}
}

func expectWithin(t *testing.T, path string, released, today any) {
	t.Helper()
	if members, ok := released.(map[string]any); ok {
		todays, _ := today.(map[string]any)
		for key, value := range members {
			expectWithin(t, path+"."+key, value, todays[key])
		}
	} else if !reflect.DeepEqual(released, today) {
		t.Errorf("the manifest's %s is %v, and was %v", path, today, released)
	}
}

func TestAReleasedFolderOpensAndRegenerates(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		ownersCopy := func(t *testing.T) generator.Options {
			dir := copyOf(t, release.Path(ownerFolder))
			return generator.Options{
				Spec: filepath.Join(dir, starter.SpecName), Config: filepath.Join(dir, everySettingName),
				Output: filepath.Join(dir, outputFolder), Partner: partner,
			}
		}

		t.Run("under the same package names", func(t *testing.T) {
			options := ownersCopy(t)
			expectWhole(t, release, options.Output, "sdks", "files")
			_, err := generate(t.Context(), options)
			must(t, err)
			expectWhole(t, release, options.Output, "sdks")
		})

		t.Run("an unedited file is updated", func(t *testing.T) {
			options := ownersCopy(t)
			write(t, options.Config, strings.Replace(string(read(t, options.Config)), "version: ", "version: 1.7.7 # from ", 1))
			_, err := generate(t.Context(), options)
			must(t, err)
			if content := read(t, filepath.Join(options.Output, keptFile)); !strings.Contains(string(content), "1.7.7") {
				t.Errorf("%s lacks the new version:\n%s", keptFile, content)
			}
		})

		t.Run("an edited file is kept", func(t *testing.T) {
			options := ownersCopy(t)
			path := filepath.Join(options.Output, keptFile)
			edited := string(read(t, path)) + "# An edit.\n"
			write(t, path, edited)
			if _, err := generate(t.Context(), options); err == nil || string(read(t, path)) != edited {
				t.Errorf("the run must stop and leave %s alone, but ended with %v", keptFile, err)
			}
		})
	})
}
