package sdk_test

import (
	"html"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"github.com/ropgen/ropgen/generator/sdk"
)

func TestWrap(t *testing.T) {
	for text, want := range map[string][]string{
		"one two three four":        {"one two", "three four"},
		"a\r\n\r\n\r\n\tb\u2028c":   {"a", "", "b", "c"},
		"\x00a\bb\uFEFF\u202Ec":     {"abc"},
		"unbreakable-and-long next": {"unbreakable-and-long", "next"},
		"一二三四五，六七":                  {"一二三四", "五，六七"},
		" \n ":                      nil,
	} {
		if got := sdk.Wrap(text, 10); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestMarkdownShowsJustTheText(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"a", " ", "\n", "*", "_", "`", "<b>", "&amp;", "[x](y)", "!", "#", "|", "-", "+", "1", ".", ")", `\`, "~~", "=", ">"}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough))
	for range 3000 {
		text := ""
		for range 1 + random.IntN(5) {
			text += pieces[random.IntN(len(pieces))]
		}
		want := sdk.OneLine(text)
		if want == "" {
			continue
		}
		for source, tag := range map[string]string{
			sdk.Markdown(text): "p",
			"| h |\n|---|\n| " + sdk.Markdown(text) + " |":     "td",
			"| h |\n|---|\n| " + sdk.MarkdownCode(text) + " |": "code",
		} {
			var page strings.Builder
			if err := markdown.Convert([]byte(source), &page); err != nil {
				t.Fatal(err)
			}
			_, shown, _ := strings.Cut(page.String(), "<"+tag+">")
			shown, _, _ = strings.Cut(shown, "</"+tag+">")
			if strings.Contains(shown, "<") || html.UnescapeString(shown) != want {
				t.Fatalf("%q, written as %q, shows as %q", text, source, page.String())
			}
		}
	}
}

func TestEmojiStayWhole(t *testing.T) {
	const scotland = "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	for _, emoji := range []string{"👨\u200D👩\u200D👧", "👩🏽\u200D💻", "🏳\uFE0F\u200D🌈", "🤷\u200D♂\uFE0F", "1\uFE0F\u20E3", "🇨🇳", scotland} {
		if got := sdk.Clean("\u202Ea\r\n" + emoji + "\u200D\u2066b\u200Dc "); got != "a\n"+emoji+"bc" {
			t.Errorf("%+q: got %+q", emoji, got)
		}
		if got := sdk.Wrap(emoji, 1); !slices.Equal(got, []string{emoji}) {
			t.Errorf("%+q is wrapped as %+q", emoji, got)
		}
	}
	if got := sdk.Clean("a\U000E0067\U000E007F🏴" + strings.Repeat("\U000E0067", 20) + "\U000E007F"); got != "a🏴" {
		t.Errorf("tags that make no flag: got %+q", got)
	}
}
