package draft

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// CheckTarget says why Write would refuse a path, so that an import can stop before it does its work.
func CheckTarget(path string, force bool) error {
	switch info, err := os.Lstat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is a folder, link or device; name a file", path)
	case !force:
		return fmt.Errorf("%s exists; pass --force to replace it", path)
	default:
		return nil
	}
}

// encodeFor returns a spec as JSON if the path ends in .json, and else as YAML.
func encodeFor(path string, spec *Map) ([]byte, error) {
	if strings.EqualFold(filepath.Ext(path), ".json") {
		return spec.JSON()
	}
	return spec.YAML()
}

// Write saves a spec, as JSON if the path ends in .json and else as YAML. The file appears whole or not at all.
func Write(path string, spec *Map, force bool) error {
	content, err := encodeFor(path, spec)
	if err != nil {
		return err
	}
	if err = os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	staging, err := os.MkdirTemp(filepath.Dir(path), ".ropgen-staging-*")
	if err != nil {
		return err
	}
	defer os.RemoveAll(staging)
	staged := filepath.Join(staging, "spec")
	if err = os.WriteFile(staged, content, 0o666); err != nil {
		return err
	}
	if err = CheckTarget(path, force); err != nil {
		return err
	}
	if old, missing := os.Stat(path); missing == nil {
		if err = os.Chmod(staged, old.Mode().Perm()); err != nil {
			return err
		}
	}
	return os.Rename(staged, path)
}
