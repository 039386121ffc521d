package layout

import (
	"strings"
	"testing"
	"text/template"
)

func TestApply(t *testing.T) {
	style := Style{Indent: "  ", Width: 20}
	for name, c := range map[string]struct{ code, want string }{
		"no list":         {"a line that is far too long\n\n", "a line that is far too long\n\n"},
		"empty":           {"a_long_function_name(" + Items() + ")", "a_long_function_name()"},
		"just fits":       {"  f(" + Items("aaaaaa", "bbbbbb") + ");\n", "  f(aaaaaa, bbbbbb);\n"},
		"one too long":    {"  f(" + Items("aaaaaaa", "bbbbbb") + ");\n", "  f(\n    aaaaaaa,\n    bbbbbb,\n  );\n"},
		"inner fits":      {"f(" + Items("["+Items("1", "2")+"]", "bbbbbbbbbbbb") + ")", "f(\n  [1, 2],\n  bbbbbbbbbbbb,\n)"},
		"tall inside":     {"f(" + Items("["+Tall("1")+"]") + ")", "f(\n  [\n    1,\n  ],\n)"},
		"padded":          {"{" + Padded("a: ["+Items("1")+"]") + "}", "{ a: [1] }"},
		"tuple of one":    {"(" + Tuple("a") + ")", "(a,)"},
		"tuple of two":    {"(" + Tuple("a", "b") + ")", "(\n  a,\n  b,\n)"},
		"hugged":          {"f(" + Hugging("a", "{"+Padded("bbbbbb", "cccccc")+"}") + ");", "f(a, {\n  bbbbbb,\n  cccccc,\n});"},
		"too long to hug": {"f(" + Hugging("aaaaaaaaaaaaaaaa", "{"+Padded("b")+"}") + ")", "f(\n  aaaaaaaaaaaaaaaa,\n  { b },\n)"},
		"two lists":       {"f(" + Items("aaaaaaaaaaaaaa") + ").g(" + Items("b") + ")", "f(\n  aaaaaaaaaaaaaa,\n).g(b)"},
		"own line":        {"  f(" + Items("a") + ")" + OwnLine + "{", "  f(a)\n  {"},
		"shared line":     {"  f(" + Items("aaaaaaaaaaaaaaa") + ")" + OwnLine + "{", "  f(\n    aaaaaaaaaaaaaaa,\n  ) {"},
	} {
		if got := style.Apply(c.code); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, c.want)
		}
	}
}

func TestChineseIsTwoColumnsAndThreeBytes(t *testing.T) {
	code := "[" + Items("商品编号") + "]"
	if got := (Style{Width: 10, InColumns: true}).Apply(code); got != "[商品编号]" {
		t.Errorf("in columns: %q", got)
	}
	if got := (Style{Width: 10}).Apply(code); got != "[\n商品编号,\n]" {
		t.Errorf("in bytes: %q", got)
	}
}

func TestTemplatesMixItems(t *testing.T) {
	set := template.Must(Bind(template.New("call")).Parse(
		`f({{items "self" "" (each "keyword" .) (include "keyword" "c")}}){{define "keyword"}}{{.}}=1{{end}}` +
			`{{define "number"}}{{items 7}}{{end}}`))
	style := Style{Width: 80}
	got, err := style.Templated("f.py", set, "call", func() any { return []string{"a", "b"} }).Render()
	if err != nil || string(got) != "f(self, a=1, b=1, c=1)" {
		t.Errorf("got %q, %v", got, err)
	}
	_, err = style.Templated("f.py", set, "number", func() any { return nil }).Render()
	if err == nil || !strings.Contains(err.Error(), "not code") {
		t.Errorf("a number as an item gave %v", err)
	}
}

func TestFitsMeasuresAsTheStyleDoes(t *testing.T) {
	style := Style{Width: 6, InColumns: true}
	if !style.Fits("  商品") || style.Fits("  商品;") {
		t.Error("the width is not six columns")
	}
}
