package diag_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
)

func printed(list *diag.List) string {
	var out strings.Builder
	list.Print(&out)
	return out.String()
}

func TestPrintOrdersAndPoints(t *testing.T) {
	var list diag.List
	list.Faultf(diag.Position{File: "a.yaml", Line: 10, Column: 5, Source: "名称: 值"}, "second")
	list.Faultf(diag.Position{File: "a.yaml", Line: 2, Source: "key: ["}, "first")
	list.Faultf(diag.Position{File: "a.yaml", Line: 2, Source: "key: ["}, "first")
	list.Faultf(diag.Position{File: "b.yaml"}, "whole file")
	list.Faultf(nil, "nowhere\nin two lines")
	list.Warnf(diag.Position{File: "z.yaml", Line: 1, Column: 1}, "doubts", "a doubt")
	want := `z.yaml:1:1: warning: a doubt
nowhere
    in two lines
a.yaml:2: first
     2 | key: [
a.yaml:10:5: second
    10 | 名称: 值
       |       ^
b.yaml: whole file
`
	if got := printed(&list); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestPrintSumsUpWarningsButNotFaults(t *testing.T) {
	var list diag.List
	for i := range 500 {
		at := diag.Position{File: "a", Line: i + 1, Column: 1, Source: "x"}
		list.Warnf(at, "name clashes", "clash")
		list.Faultf(at, "fault")
	}
	list.Warnf(nil, "others", "another")
	got := printed(&list)
	for text, want := range map[string]int{"warning: clash": 3, "warning: 497 more name clashes": 1, "another": 1, ": fault": 500} {
		if count := strings.Count(got, text); count != want {
			t.Errorf("%q is printed %d times, want %d", text, count, want)
		}
	}
}

func TestPrintCutsLongLinesAroundTheCaret(t *testing.T) {
	for _, before := range []int{0, 89, 90, 119, 5000} {
		var list diag.List
		line := strings.Repeat("a", before) + "X" + strings.Repeat("b", 5000)
		list.Faultf(diag.Position{File: "a", Line: 1, Column: before + 1, Source: line}, "%s; do this", line)
		lines := strings.Split(printed(&list), "\n")
		if len(lines[0]) > 1100 || !strings.HasSuffix(lines[0], "do this") || len(lines[1]) > 140 {
			t.Errorf("not cut as it should be: %q", lines)
		}
		if strings.Index(lines[1], "X") != strings.Index(lines[2], "^") {
			t.Errorf("the caret is off:\n%s\n%s", lines[1], lines[2])
		}
	}
}

func TestPrintStripsControlCharacters(t *testing.T) {
	const hostile = "\x1b[2J\x00\r\u202E\u009b"
	var list diag.List
	list.Faultf(diag.Position{File: hostile, Line: 1, Column: 1, Source: hostile}, "%s", hostile)
	if got := printed(&list); strings.ContainsAny(got, "\x1b\x00\r\u202E\u009b") {
		t.Errorf("got %q", got)
	}
}

func TestSuggest(t *testing.T) {
	candidates := []string{"version", "format", "locale", "dateFormat", "ac", "ab", "商品列表"}
	for word, want := range map[string]string{
		"verison": "version", "DATEFORMAT": "dateFormat", "date-format": "dateFormat", "formt": "format",
		"商品例表": "商品列表", "aa": "ab", "digest": "", "": "",
	} {
		if got := diag.Suggest(word, candidates); got != want {
			t.Errorf("Suggest(%q) = %q, want %q", word, got, want)
		}
	}
}

func ExampleDistance() {
	fmt.Println(diag.Distance("sing", "sign", 2), diag.Distance("sin", "signs", 2), diag.Distance("sign", "other", 2))
	// Output: 1 2 3
}
