package golang

import (
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/templates"
)

var textTemplates = template.Must(template.New("").Funcs(template.FuncMap{
	"markdown": sdk.Markdown, "code": sdk.MarkdownCode, "fenced": sdk.MarkdownBlock,
}).ParseFS(templates.FS, "go/*.tmpl"))

// listedUnsigned is how many methods the README names before it refers to the reference.
const listedUnsigned = 30

type readmeData struct {
	*sdk.Input
	Runtime, Qualifier, Example string
	Unsigned                    []unsignedMethod
	MoreUnsigned                int
}

// unsignedMethod has no Params when the whole call is unsigned.
type unsignedMethod struct {
	Name, Version string
	Params        []string
}

func (m module) readme() sdk.File {
	return sdk.File{Path: "README.md", Render: func() ([]byte, error) {
		program, err := m.example()
		if err != nil {
			return nil, err
		}
		_, example, _ := strings.Cut(string(program), "\n\n") // The notice is for the file alone.
		data := readmeData{Input: m.Input, Runtime: m.runtime, Qualifier: m.qualifier(), Example: example}
		if data.Unsigned = m.unsigned(); len(data.Unsigned) > listedUnsigned {
			data.Unsigned, data.MoreUnsigned = data.Unsigned[:listedUnsigned], len(data.Unsigned)-listedUnsigned
		}
		return sdk.Templated("README.md", textTemplates, "README.md.tmpl", func() any { return data }).Render()
	}}
}

func (m module) unsigned() (methods []unsignedMethod) {
	for _, method := range m.API.Methods {
		entry := unsignedMethod{Name: method.Name, Version: method.Version}
		for _, field := range method.Request.Fields {
			if field.Unsigned && !method.Unsigned {
				entry.Params = append(entry.Params, field.Name)
			}
		}
		if method.Unsigned || len(entry.Params) > 0 {
			methods = append(methods, entry)
		}
	}
	return methods
}
