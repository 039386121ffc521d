package php

import (
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/templates"
)

// style has the soft limit of PSR-12.
var style = layout.Style{Indent: "    ", Width: 120}

var pages = template.Must(layout.Bind(template.New("")).Funcs(template.FuncMap{
	"notice":   func() string { return sdk.Notice },
	"quote":    quote,
	"enumCase": enumCase,
}).ParseFS(templates.FS, "php/[a-z]*.tmpl"))

func templated(path, name string, data func() any) sdk.File {
	file := style.Templated(path, pages, name, data)
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		code, err := file.Render()
		return fitDocs(string(code)), err
	}}
}
