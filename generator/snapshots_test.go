package generator_test

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

// unreviewed matches the manifest, the reference and the copies of the runtimes.
var unreviewed = regexp.MustCompile(`^[^/]+$|^\w+/docs/|/(rop|Rop|_?runtime)/`)

func TestSnapshots(t *testing.T) {
	for _, name := range []string{"sample", "top"} {
		t.Run(name, func(t *testing.T) {
			generated := generate(t, generator.Options{Spec: filepath.Join("..", "specs", name+".yaml")})
			maps.DeleteFunc(generated, func(path, _ string) bool { return unreviewed.MatchString(path) })
			folder := filepath.Join("..", "snapshots", name)
			if *update {
				replaceFolder(t, folder, generated)
			}
			stored := readFolder(t, folder)
			for path := range stored {
				if _, isGenerated := generated[path]; !isGenerated {
					t.Errorf("%s is not generated", path)
				}
			}
			for _, path := range slices.Sorted(maps.Keys(generated)) {
				if content, isStored := stored[path]; !isStored {
					t.Errorf("%s is missing", path)
				} else if content != generated[path] {
					t.Errorf("%s differs from line %d", path, firstDifferentLine(content, generated[path]))
				}
			}
			if t.Failed() {
				t.Log("The snapshots are stale. Run `make snapshots`, and review the difference.")
			}
		})
	}
}

func replaceFolder(t *testing.T, folder string, files map[string]string) {
	t.Helper()
	if err := os.RemoveAll(folder); err != nil {
		t.Fatal(err)
	}
	for path, content := range files {
		parent := filepath.Join(folder, filepath.Dir(path))
		if err := os.MkdirAll(parent, 0o755); err != nil {
			t.Fatal(err)
		}
		writeFile(t, parent, filepath.Base(path), content)
	}
}

func firstDifferentLine(a, b string) int {
	same := 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	return strings.Count(a[:same], "\n") + 1
}
