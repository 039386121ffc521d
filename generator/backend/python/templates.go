package python

import (
	"slices"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/internal/locale"
)

var stencilsIn = locale.Once(parseTemplates)

func parseTemplates(docs locale.Language) *layout.Stencils {
	set := layout.Bind(template.New("python"))
	stencils := &layout.Stencils{Set: set}
	template.Must(docs.Parse(set.Funcs(template.FuncMap{
		"header":    func() string { return header },
		"quote":     quote,
		"quoteEach": quoteEach,
		"words":     words,
		"doc":       doc,
		"fill":      stencils.Fill,
		"fits":      func(code, more string) bool { return len(code)+len(more) <= style.Width },
		"lines":     lines,
		"join":      strings.Join,
		"newLines": func(text, old string) []string {
			return slices.DeleteFunc(lines(text), func(line string) bool { return slices.Contains(lines(old), line) })
		},
	}), "python/[a-z]*.tmpl"))
	return stencils
}

// lines returns the lines of a text that aren't blank, without their indentation.
func lines(text string) (trimmed []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			trimmed = append(trimmed, line)
		}
	}
	return trimmed
}

// fill runs a template as a stencil, since a large platform has 100,000 fields but few shapes of them.
func fill(name string, view any) string { return fillText(locale.English, name, view) }

// fillText runs a stencil that has sentences, in the language of the docs.
func fillText(docs locale.Language, name string, view any) string {
	code, err := stencilsIn(docs).Fill(name, view)
	if err != nil {
		panic(err) // Nothing in a spec can cause this, so it is a bug in the template.
	}
	return code
}

// fillEach runs a stencil on the view of each element.
func fillEach[Element, View any](name string, elements []Element, viewOf func(int, Element) View) []string {
	items, view := make([]string, len(elements)), new(View)
	for i, element := range elements {
		*view = viewOf(i, element)
		items[i] = fill(name, view)
	}
	return items
}
