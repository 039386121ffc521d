// Package starter writes the files that a new project begins with.
package starter

import (
	"bytes"
	"embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"text/template"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// SpecName is the starter spec's file.
const SpecName = "openapi.yaml"

// schemaName is the file that the starter ropgen.yaml points editors at.
const schemaName = "ropgen.schema.json"

//go:embed files
var files embed.FS

// Write creates a spec and a ropgen.yaml in dir, but keeps either if it is there already. A new ropgen.yaml
// gets its JSON Schema beside it.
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
	for _, name := range []string{SpecName, config.FileName, schemaName} {
		if name == schemaName && !slices.Contains(created, filepath.Join(dir, config.FileName)) {
			break
		}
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
	content, err := render(name, gateway)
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

func render(name string, gateway any) ([]byte, error) {
	if name == schemaName {
		return config.Schema(), nil
	}
	parsed, err := template.ParseFS(files, "files/"+name+".tmpl")
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	err = parsed.Execute(&content, gateway)
	return content.Bytes(), err
}
