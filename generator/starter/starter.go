// Package starter writes the files that a new project begins with.
package starter

import (
	"embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"text/template"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/profile"
)

// SpecName is the starter spec's file.
const SpecName = "openapi.yaml"

//go:embed files
var files embed.FS

// Write creates a spec and a ropgen.yaml in dir, but keeps either if it is there already.
func Write(dir string) (created, kept []string, err error) { return WriteFor(dir, profile.Default) }

// WriteFor is Write for a gateway like the named preset.
func WriteFor(dir, preset string) (created, kept []string, err error) {
	api, err := profile.Preset(preset)
	if err != nil {
		return nil, nil, err
	}
	gateway := struct {
		Preset string
		*model.API
	}{preset, api}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, nil, err
	}
	for _, name := range []string{SpecName, config.FileName} {
		path := filepath.Join(dir, name)
		if existing := config.Find(dir); name == config.FileName && existing != "" {
			path = existing
		}
		switch err := create(path, name, gateway); {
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

func create(path, name string, gateway any) error {
	content, err := template.ParseFS(files, "files/"+name+".tmpl")
	if err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	return errors.Join(content.Execute(file, gateway), file.Close())
}
