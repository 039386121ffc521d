package layout

import (
	"testing"
	"text/template"
)

func TestListHasAnItemForEachLine(t *testing.T) {
	set := template.Must(Bind(template.New("call")).Parse(`f({{list "arguments" .}})
{{- define "arguments"}}
	'a, b,',
	{{if false}}unset: true,{{end}}
	[{{list "nothing" .}}],
	[{{list "numbers" .}}],
{{end}}
{{- define "nothing"}} {{end}}
{{- define "numbers"}}
	{{range .}}
		{{.}},
	{{end}}
{{end}}`))
	for width, want := range map[int]string{80: "f('a, b,', [], [1, 2])", 10: "f(\n 'a, b,',\n [],\n [1, 2],\n)"} {
		got, err := Style{Indent: " ", Width: width}.Templated("f", set, "call", func() any { return []int{1, 2} }).Render()
		if err != nil || string(got) != want {
			t.Errorf("in %d columns: got %q, %v", width, got, err)
		}
	}
}
