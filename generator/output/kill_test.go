package output

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
)

// killedRuns writes the files, and returns a copy of the folder as a kill before each rename would have left it.
func killedRuns(t *testing.T, dir string, files tree) (copies []string) {
	t.Helper()
	folder := newFolder(dir)
	folder.rename = func(from, to string) error {
		killed := t.TempDir()
		must(t, os.CopyFS(killed, os.DirFS(dir)))
		must(t, os.RemoveAll(filepath.Join(killed, filepath.Base(folder.stagingPath)))) // The manual allows this.
		copies = append(copies, killed)
		return os.Rename(from, to)
	}
	var diags diag.List
	_, err := jobFor(t, dir, files).sync(t.Context(), folder, &diags)
	if must(t, err); len(diags.Faults)+len(diags.Warnings) > 0 {
		t.Fatalf("a folder that nobody edited gave %v", diags)
	}
	return copies
}

func manifestText(t *testing.T, dir string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(dir, ManifestName))
	must(t, err)
	return string(content)
}

func TestARunAfterAnyKillsMatchesAFreshOne(t *testing.T) {
	for seed := range uint64(25) {
		random := rand.New(rand.NewPCG(seed, 0))
		randomTree := func() tree {
			files := tree{"go/a": fmt.Sprint(random.IntN(9)), "php/a": fmt.Sprint(random.IntN(9))}
			for _, name := range []string{"go/b", "go/c", "php/b"} {
				if random.IntN(3) > 0 {
					files[name] = fmt.Sprint(random.IntN(9))
				}
			}
			return files
		}
		dir := t.TempDir()
		if seed%5 > 0 {
			write(t, dir, randomTree())
		}
		for range 1 + seed%3 {
			if copies := killedRuns(t, dir, randomTree()); len(copies) > 0 {
				dir = copies[random.IntN(len(copies))]
			}
		}
		// One language goes first, so the other's half-written files must be remembered meanwhile.
		last, fresh := randomTree(), t.TempDir()
		for _, files := range []tree{{"go/a": "alone"}, last} {
			if diags := write(t, dir, files); len(diags.Faults)+len(diags.Warnings) > 0 {
				t.Fatalf("seed %d: %v", seed, diags)
			}
		}
		expectTree(t, dir, last)
		if write(t, fresh, last); manifestText(t, dir) != manifestText(t, fresh) {
			t.Errorf("seed %d: the manifest is\n%s", seed, manifestText(t, dir))
		}
	}
}

func TestAnEditAfterAKillIsStillProtected(t *testing.T) {
	for _, name := range []string{"go/a", "go/new"} {
		dir := t.TempDir()
		write(t, dir, tree{"go/a": "1", "go/b": "1"})
		for _, killed := range killedRuns(t, dir, tree{"go/a": "2", "go/b": "2", "go/new": "2"}) {
			put(t, killed, name, "mine")
			if diags := write(t, killed, tree{"go/a": "3", "go/b": "3", "go/new": "3"}); len(diags.Faults) != 1 {
				t.Errorf("want one fault for %s, got %v", name, diags.Faults)
			}
			write(t, killed, tree{"go/b": "3"})
			expectTree(t, killed, tree{"go/b": "3", name: "mine"})
		}
	}
}

func TestAFailedRenamePutsTheManifestBack(t *testing.T) {
	for _, before := range []tree{{}, {"go/a": "1", "go/gone": "1"}} {
		for failing := 1; ; failing++ {
			dir := t.TempDir()
			if len(before) > 0 {
				write(t, dir, before)
			}
			was, _ := os.ReadFile(filepath.Join(dir, ManifestName))
			folder, renames := newFolder(dir), 0
			folder.rename = func(from, to string) error {
				if renames++; renames == failing {
					return errors.New("disk fault")
				}
				return os.Rename(from, to)
			}
			if _, err := jobFor(t, dir, tree{"go/a": "2", "go/new": "2"}).sync(t.Context(), folder, &diag.List{}); renames < failing {
				must(t, err)
				break
			}
			expectTree(t, dir, before)
			if is, _ := os.ReadFile(filepath.Join(dir, ManifestName)); string(is) != string(was) {
				t.Errorf("after rename %d failed, the manifest is\n%s", failing, is)
			}
		}
	}
}
