package toolchain

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A copy of the script, in a folder with or without shared beside it, runs this test again as its child.
func TestSkipsAreNamedInTheLastLine(t *testing.T) {
	if folder := os.Getenv("PRETEND_SHARED"); folder != "" {
		sharedIn(t, folder)
		t.Fatal("not skipped")
	}
	script, err := os.ReadFile(Root("make", "go-test.sh"))
	if err != nil {
		t.Fatal(err)
	}
	parent := t.TempDir()
	copied, shared := filepath.Join(parent, "clone", "make", "go-test.sh"), filepath.Join(parent, "shared")
	if err := os.MkdirAll(filepath.Dir(copied), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(copied, script, 0o644); err != nil {
		t.Fatal(err)
	}
	child := Command{Args: []string{"bash", copied, ".", "-run", t.Name()}, Env: []string{"CI=true", "PRETEND_SHARED=" + shared}}
	want := "\n../shared is absent, so these tests were skipped: toolchain." + t.Name() + "\n"
	for _, run := range []string{"first run", "run that could be cached"} {
		if output, err := child.Run(t.Context()); err != nil || !strings.HasSuffix(output, want) {
			t.Errorf("%s: got %q, %v", run, output, err)
		}
	}
	if err := os.Mkdir(shared, 0o755); err != nil {
		t.Fatal(err)
	}
	if output, err := child.Run(t.Context()); err == nil || !strings.Contains(output, "not skipped") || strings.Contains(output, "is absent") {
		t.Errorf("with the folder: got %q, %v", output, err)
	}
}
