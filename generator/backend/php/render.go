package php

import (
	"bytes"
	"fmt"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/templates"
)

// style has the soft limit of PSR-12.
var style = layout.Style{Indent: "    ", Width: 120}

// newPages parses the templates. Each SDK has its own set, since a set remembers the shapes of fields.
func newPages() *template.Template {
	set := layout.Bind(template.New(""))
	fields := eachField(set)
	return template.Must(set.Funcs(template.FuncMap{
		"notice":   func() string { return sdk.Notice },
		"quote":    quote,
		"enumCase": enumCase,
		"fields":   fields,
		"fieldList": func(name string, of []field) (string, error) {
			code, err := fields(name, of)
			return layout.Lines(code), err
		},
	}).ParseFS(templates.FS, "php/[a-z]*.tmpl"))
}

var (
	callPages = sync.OnceValue(newPages)
	buffers   = sync.Pool{New: func() any { return new(bytes.Buffer) }}
)

func templated(path string, pages *template.Template, name string, data func() any) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		code := buffers.Get().(*bytes.Buffer)
		defer buffers.Put(code)
		code.Reset()
		if err := pages.ExecuteTemplate(code, name, data()); err != nil {
			return nil, fmt.Errorf("render %s: %w", path, err)
		}
		return fitDocs(style.Apply(code.String())), nil
	}}
}
