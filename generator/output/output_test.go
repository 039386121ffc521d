package output

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
)

type tree = map[string]string

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func jobFor(t *testing.T, dir string, files tree) Job {
	t.Helper()
	previous, err := ReadManifest(dir)
	must(t, err)
	job := Job{Dir: dir, Previous: previous, SDKs: map[string]SDK{}}
	for name, content := range files {
		job.Files = append(job.Files, sdk.Fixed(name, []byte(content)))
		job.SDKs[strings.Split(name, "/")[0]] = SDK{}
	}
	return job
}

func write(t *testing.T, dir string, files tree) *diag.List {
	t.Helper()
	var diags diag.List
	_, err := Sync(t.Context(), jobFor(t, dir, files), &diags)
	must(t, err)
	return &diags
}

func put(t *testing.T, dir, name, content string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
	must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666))
}

// expectTree compares every file but the manifest, and every empty folder.
func expectTree(t *testing.T, dir string, want tree) {
	t.Helper()
	got := tree{}
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if inside, _ := os.ReadDir(filepath.Join(dir, name)); err == nil && len(inside) == 0 && name != "." && entry.Name() != ManifestName {
			content, _ := os.ReadFile(filepath.Join(dir, name))
			got[name] = string(content)
		}
		return err
	}))
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func TestALaterRunRemovesOnlyItsOwnFiles(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, tree{"go/a": "1", "go/old/deep/b": "1", "go/edited": "1", "php/c": "1"})
	put(t, dir, "go/mine", "mine")
	put(t, dir, "go/edited", "mine")
	diags := write(t, dir, tree{"go/a": "2"})
	expectTree(t, dir, tree{"go/a": "2", "go/mine": "mine", "go/edited": "mine", "php/c": "1"})
	if len(diags.Warnings) != 1 {
		t.Errorf("want a warning of the edited file, got %v", diags.Warnings)
	}
	write(t, dir, tree{"php/d": "1"})
	expectTree(t, dir, tree{"go/a": "2", "go/mine": "mine", "go/edited": "mine", "php/d": "1"})
}

func TestUnchangedFilesAreNotTouched(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, tree{"go/a": "1\n", "go/b": "1"})
	put(t, dir, "go/a", "1\r\n")
	past := time.Unix(1e9, 0)
	must(t, os.Chtimes(filepath.Join(dir, "go/a"), past, past))
	write(t, dir, tree{"go/a": "1\n", "go/b": "2"})
	expectTree(t, dir, tree{"go/a": "1\r\n", "go/b": "2"})
	if info, _ := os.Stat(filepath.Join(dir, "go/a")); !info.ModTime().Equal(past) {
		t.Error("the file was written again")
	}
}

func TestAFileInTheWayStopsEverything(t *testing.T) {
	for name, forceHelps := range map[string]bool{"go/new": false, "go/edited": true} {
		dir := t.TempDir()
		write(t, dir, tree{"go/a": "1", "go/edited": "1"})
		put(t, dir, name, "mine")
		next := tree{"go/a": "2", "go/edited": "2", "go/new": "2"}
		if !write(t, dir, next).Failed() {
			t.Errorf("%s was not reported", name)
		}
		want := tree{"go/a": "1", "go/edited": "1"}
		want[name] = "mine"
		expectTree(t, dir, want)

		job := jobFor(t, dir, next)
		job.Force = true
		_, err := Sync(t.Context(), job, &diag.List{})
		must(t, err)
		if forceHelps {
			want = next
		}
		expectTree(t, dir, want)
	}
}

func TestAFailedRunLeavesNoFolder(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, failure := range []struct {
		ctx    context.Context
		render func() ([]byte, error)
	}{
		{t.Context(), func() ([]byte, error) { return nil, errors.New("broken") }},
		{t.Context(), func() ([]byte, error) { panic("broken") }},
		{cancelled, func() ([]byte, error) { return nil, nil }},
	} {
		parent := t.TempDir()
		job := jobFor(t, filepath.Join(parent, "new", "out"), tree{"go/a": "1", "go/b": "1", "go/c": "1"})
		job.Files = append(job.Files, sdk.File{Path: "go/d", Render: failure.render})
		if _, err := Sync(failure.ctx, job, &diag.List{}); err == nil {
			t.Error("the run succeeded")
		}
		expectTree(t, parent, tree{})
	}
}

func TestAFailedMoveIsUndone(t *testing.T) {
	before := tree{"go/a": "1", "go/gone": "1"}
	for failing := range 4 {
		dir := t.TempDir()
		write(t, dir, before)
		folder, moves := newFolder(dir), 0
		folder.rename = func(from, to string) error {
			if moves++; moves == failing+1 {
				return errors.New("disk fault")
			}
			return os.Rename(from, to)
		}
		must(t, errors.Join(folder.stage("go/a", []byte("2")), folder.stage("java/b", []byte("2"))))
		if folder.commit([]Change{{Path: "go/gone"}}) == nil {
			t.Errorf("move %d didn't fail", failing)
		}
		must(t, folder.cleanUp())
		expectTree(t, dir, before)
	}
}

func TestNothingLandsOutsideTheFolder(t *testing.T) {
	for _, files := range []tree{{"../a": ""}, {"/a": ""}, {`go\..\..\a`: ""}, {"go/A": "", "go/a": ""}, {"go/X/a": "", "go/x/b": ""}} {
		if _, err := Sync(t.Context(), jobFor(t, t.TempDir(), files), &diag.List{}); err == nil {
			t.Errorf("%q was accepted", files)
		}
	}
	dir, elsewhere := t.TempDir(), t.TempDir()
	must(t, os.Symlink(elsewhere, filepath.Join(dir, "go")))
	if diags := write(t, dir, tree{"go/a": "1", "go/b": "1"}); len(diags.Faults) != 1 {
		t.Errorf("want one fault for the link, got %v", diags.Faults)
	}
	expectTree(t, elsewhere, tree{})
}

func TestReadManifest(t *testing.T) {
	for content, want := range map[string]string{
		`{"format": 2, "files": []}`:            "newer ropgen",
		`<<<<<<< HEAD`:                          "damaged",
		`{"format": 1, "files": {"../a": "0"}}`: "not inside",
	} {
		dir := t.TempDir()
		put(t, dir, ManifestName, content)
		if _, err := ReadManifest(dir); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", content, err, want)
		}
	}
}

// Users keep manifests, so this one must open in every release.
func TestFormatOneOpens(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, ManifestName, `{"format": 1,
		"sdks": {"go": {"partner": "acme", "package": {"version": "1.2.0", "go": {"module": "example.com/shop", "package": "shop"}}}},
		"files": {"go/a": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}}`)
	manifest, err := ReadManifest(dir)
	must(t, err)
	if got := manifest.SDKs["go"]; got.Partner != "acme" || got.Package.Go.Module != "example.com/shop" || !manifest.Wrote("go/a", []byte("abc")) {
		t.Errorf("read %+v", manifest)
	}
}
