package conformance

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// exportRemedies is what the fault advises, for the exports that need something.
var exportRemedies = map[string]map[string]string{
	"error-controller.yaml": {"ropgen.yaml": "exclude: [/error]"},
	"last-segment.yaml": {
		"ropgen.yaml":  "overlays: [overlay.yaml]",
		"overlay.yaml": "overlay: 1.0.0\nactions: [{target: $, update: {x-rop: {methodFrom: path}}}]",
	},
}

func saveFiles(t *testing.T, files map[string]string) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for name, content := range files {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	return dir
}

func TestExportsBuildUnedited(t *testing.T) {
	specs, _ := filepath.Glob(filepath.Join(toolchain.Shared(t, "specs", "exports"), "*.yaml"))
	if len(specs) == 0 {
		t.Fatal("there are no shared exports")
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for _, spec := range specs {
			name := filepath.Base(spec)
			if tools.Language() != "go" && name != "gb18030-generics.yaml" {
				continue // The rest differ only before the model.
			}
			t.Run(name, func(t *testing.T) {
				if remedy := exportRemedies[name]; remedy != nil {
					link := filepath.Join(saveFiles(t, remedy), name)
					check(t, os.Symlink(spec, link))
					spec = link
				}
				build(t, spec, tools)
			})
		}
	})
}

func TestEmojiInDescriptionsStayAndLint(t *testing.T) {
	const emoji = "👩🏽\u200D💻 🏳\uFE0F\u200D🌈 🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	spec := strings.ReplaceAll(`openapi: 3.1.0
info: {title: Mart, version: 1.0.0, description: TEXT}
paths:
  /shop.get:
    get:
      summary: TEXT
      parameters: [{name: id, in: query, description: TEXT}]
      responses: {200: {description: TEXT, content: {application/json: {schema: {description: TEXT, properties: {a: {type: string, description: TEXT}}}}}}}
`, "TEXT", `"For `+emoji+`\u202E."`)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		product := build(t, filepath.Join(saveFiles(t, map[string]string{"emoji.yaml": spec}), "emoji.yaml"), tools)
		inCode, files := false, os.DirFS(product.SDK.Dir)
		check(t, fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() || !strings.Contains(" .go .java .py .ts .php ", " "+filepath.Ext(path)+" ") {
				return err
			}
			content, err := fs.ReadFile(files, path)
			inCode = inCode || strings.Contains(string(content), "For "+emoji+".")
			return err
		}))
		if !inCode {
			t.Error("no source file has the description")
		}
		check(t, product.Lint(t.Context()))
	})
}
