package layout

import (
	"math/rand/v2"
	"strings"
	"testing"
	"text/template"
)

type link struct {
	Name, Doc string
	Required  bool
	Next      *link
}

func TestStencilsGiveWhatTheTemplateGives(t *testing.T) {
	set := template.Must(Bind(template.New("link")).Parse(
		`{{with .Doc}}/* {{.}} */{{end}}{{or .Name "_"}}{{if .Required}}!{{end}}{{with .Next}}({{items (include "link" .)}}){{end}}{{.Name}}`))
	random, texts := rand.New(rand.NewPCG(1, 2)), []string{"", "", "a", "名\n", "\x000\x00", "{{.}}"}
	links := make([]link, 500)
	for i := range links {
		links[i] = link{Name: texts[random.IntN(len(texts))], Doc: texts[random.IntN(len(texts))], Required: random.IntN(2) == 0}
		if i > 0 && random.IntN(2) == 0 {
			links[i].Next = &links[i-1]
		}
	}
	stencils := Stencils{Set: set}
	for _, value := range links {
		var want strings.Builder
		if err := set.Execute(&want, value); err != nil {
			t.Fatal(err)
		}
		if got, err := stencils.Fill("link", value); err != nil || got != want.String() {
			t.Fatalf("%+v: got %q, want %q, %v", value, got, want.String(), err)
		}
	}
}

func TestSeveralItemsFillOneHole(t *testing.T) {
	set := template.Must(Bind(template.New("link")).Parse(`f({{tall "self" .Name}})`))
	code, err := (&Stencils{Set: set}).Fill("link", link{Name: Several("a", "b")})
	if got := (Style{Indent: " ", Width: 80}).Apply(code); err != nil || got != "f(\n self,\n a,\n b,\n)" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestStencilsRefuseToLookIntoAString(t *testing.T) {
	for _, source := range []string{`{{eq .Name "a"}}`, `{{len .Name}}`, `{{upper .Name}}`, `{{.Misspelt}}`} {
		set := template.Must(template.New("link").Funcs(template.FuncMap{"upper": strings.ToUpper}).Parse(source))
		if got, err := (&Stencils{Set: set}).Fill("link", link{Name: "a"}); err == nil {
			t.Errorf("%s gave %q", source, got)
		}
	}
}
