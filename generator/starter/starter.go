// Package starter writes the files that a new project begins with.
package starter

import (
	"embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ropgen/ropgen/generator/config"
)

// SpecName is the starter spec's file.
const SpecName = "openapi.yaml"

//go:embed files
var files embed.FS

// Write creates a spec and a ropgen.yaml in dir, but keeps either if it is there already.
func Write(dir string) (created, kept []string, err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, nil, err
	}
	for _, name := range []string{SpecName, config.FileName} {
		path := filepath.Join(dir, name)
		if existing := config.Find(dir); name == config.FileName && existing != "" {
			path = existing
		}
		switch err := create(path, name); {
		case errors.Is(err, fs.ErrExist):
			kept = append(kept, path)
		case err != nil:
			return created, kept, err
		default:
			created = append(created, path)
		}
	}
	return created, kept, nil
}

func create(path, name string) error {
	content, err := files.ReadFile("files/" + name)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	return errors.Join(err, file.Close())
}
