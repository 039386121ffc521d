package python

import (
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/templates"
)

var (
	set      = parseTemplates()
	stencils layout.Stencils
)

func parseTemplates() *template.Template {
	set := layout.Bind(template.New("python"))
	stencils.Set = set
	return template.Must(set.Funcs(template.FuncMap{
		"header":    func() string { return header },
		"quote":     quote,
		"quoteEach": quoteEach,
		"doc":       doc,
		"fill":      stencils.Fill,
		"fits":      func(code, more string) bool { return len(code)+len(more) <= style.Width },
		"lines": func(text string) (lines []string) {
			for line := range strings.Lines(text) {
				if line = strings.TrimSpace(line); line != "" {
					lines = append(lines, line)
				}
			}
			return lines
		},
	}).ParseFS(templates.FS, "python/[a-z]*.tmpl"))
}

// fill runs a template as a stencil, since a large platform has 100,000 fields but few shapes of them.
func fill(name string, view any) string {
	code, err := stencils.Fill(name, view)
	if err != nil {
		panic(err) // Nothing in a spec can cause this, so it is a bug in the template.
	}
	return code
}

// fillEach is fill for the view of each element.
func fillEach[Element, View any](name string, elements []Element, viewOf func(int, Element) View) []string {
	items, view := make([]string, len(elements)), new(View)
	for i, element := range elements {
		*view = viewOf(i, element)
		items[i] = fill(name, view)
	}
	return items
}
