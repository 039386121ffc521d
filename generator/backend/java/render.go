package java

import (
	"bytes"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/sdk"
)

// templateSet is made in init because javadoc, one of its functions, runs one of its templates.
var templateSet func(locale.Language) *template.Template

func init() {
	templateSet = locale.Once(func(docs locale.Language) *template.Template {
		comment := func(column int, deprecated bool, paragraphs ...string) string {
			return javadoc(docs, column, deprecated, paragraphs...)
		}
		return template.Must(docs.Parse(layout.Bind(template.New("java")).Funcs(template.FuncMap{
			"quote": quote, "xml": xmlText, "javadoc": comment, "clean": sdk.Clean, "oneLine": sdk.OneLine, "indent": indent,
			"lower": strings.ToLower, "contains": strings.Contains, "constant": constantName, "linesNotIn": linesNotIn,
			"path": pathArguments, "quoteEach": quoteEach,
		}), "java/[a-z]*.tmpl"))
	})
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// sourceFile renders a class, and then the header that it turns out to need.
func sourceFile(path string, blank unit, name string, view func(*unit) any) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		u, buffer := blank, buffers.Get().(*bytes.Buffer)
		defer buffers.Put(buffer)
		buffer.Reset()
		if err := templateSet(u.in.Docs).ExecuteTemplate(buffer, name, view(&u)); err != nil {
			return nil, err
		}
		code := buffer.String()
		buffer.Reset()
		if err := templateSet(u.in.Docs).ExecuteTemplate(buffer, "header", u.header(code)); err != nil {
			return nil, err
		}
		out := append(make([]byte, 0, buffer.Len()+len(code)), buffer.Bytes()...)
		if u.foreign { // An example reads better with a setter on each line.
			return append(out, code...), nil
		}
		return appendFolded(out, code), nil
	}}
}

// snippet runs a template that has only code.
func snippet(name string, data any) string { return worded(locale.English, name, data) }

func worded(docs locale.Language, name string, data any) string {
	var out strings.Builder
	if err := templateSet(docs).ExecuteTemplate(&out, name, data); err != nil {
		panic(err) // Only a mistake in a template can cause this.
	}
	return out.String()
}

// appendFolded puts each broken statement on one line if it fits. A statement is broken after an
// opening bracket, or before the calls of a chain.
func appendFolded(out []byte, code string) []byte {
	for code != "" {
		start := len(out)
		line, rest, ended := strings.Cut(code, "\n")
		out = append(out, line...)
		for rest != "" && (strings.HasSuffix(line, "(") && !isComment(line) || strings.HasPrefix(unindented(rest), ".")) {
			line, rest, ended = strings.Cut(rest, "\n")
			out = append(out, unindented(line)...)
		}
		if len(out)-start > lineWidth {
			out = append(out[:start], code[:len(code)-len(rest)]...)
		} else if ended {
			out = append(out, '\n')
		}
		code = rest
	}
	return out
}

func unindented(line string) string { return strings.TrimLeft(line, " ") }

func isComment(line string) bool {
	line = unindented(line)
	return line != "" && (line[0] == '/' || line[0] == '*')
}

func linesNotIn(others, code string) []string {
	known := strings.Split(others, "\n")
	return slices.DeleteFunc(strings.Split(code, "\n"), func(line string) bool { return slices.Contains(known, line) })
}
