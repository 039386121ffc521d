package sdk

import (
	"bytes"
	"fmt"
	"io/fs"
	"path"
	"text/template"
)

// Templated returns a file that runs one template of a set on the value that data returns. The
// value is made only when the file is rendered, so that few are in memory at once.
func Templated(filePath string, set *template.Template, name string, data func() any) File {
	return File{Path: filePath, Render: func() ([]byte, error) {
		var out bytes.Buffer
		if err := set.ExecuteTemplate(&out, name, data()); err != nil {
			return nil, fmt.Errorf("render %s: %w", filePath, err)
		}
		return out.Bytes(), nil
	}}
}

// Copied returns the files under a folder of an embedded runtime, moved to target and passed
// through edit. A file for which edit returns nil is left out.
func Copied(source fs.FS, folder, target string, edit func(name string, content []byte) []byte) ([]File, error) {
	root, err := fs.Sub(source, folder)
	if err != nil {
		return nil, err
	}
	var files []File
	err = fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		if content = edit(name, content); content != nil {
			files = append(files, Fixed(path.Join(target, name), content))
		}
		return nil
	})
	return files, err
}
