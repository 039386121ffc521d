package python

import (
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/templates"
)

var set = parseTemplates()

func parseTemplates() *template.Template {
	set := layout.Bind(template.New("python"))
	// lines runs a template that writes an item on each line, where a line left empty is no item.
	lines := func(name string, value any) ([]string, error) {
		var out strings.Builder
		out.Grow(128)
		err := set.ExecuteTemplate(&out, name, value)
		items := make([]string, 0, 4)
		for line := range strings.SplitSeq(out.String(), "\n") {
			if line = strings.TrimLeft(line, " "); line != "" {
				items = append(items, line)
			}
		}
		return items, err
	}
	return template.Must(set.Funcs(template.FuncMap{
		"lines": lines,
		"arguments": func(name string, value any) (string, error) {
			items, err := lines(name, value)
			return layout.Items(items...), err
		},
		"header":    func() string { return header },
		"quote":     quote,
		"oneLine":   sdk.OneLine,
		"wrap":      wrap,
		"hanging":   hanging,
		"escapeDoc": escapeDoc,
		"doc":       func(depth int, paragraphs ...string) string { return escapeDoc(depth, wrap(depth, paragraphs...)) },
		"fits":      func(parts ...string) bool { return len(strings.Join(parts, "")) <= style.Width },
		"when": func(applies bool, text string) string {
			if applies {
				return text
			}
			return ""
		},
	}).ParseFS(templates.FS, "python/[a-z]*.tmpl"))
}
