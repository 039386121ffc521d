package output

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

// Seal returns a digest of the files that a job's changes left in its folder, the manifest among them.
func Seal(changes []Change) string {
	hash := sha256.New()
	for _, change := range changes {
		if change.Action != Removed {
			fmt.Fprintf(hash, "%s\x00%s\x00", change.Path, change.checksum)
		}
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// Intact reads every file that a folder's manifest lists. If they are just those of the seal, it returns the changes of
// a job that changes nothing. Otherwise it returns nil.
func Intact(ctx context.Context, dir, seal string, progress func(done, total int)) []Change {
	folder := newFolder(dir)
	existing, err := folder.read(ManifestName)
	if err != nil || !existing.found {
		return nil
	}
	manifest, err := parseManifest(ManifestName, existing.content)
	if err != nil {
		return nil
	}
	job := Job{Previous: manifest, Progress: progress}
	for name := range manifest.Files {
		// A file is rendered only if it is not as the manifest lists it.
		job.Files = append(job.Files, sdk.File{Path: name, Render: func() ([]byte, error) { return nil, errors.New("changed") }})
	}
	slices.SortFunc(job.Files, func(a, b sdk.File) int { return strings.Compare(a.Path, b.Path) })
	changes, err := job.renderAll(ctx, folder, true)
	if err != nil {
		return nil
	}
	changes = append(changes, Change{Path: ManifestName, Action: Unchanged, checksum: checksum(existing.content)})
	sortChanges(changes)
	if Seal(changes) != seal {
		return nil
	}
	return changes
}
