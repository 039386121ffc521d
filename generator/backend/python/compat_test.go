package python_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// The first release's objects had no methods, so an application's mix-in had the last word on their JSON.
func TestTheFirstReleasesObjectsGiveWayToMixIns(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		folder := t.TempDir()
		if err := os.CopyFS(folder, os.DirFS("testdata/first")); err != nil {
			t.Fatal(err)
		}
		target := buildAndLint(t, tools, filepath.Join(folder, "openapi.yaml"))
		program, err := tools.Program(t.Context(), target, folder)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := program.Run(t.Context()); err != nil {
			t.Error(err)
		}
	})
}
