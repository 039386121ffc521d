// Package output brings a folder in line with a list of files. It changes all of them or none, and
// never overwrites or removes what it didn't write.
package output

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/base/interrupt"
)

// Job is what a folder should hold.
type Job struct {
	Dir string
	// Previous is the folder's manifest.
	Previous *Manifest
	// SDKs is the languages being generated. The folders of the others are left alone.
	SDKs  map[string]SDK
	Files []sdk.File
	// Check reports the changes without making them.
	Check bool
	// Force discards edits to generated files.
	Force bool
	// Progress, if set, is called from many goroutines.
	Progress func(done, total int)
	// Inputs is a digest of all that decides the files' content, and Cache a folder that remembers
	// what came of it. With both, a file that is known to be current is read but not rendered.
	Inputs, Cache string
}

// Action is what happens to a file.
type Action string

// The actions.
const (
	Unchanged Action = "unchanged"
	Created   Action = "created"
	Updated   Action = "updated"
	Removed   Action = "removed"
)

// Change is what happened to one file, or would under Check.
type Change struct {
	Path   string
	Action Action

	checksum string
	// obstacle says why the file can't be written.
	obstacle string
}

// Sync does the job and returns a change for each file, sorted by path. Files in the way are faults
// in diags. After a fault or an error the folder is as it was.
func Sync(ctx context.Context, job Job, diags *diag.List) (changes []Change, err error) {
	return job.sync(ctx, newFolder(job.Dir), diags)
}

func (job Job) sync(ctx context.Context, folder *folder, diags *diag.List) (changes []Change, err error) {
	if err := checkPaths(job.Files); err != nil {
		return nil, err
	}
	if !job.Check {
		interrupt.Postpone(ctx)
		defer func() { err = errors.Join(err, folder.cleanUp()) }()
	}
	receipt := job.receipt()
	known := !job.Check && !job.Force && receipt.vouchesFor(job.Previous)
	if changes, err = job.renderAll(ctx, folder, known); err != nil {
		return nil, err
	}
	manifest := job.nextManifest(changes)
	removals, err := job.removals(folder, manifest, diags)
	if err != nil {
		return nil, err
	}
	manifestChange, err := job.render(folder, sdk.File{Path: ManifestName, Render: manifest.encode})
	if err != nil {
		return nil, err
	}
	changes = slices.Concat(changes, removals, []Change{manifestChange})
	sortChanges(changes)
	if job.Check {
		return changes, nil
	}
	if reportObstacles(folder, changes, diags) {
		return nil, nil
	}
	if err := folder.stageInterim(job.Previous.during(changes)); err != nil {
		return nil, err
	}
	defer interrupt.Block(ctx)()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if err = folder.commit(removals); err == nil && !known {
		receipt.keep(manifest)
	}
	return changes, err
}

func sortChanges(changes []Change) {
	slices.SortFunc(changes, func(a, b Change) int { return strings.Compare(a.Path, b.Path) })
}

// checkPaths guards against a back end's mistakes, since paths are made from a spec's names.
func checkPaths(files []sdk.File) error {
	seen := make(map[string]string, len(files))
	for _, file := range files {
		if !isInside(file.Path) || file.Path == ManifestName {
			return fmt.Errorf("%q is not a path inside the output folder", file.Path)
		}
		for name := file.Path; name != "."; name = path.Dir(name) {
			other, taken := seen[strings.ToLower(name)]
			if taken && (other != name || name == file.Path) {
				return fmt.Errorf("%q and %q would be one file on some systems; rename one with x-rop-name", other, name)
			} else if taken {
				break
			}
			seen[strings.ToLower(name)] = name
		}
	}
	return nil
}

// renderAll is told whether the previous manifest is known to list what the files render to.
func (job Job) renderAll(ctx context.Context, folder *folder, known bool) ([]Change, error) {
	settle := job.render
	if known {
		settle = job.confirm
	}
	changes := make([]Change, len(job.Files))
	var next, done atomic.Int64
	workers, ctx := errgroup.WithContext(ctx)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("internal error while rendering: %v", cause)
				}
			}()
			for i := int(next.Add(1)) - 1; i < len(changes) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if changes[i], err = settle(folder, job.Files[i]); err != nil {
					return err
				}
				if job.Progress != nil {
					job.Progress(int(done.Add(1)), len(changes))
				}
			}
			return ctx.Err()
		})
	}
	return changes, workers.Wait()
}

// confirm renders a file only if it is not on disk as the previous manifest lists it.
func (job Job) confirm(folder *folder, file sdk.File) (Change, error) {
	if existing, err := folder.read(file.Path); err == nil && existing.found && job.Previous.Wrote(file.Path, existing.content) {
		return Change{Path: file.Path, Action: Unchanged, checksum: job.Previous.Files[file.Path]}, nil
	}
	return job.render(folder, file)
}

// render compares a file with what is on disk, and stages it if they differ.
func (job Job) render(folder *folder, file sdk.File) (Change, error) {
	content, err := file.Render()
	if err != nil {
		return Change{}, err
	}
	change := Change{Path: file.Path, Action: Updated, checksum: checksum(content)}
	existing, err := folder.read(file.Path)
	_, listed := job.Previous.Files[file.Path]
	switch {
	case err != nil:
		return Change{}, err
	case existing.obstacle != "":
		change.obstacle = existing.obstacle
	case !existing.found:
		change.Action = Created
	case bytes.Equal(existing.content, content) || listed && bytes.Equal(unixLines(existing.content), content):
		change.Action = Unchanged
	case file.Path == ManifestName || job.Previous.owns(file.Path, existing.content) || listed && job.Force:
	case listed:
		change.obstacle = "was edited after ropgen wrote it; move your edits to a file of your own, then delete it or pass --force"
	case !job.wroteInOtherCase(folder, file.Path, existing.content):
		change.obstacle = "was not written by ropgen, and is in the way; move it, or choose another output folder"
	}
	if job.Check || change.Action == Unchanged || change.obstacle != "" {
		return change, nil
	}
	return change, folder.stage(file.Path, content)
}

// wroteInOtherCase recognises a file whose name changed only in case, where names ignore case.
func (job Job) wroteInOtherCase(folder *folder, name string, content []byte) bool {
	for _, paths := range []iter.Seq[string]{maps.Keys(job.Previous.Files), maps.Keys(job.Previous.Pending)} {
		for old := range paths {
			if strings.EqualFold(old, name) && folder.sameFile(old, name) {
				return job.Previous.owns(old, content)
			}
		}
	}
	return false
}

func (job Job) nextManifest(changes []Change) *Manifest {
	manifest := &Manifest{Format: manifestFormat, SDKs: map[string]SDK{}, Files: make(map[string]string, len(changes))}
	maps.Copy(manifest.SDKs, job.Previous.SDKs)
	maps.Copy(manifest.SDKs, job.SDKs)
	for name, sum := range job.Previous.Files {
		if job.leavesAlone(name) {
			manifest.Files[name] = sum
		}
	}
	manifest.Pending = maps.Clone(job.Previous.Pending)
	maps.DeleteFunc(manifest.Pending, func(name string, _ []string) bool { return !job.leavesAlone(name) })
	for _, change := range changes {
		manifest.Files[change.Path] = change.checksum
	}
	return manifest
}

// leavesAlone reports whether a path is in the folder of a language that is not being generated.
func (job Job) leavesAlone(name string) bool {
	language, _, inFolder := strings.Cut(name, "/")
	_, regenerated := job.SDKs[language]
	return inFolder && !regenerated
}

func (job Job) removals(folder *folder, next *Manifest, diags *diag.List) ([]Change, error) {
	var removals []Change
	for _, name := range job.Previous.paths() {
		if _, kept := next.Files[name]; kept || job.leavesAlone(name) {
			continue
		}
		existing, err := folder.read(name)
		_, listed := job.Previous.Files[name]
		switch {
		case err != nil:
			return nil, err
		case !existing.found:
		case listed && job.Force || job.Previous.owns(name, existing.content):
			removals = append(removals, Change{Path: name, Action: Removed})
		case listed:
			diags.Warnf(diag.Position{File: folder.path(name)}, "edited files that are no longer generated",
				"this file is no longer generated, but was edited and so is kept; delete it when you no longer need it")
		}
	}
	return removals, nil
}

func reportObstacles(folder *folder, changes []Change, diags *diag.List) (blocked bool) {
	const mostShown = 20
	count, last := 0, ""
	for _, change := range changes {
		if change.obstacle == "" || change.obstacle == last && strings.HasPrefix(last, insideObstacle) {
			continue
		}
		last = change.obstacle
		if count++; count <= mostShown {
			diags.Faultf(diag.Position{File: folder.path(change.Path)}, "this file %s", change.obstacle)
		}
	}
	if count > mostShown {
		diags.Faultf(diag.Position{File: folder.dir}, "%d more files are in the way", count-mostShown)
	}
	return count > 0
}
