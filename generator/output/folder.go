package output

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"sync"
)

const insideObstacle = "belongs inside "

// These are names in the staging folder.
const (
	interimManifest = "interim-manifest.json"
	oldManifest     = "old-manifest.json"
)

// folder is an output folder. New files wait in a staging folder inside it, which is on the same
// file system, so that committing them takes only renames.
type folder struct {
	dir string
	// staging makes the staging folder on first use, so that a run with no change writes nothing.
	staging     func() (string, error)
	stagingPath string
	// hasInterim means that stageInterim has staged a manifest.
	hasInterim bool
	// made is the folders made on the way to dir, deepest first.
	made []string
	// parents caches an entry for each folder looked at, and stagedDirs each one staged.
	parents, stagedDirs sync.Map
	// rename is os.Rename, but for tests of a failing disk.
	rename func(from, to string) error
}

// entry is what stands at a path.
type entry struct {
	found    bool
	content  []byte
	obstacle string
}

func newFolder(dir string) *folder {
	f := &folder{dir: filepath.Clean(dir), rename: os.Rename}
	f.staging = sync.OnceValues(f.makeStaging)
	return f
}

func (f *folder) path(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// parent looks at a folder on the way to a file. A link is refused, as it could lead anywhere.
func (f *folder) parent(name string) (entry, error) {
	if name == "." {
		return entry{found: true}, nil
	}
	if cached, known := f.parents.Load(name); known {
		return cached.(entry), nil
	}
	result, err := f.parent(path.Dir(name))
	if err == nil && result.found {
		var info fs.FileInfo
		if info, err = os.Lstat(f.path(name)); errors.Is(err, fs.ErrNotExist) {
			result, err = entry{}, nil
		} else if err == nil && !info.IsDir() {
			result = entry{obstacle: insideObstacle + f.path(name) + ", which is a file or a link; move that away"}
		}
	}
	if err == nil {
		f.parents.Store(name, result)
	}
	return result, err
}

func (f *folder) read(name string) (entry, error) {
	if parent, err := f.parent(path.Dir(name)); err != nil || !parent.found {
		return parent, err
	}
	info, err := os.Lstat(f.path(name))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return entry{}, nil
	case err != nil:
		return entry{}, err
	case !info.Mode().IsRegular():
		return entry{obstacle: "can't be written, since a folder or a link has its name; move that away"}, nil
	}
	content, err := os.ReadFile(f.path(name))
	return entry{found: true, content: content}, err
}

func (f *folder) sameFile(a, b string) bool {
	infoA, errA := os.Lstat(f.path(a))
	infoB, errB := os.Lstat(f.path(b))
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (f *folder) makeStaging() (staging string, err error) {
	for dir := f.dir; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		f.made = append(f.made, dir)
	}
	if err := os.MkdirAll(f.dir, 0o777); err != nil {
		return "", err
	}
	f.stagingPath, err = os.MkdirTemp(f.dir, ".ropgen-staging-")
	return f.stagingPath, err
}

func (f *folder) stage(name string, content []byte) error {
	staging, err := f.staging()
	if err != nil {
		return err
	}
	target := filepath.Join(staging, "new", filepath.FromSlash(name))
	if _, made := f.stagedDirs.Load(path.Dir(name)); !made {
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		f.stagedDirs.Store(path.Dir(name), true)
	}
	return os.WriteFile(target, content, 0o666)
}

// stageInterim stages the manifest that stands while files are renamed, if one is needed, and the
// present one to go back to. Whenever the process is killed, the next run then knows which files are ropgen's.
func (f *folder) stageInterim(interim *Manifest) error {
	if interim == nil {
		return nil
	}
	content, err := interim.encode()
	if err != nil {
		return err
	}
	present, err := f.read(ManifestName)
	if err == nil && present.found {
		err = os.WriteFile(filepath.Join(f.stagingPath, oldManifest), present.content, 0o666)
	}
	f.hasInterim = true
	return errors.Join(err, os.WriteFile(filepath.Join(f.stagingPath, interimManifest), content, 0o666))
}

// cleanUp removes the staging folder, and the output folder too if it was made for nothing.
func (f *folder) cleanUp() error {
	err := os.RemoveAll(f.stagingPath)
	for _, dir := range f.made {
		_ = os.Remove(dir) // Fails, as it should, when the folder holds anything.
	}
	return err
}

// transaction is a series of renames that can be undone.
type transaction struct {
	*folder
	done [][2]string
	// interimStands means that the interim manifest has replaced the old one.
	interimStands bool
}

// commit moves the staged files into place, and puts everything back if a move fails.
func (f *folder) commit(removals []Change) error {
	if f.stagingPath == "" {
		return nil
	}
	t := &transaction{folder: f}
	if err := t.run(removals); err != nil {
		if undoErr := t.undo(); undoErr != nil {
			kept := f.stagingPath
			f.stagingPath = ""
			return fmt.Errorf("%w; the old files could not be put back (%w), and are kept in %s", err, undoErr, kept)
		}
		return err
	}
	for _, removal := range removals {
		for dir := path.Dir(removal.Path); dir != "." && os.Remove(f.path(dir)) == nil; {
			dir = path.Dir(dir)
		}
	}
	return nil
}

// run replaces the manifest in one rename each time, so that the folder is never without it.
func (t *transaction) run(removals []Change) error {
	if t.hasInterim {
		if err := t.rename(filepath.Join(t.stagingPath, interimManifest), t.path(ManifestName)); err != nil {
			return err
		}
		t.interimStands = true
	}
	for _, removal := range removals {
		if err := t.setAside(t.path(removal.Path)); err != nil {
			return err
		}
	}
	staged := filepath.Join(t.stagingPath, "new")
	if err := t.merge(staged, t.dir); err != nil {
		return err
	}
	// The manifest goes last, so that it never lists a file that isn't there yet. It isn't staged if it is unchanged.
	if _, err := os.Lstat(filepath.Join(staged, ManifestName)); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return t.rename(filepath.Join(staged, ManifestName), t.path(ManifestName))
}

func (t *transaction) undo() error {
	for _, move := range slices.Backward(t.done) {
		if err := t.rename(move[1], move[0]); err != nil {
			return err
		}
	}
	if !t.interimStands {
		return nil
	}
	err := t.rename(filepath.Join(t.stagingPath, oldManifest), t.path(ManifestName))
	if errors.Is(err, fs.ErrNotExist) { // The folder had no manifest.
		return os.Remove(t.path(ManifestName))
	}
	return err
}

func (t *transaction) merge(staged, target string) error {
	entries, err := os.ReadDir(staged)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		from, to := filepath.Join(staged, entry.Name()), filepath.Join(target, entry.Name())
		switch _, err = os.Lstat(to); {
		case to == t.path(ManifestName):
			continue
		case errors.Is(err, fs.ErrNotExist):
			err = t.move(from, to)
		case err == nil && entry.IsDir():
			err = t.merge(from, to)
		case err == nil:
			if err = t.setAside(to); err == nil {
				err = t.move(from, to)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *transaction) setAside(file string) error {
	return t.move(file, filepath.Join(t.stagingPath, fmt.Sprintf("old-%d-%s", len(t.done), filepath.Base(file))))
}

func (t *transaction) move(from, to string) error {
	err := t.rename(from, to)
	if err == nil {
		t.done = append(t.done, [2]string{from, to})
	}
	return err
}
