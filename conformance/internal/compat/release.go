// Package compat is the gate that keeps today's code compatible with each release. See README.md.
package compat

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Release is the folder that holds what one release promised.
type Release string

const (
	sealName     = "SHA256SUMS"
	valuesSuffix = "-values"
)

// Values returns the folder beside the release's, whose programs check what a partner sees of a value.
// It has a seal of its own, so that it can be added to a release that is already recorded.
func (r Release) Values() Release { return r + valuesSuffix }

// Path returns a path inside the folder.
func (r Release) Path(elements ...string) string {
	return filepath.Join(append([]string{string(r)}, elements...)...)
}

func (r Release) checksums() (map[string]string, error) {
	sums := map[string]string{}
	err := fs.WalkDir(os.DirFS(string(r)), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path == sealName {
			return err
		}
		content, err := os.ReadFile(r.Path(path))
		sums[path] = fmt.Sprintf("%x", sha256.Sum256(content))
		return err
	})
	return sums, err
}

// seal lists every file's checksum, as sha256sum would.
func (r Release) seal() error {
	sums, err := r.checksums()
	if err != nil {
		return err
	}
	var list strings.Builder
	for _, path := range slices.Sorted(maps.Keys(sums)) {
		fmt.Fprintf(&list, "%s  %s\n", sums[path], path)
	}
	return os.WriteFile(r.Path(sealName), []byte(list.String()), 0o666)
}

// CheckSeal names each file that was edited, removed or added since the release was recorded.
func (r Release) CheckSeal() error {
	list, err := os.ReadFile(r.Path(sealName))
	if err != nil {
		return err
	}
	sums, err := r.checksums()
	if err != nil {
		return err
	}
	var faults []error
	for line := range strings.Lines(string(list)) {
		sealed, path, _ := strings.Cut(strings.TrimSpace(line), "  ")
		if sum, present := sums[path]; !present {
			faults = append(faults, fmt.Errorf("%s was removed", path))
		} else if sum != sealed {
			faults = append(faults, fmt.Errorf("%s was edited", path))
		}
		delete(sums, path)
	}
	for _, path := range slices.Sorted(maps.Keys(sums)) {
		faults = append(faults, fmt.Errorf("%s was added", path))
	}
	return errors.Join(faults...)
}
