// Package golang generates the Go SDK.
package golang

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"text/template"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/templates"
)

// sharedRuntime is what an SDK imports when it holds no copy of the runtime.
const sharedRuntime = "github.com/ropgen/ropgen/runtime/go"

// declarationsPerFile keeps the files of a large group small enough to read and to render in parallel.
const declarationsPerFile = 200

var goMod = template.Must(template.ParseFS(templates.FS, "go/go.mod.tmpl"))

// Backend is the Go back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "go" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "Go" }

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules { return naming }

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	m := newModule(in)
	program := sdk.File{Path: "example/main.go", Render: m.example}
	files := []sdk.File{
		sdk.Templated("go.mod", goMod, "go.mod.tmpl", func() any { return in.Package.Go }),
		readme.File(b, in, program, readmeParts{m.runtime, m.qualifier(), m}),
		program,
		m.source("doc.go", m.packageDoc),
		m.source("client.go", m.client),
	}
	files = append(files, m.groupFiles()...)
	if len(in.API.Events) > 0 {
		files = append(files, m.source("webhooks.go", m.webhooks))
	}
	if in.Package.Go.ImportRuntime {
		return files, nil
	}
	runtime, err := m.runtimeFiles()
	return append(files, runtime...), err
}

// TypeName implements sdk.Backend.
func (Backend) TypeName(in *sdk.Input, t *model.Type) string { return newModule(in).typeOf(t).String() }

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string { return newModule(in).snippet(method) }

// module holds what is needed to write one SDK.
type module struct {
	*sdk.Input
	// path and runtime are the import paths of the SDK and of package rop.
	path, runtime string
}

func newModule(in *sdk.Input) module {
	m := module{Input: in, path: in.Package.Go.Module, runtime: in.Package.Go.Module + "/rop"}
	if in.Package.Go.ImportRuntime {
		m.runtime = sharedRuntime
	}
	return m
}

func (m module) keepsFirstRelease() bool { return m.Compat == sdk.FirstRelease }

func (m module) rop(name string) *jen.Statement { return jen.Qual(m.runtime, name) }

// groupFiles returns the services and types of each group. A file's name ends in _service or _types, so that
// a group can't make it end in _test, _linux or any other suffix that the Go tool acts on.
func (m module) groupFiles() []sdk.File {
	homes := m.API.Homes()
	types := map[*model.Group][]*model.Named{}
	for _, named := range m.API.Types {
		types[homes[named]] = append(types[homes[named]], named)
	}
	var files []sdk.File
	for _, group := range m.API.Groups {
		stem := m.Names.File(group.Name)
		for i, methods := range slices.Collect(slices.Chunk(group.Methods, declarationsPerFile)) {
			files = append(files, m.written(numbered(stem+"_service", i), func(w *writer) {
				if i == 0 {
					w.service(group)
				}
				for _, method := range methods {
					w.method(method)
					if method.Paging != nil {
						w.pagingMethod(method)
					}
				}
			}))
		}
		for i, chunk := range slices.Collect(slices.Chunk(types[group], declarationsPerFile)) {
			files = append(files, m.written(numbered(stem+"_types", i), func(w *writer) {
				for _, named := range chunk {
					w.declare(named)
				}
			}))
		}
	}
	return files
}

func numbered(stem string, index int) string {
	if index > 0 {
		stem += strconv.Itoa(index + 1)
	}
	return stem + ".go"
}

func (m module) source(path string, fill func(*jen.File)) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		file := jen.NewFilePathName(m.path, m.Package.Go.Package)
		m.importRuntime(file)
		file.HeaderComment("// " + sdk.Notice)
		fill(file)
		return render(path, file)
	}}
}

func (m module) importRuntime(file *jen.File) {
	if m.runtime == sharedRuntime {
		file.ImportAlias(m.runtime, "rop")
	} else {
		file.ImportName(m.runtime, "rop")
	}
}

func render(path string, file *jen.File) ([]byte, error) {
	var out bytes.Buffer
	if err := file.Render(&out); err != nil {
		return nil, fmt.Errorf("render %s: %w", path, err)
	}
	return groupImports(out.Bytes()), nil
}

// groupImports puts the standard library's imports first, as goimports would. jennifer sorts them all in one block.
func groupImports(source []byte) []byte {
	const opening = "\nimport (\n"
	before, rest, found := bytes.Cut(source, []byte(opening))
	if !found {
		return source
	}
	block, after, _ := bytes.Cut(rest, []byte(")\n"))
	var standard, others []byte
	for line := range bytes.Lines(block) {
		if bytes.ContainsRune(line, '.') {
			others = append(others, line...)
		} else {
			standard = append(standard, line...)
		}
	}
	if standard != nil && others != nil {
		standard = append(standard, '\n')
	}
	return slices.Concat(before, []byte(opening), standard, others, []byte(")\n"), after)
}
