package golang

import (
	"bytes"
	"fmt"
	doccomment "go/doc/comment"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ropgen/ropgen/generator/sdk"
)

// writer writes the services and types just as gofmt would lay them out. These files are nearly all of a large SDK,
// and putting them through go/format would take a third of the run.
type writer struct {
	module
	body    bytes.Buffer
	imports map[string]bool
}

func (m module) written(path string, fill func(*writer)) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		w := &writer{module: m, imports: map[string]bool{}}
		fill(w)
		header := fmt.Appendf(nil, "// %s\n\npackage %s\n%s", sdk.Notice, m.Package.Go.Package, w.importDeclaration())
		return append(groupImports(header), w.body.Bytes()...), nil
	}}
}

func (w *writer) importDeclaration() string {
	var specs []string
	for _, path := range slices.Sorted(maps.Keys(w.imports)) {
		if path == sharedRuntime {
			specs = append(specs, "rop "+strconv.Quote(path))
		} else {
			specs = append(specs, strconv.Quote(path))
		}
	}
	switch len(specs) {
	case 0:
		return ""
	case 1:
		return "\nimport " + specs[0] + "\n"
	default:
		return "\nimport (\n\t" + strings.Join(specs, "\n\t") + "\n)\n"
	}
}

// use imports the package of a type, and returns the type's name.
func (w *writer) use(t goType) string {
	if t.qualifier != "" {
		w.imports[t.path] = true
	}
	return t.String()
}

// useRuntime imports package rop, and returns the qualified form of one of its names.
func (w *writer) useRuntime(name string) string {
	return w.use(goType{path: w.runtime, qualifier: "rop", name: name})
}

func (w *writer) line(parts ...string) {
	for _, part := range parts {
		w.body.WriteString(part)
	}
	w.body.WriteByte('\n')
}

// startDeclaration writes the empty line before a declaration, and its doc comment.
func (w *writer) startDeclaration(paragraphs ...string) {
	w.line()
	for _, line := range docComment(paragraphs...) {
		w.line(line)
	}
}

// function writes a function that has a line for each statement.
func (w *writer) function(signature string, statements ...string) {
	w.line("func ", signature, " {")
	for _, statement := range statements {
		w.line("\t", statement)
	}
	w.line("}")
}

// shortFunction writes a function on one line, unless gofmt would find that too long.
func (w *writer) shortFunction(signature, statement string) {
	const longest = 99
	if len("func ")+len(signature)+len(statement) > longest {
		w.function(signature, statement)
	} else {
		w.line("func ", signature, " { ", statement, " }")
	}
}

// row is a field of a struct, or a constant of a group.
type row struct {
	doc                  []string
	name, typeName, rest string
}

// rows writes a line for each row. As in gofmt, they are aligned from one comment to the next.
func (w *writer) rows(rows []row) {
	for len(rows) > 0 {
		end := 1
		for end < len(rows) && len(rows[end].doc) == 0 {
			end++
		}
		nameWidth, typeWidth := 0, 0
		for _, m := range rows[:end] {
			nameWidth, typeWidth = max(nameWidth, utf8.RuneCountInString(m.name)), max(typeWidth, utf8.RuneCountInString(m.typeName))
		}
		for _, line := range rows[0].doc {
			w.line("\t", line)
		}
		for _, m := range rows[:end] {
			w.line("\t", m.name, padding(m.name, nameWidth), m.typeName, padding(m.typeName, typeWidth), m.rest)
		}
		rows = rows[end:]
	}
}

func padding(text string, width int) string {
	return strings.Repeat(" ", width+1-utf8.RuneCountInString(text))
}

// docComment is commentLines with gofmt's changes to headings, link definitions and doubled quotes.
func docComment(paragraphs ...string) []string {
	lines := commentLines(paragraphs...)
	// A heading has an empty line before it, unless it starts with #.
	if !slices.ContainsFunc(lines, func(line string) bool { return line == "//" || strings.ContainsAny(line, "#[`'") }) {
		return lines
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(strings.TrimPrefix(line[len("//"):], " ") + "\n")
	}
	formatted := new(doccomment.Printer).Comment(new(doccomment.Parser).Parse(text.String()))
	lines = lines[:0]
	for line := range strings.Lines(string(formatted)) {
		lines = append(lines, strings.TrimSpace("// "+line))
	}
	return lines
}
