package php

import (
	"fmt"
	"strings"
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
	return template.Must(set.Funcs(template.FuncMap{
		"notice":   func() string { return sdk.Notice },
		"quote":    quote,
		"enumCase": enumCase,
		"fields":   eachField(set),
	}).ParseFS(templates.FS, "php/[a-z]*.tmpl"))
}

var callPages = sync.OnceValue(newPages)

func templated(path string, pages *template.Template, name string, data func() any) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		var code strings.Builder
		if err := pages.ExecuteTemplate(&code, name, data()); err != nil {
			return nil, fmt.Errorf("render %s: %w", path, err)
		}
		return fitDocs(style.Apply(code.String())), nil
	}}
}
