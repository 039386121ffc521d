package compat

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/txtar"
)

// Module is the types of a Go module as it is today.
type Module struct {
	// exported holds the paths of the packages that other modules can import.
	exported []string
	files    *token.FileSet
	importer types.Importer
}

// LoadModule compiles the module in a folder. It reads the result with the standard library's importer,
// which always matches the compiler.
func LoadModule(ctx context.Context, dir string) (*Module, error) {
	var complaints strings.Builder
	list := exec.CommandContext(ctx, "go", "list", "-export", "-deps", "-json=ImportPath,Name,Dir,GoFiles,Export,DepOnly", "./...")
	list.Dir, list.Stderr, list.Env = dir, &complaints, append(os.Environ(), "GOWORK=off", "GOFLAGS=-buildvcs=false")
	listed, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w\n%s", err, &complaints)
	}
	module := &Module{files: token.NewFileSet()}
	compiled := map[string]string{}
	for decoder := json.NewDecoder(bytes.NewReader(listed)); decoder.More(); {
		var pkg struct {
			ImportPath, Name, Dir, Export string
			GoFiles                       []string
			DepOnly                       bool
		}
		if err := decoder.Decode(&pkg); err != nil {
			return nil, err
		}
		compiled[pkg.ImportPath] = pkg.Export
		if pkg.DepOnly || pkg.Name == "main" || len(pkg.GoFiles) == 0 || isInternal(pkg.ImportPath) {
			continue
		}
		module.exported = append(module.exported, pkg.ImportPath)
		// The cache of go test knows only of files that this process touches.
		for _, name := range pkg.GoFiles {
			_, _ = os.Stat(filepath.Join(pkg.Dir, name))
		}
	}
	slices.Sort(module.exported)
	module.importer = importer.ForCompiler(module.files, "gc", func(path string) (io.ReadCloser, error) {
		if compiled[path] == "" {
			return nil, errors.New("the module neither has nor imports it")
		}
		return os.Open(compiled[path])
	})
	return module, nil
}

func isInternal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }

// Baseline returns the declarations of each exported package, as a txtar archive of Go source.
func (m *Module) Baseline() ([]byte, error) {
	var archive txtar.Archive
	for _, path := range m.exported {
		pkg, err := m.importer.Import(path)
		if err != nil {
			return nil, err
		}
		source, err := declarations(pkg)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		archive.Files = append(archive.Files, txtar.File{Name: path, Data: source})
	}
	return txtar.Format(&archive), nil
}

// Breaks lists the changes since a baseline that can stop a program from compiling.
func (m *Module) Breaks(baseline []byte) []string {
	packages := txtar.Parse(baseline).Files
	if len(packages) == 0 {
		return []string{"the baseline has no packages"}
	}
	var breaks []string
	for _, released := range packages {
		for _, message := range m.breaksOf(released.Name, released.Data) {
			breaks = append(breaks, released.Name+": "+message)
		}
	}
	return breaks
}

func (m *Module) breaksOf(path string, source []byte) (breaks []string) {
	if !slices.Contains(m.exported, path) {
		return []string{"package removed"}
	}
	today, err := m.importer.Import(path)
	if err != nil {
		return []string{err.Error()}
	}
	file, err := parser.ParseFile(m.files, "baseline", source, parser.SkipObjectResolution)
	if err != nil {
		return []string{err.Error()}
	}
	// Its imports are today's packages, each of which is held to its own baseline.
	config := types.Config{Importer: m.importer, IgnoreFuncBodies: true}
	released, err := config.Check(path, m.files, []*ast.File{file}, nil)
	if err != nil {
		return []string{"its released declarations don't compile: " + err.Error()}
	}
	if released.Name() != today.Name() {
		breaks = append(breaks, "package renamed to "+today.Name())
	}
	for _, change := range apidiff.Changes(released, today).Changes {
		if !change.Compatible {
			breaks = append(breaks, change.Message)
		}
	}
	return breaks
}
