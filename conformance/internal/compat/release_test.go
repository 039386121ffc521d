package compat

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const firstRelease = "bb0b4a7"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return content
}

func write(t *testing.T, path, content string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(content), 0o666))
}

// copyOf returns a copy of a folder, which tools are free to write in.
func copyOf(t *testing.T, folder string) string {
	t.Helper()
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS(folder)))
	return dir
}

func eachRelease(t *testing.T, test func(t *testing.T, release Release)) {
	t.Helper()
	t.Parallel()
	folder := toolchain.Root("conformance", "testdata", "releases")
	_, err := os.Stat(filepath.Join(folder, firstRelease))
	must(t, err)
	entries, err := os.ReadDir(folder)
	must(t, err)
	for _, entry := range entries {
		if entry.IsDir() && !strings.HasSuffix(entry.Name(), valuesSuffix) {
			t.Run(entry.Name(), func(t *testing.T) { test(t, Release(filepath.Join(folder, entry.Name()))) })
		}
	}
}

func TestReleasesAreUntouched(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		if err := errors.Join(release.CheckSeal(), release.Values().CheckSeal()); err != nil {
			t.Errorf("a release's files stand for what users have, so restore them and change the code instead:\n%v", err)
		}
	})
}

func TestASealShowsEveryChange(t *testing.T) {
	release := Release(t.TempDir())
	for _, name := range []string{"a/kept", "a/edited", "removed"} {
		write(t, release.Path(name), name)
	}
	must(t, release.seal())
	must(t, release.CheckSeal())
	if err := release.Record(t.Context()); err == nil || !strings.Contains(err.Error(), "already recorded") {
		t.Errorf("recording again: %v", err)
	}

	write(t, release.Path("a/edited"), "more")
	write(t, release.Path("added"), "")
	must(t, os.Remove(release.Path("removed")))
	const want = "a/edited was edited\nremoved was removed\nadded was added"
	if err := release.CheckSeal(); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}
