package conformance

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestSampleBuildsAndLints(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		check(t, build(t, toolchain.Root("specs", "sample.yaml"), tools).Lint(t.Context()))
	})
}

func TestSampleBuildsAndLintsInChinese(t *testing.T) {
	source, err := os.ReadFile(toolchain.Root("specs", "sample.yaml"))
	check(t, err)
	spec := filepath.Join(t.TempDir(), "sample.yaml")
	check(t, os.WriteFile(spec, source, 0o666))
	check(t, os.WriteFile(filepath.Join(filepath.Dir(spec), "ropgen.yaml"), []byte("docs: {language: zh-CN}\n"), 0o666))
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		product := build(t, spec, tools)
		if language := product.SDK.Input.Docs; language != "zh-CN" {
			t.Fatalf("the docs are in %q", language)
		}
		check(t, product.Lint(t.Context()))
	})
}

func TestEveryKindOfValueBuilds(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) { build(t, ownSpec("rop.yaml"), tools) })
}

func TestSharedSpecsBuild(t *testing.T) {
	specs, _ := filepath.Glob(filepath.Join(toolchain.Shared(t, "specs"), "*.yaml"))
	if len(specs) == 0 {
		t.Fatal("there are no shared specs")
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for _, spec := range specs {
			t.Run(filepath.Base(spec), func(t *testing.T) { build(t, spec, tools) })
		}
	})
}

func build(t *testing.T, spec string, tools toolchain.Toolchain) *harness.Product {
	t.Helper()
	product, err := workshop.Product(spec, tools)
	check(t, err)
	checkPortablePaths(t, product.SDK.Dir)
	check(t, product.Build(t.Context()))
	return product
}

var refusedByWindows = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|[<>:"\\|?*\x00-\x1f]|[. ]$`)

// checkPortablePaths checks that Windows and macOS could hold the same files.
func checkPortablePaths(t *testing.T, dir string) {
	t.Helper()
	seen := map[string]string{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		if twin, clashes := seen[strings.ToLower(path)]; clashes {
			t.Errorf("%s and %s differ only by case", twin, path)
		}
		seen[strings.ToLower(path)] = path
		if refusedByWindows.MatchString(entry.Name()) {
			t.Errorf("Windows can't hold a file named %q", path)
		}
		return nil
	}))
}
