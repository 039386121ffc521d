package php

import (
	"bytes"
	"fmt"
	"strings"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/sdk"
)

// style has the soft limit of PSR-12.
var style = layout.Style{Indent: "    ", Width: 120}

func parsePages(docs locale.Language) *template.Template {
	set := layout.Bind(template.New(""))
	stencils := &layout.Stencils{Set: set}
	fields := func(name string, of []*field) (_ string, err error) {
		parts := make([]string, len(of))
		for i := 0; i < len(of) && err == nil; i++ {
			parts[i], err = stencils.Fill(name, of[i])
		}
		return strings.Join(parts, ""), err
	}
	return template.Must(docs.Parse(set.Funcs(template.FuncMap{
		"notice":     func() string { return sdk.Notice },
		"quote":      quote,
		"quotedList": quotedList,
		"words":      strings.Fields,
		"enumCase":   enumCase,
		"fields":     fields,
		"fieldList": func(name string, of []*field) (string, error) {
			code, err := fields(name, of)
			return layout.Lines(code), err
		},
	}), "php/[a-z]*.tmpl"))
}

var (
	pages   = locale.Once(parsePages)
	buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}
)

func templated(docs locale.Language, path, name string, data func() any) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		code := buffers.Get().(*bytes.Buffer)
		defer buffers.Put(code)
		code.Reset()
		if err := pages(docs).ExecuteTemplate(code, name, data()); err != nil {
			return nil, fmt.Errorf("render %s: %w", path, err)
		}
		return fitDocs(style.Apply(code.String())), nil
	}}
}
