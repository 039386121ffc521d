package python

import (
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
	}), "python/[a-z]*.tmpl"))
	return stencils
}

// fill runs a template as a stencil, since a large platform has 100,000 fields but few shapes of them.
func fill(name string, view any) string { return fillText(locale.English, name, view) }

// fillText is fill for a template that has sentences.
func fillText(docs locale.Language, name string, view any) string {
	code, err := stencilsIn(docs).Fill(name, view)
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
