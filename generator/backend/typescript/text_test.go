package typescript

import (
	"strings"
	"testing"
)

func TestQuote(t *testing.T) {
	for text, want := range map[string]string{
		`好 \u0041 ${x}`:          `"好 \\u0041 ${x}"`,
		`say "hi"`:               `'say "hi"'`,
		`"it's'"`:                `"\"it's'\""`,
		"\x00\n\u2028\U000E0001": `"\u0000\n\u2028\udb40\udc01"`,
	} {
		if got := quote(text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestDocTextStaysText(t *testing.T) {
	comment := doc(0, false, "*/ *\x00/ **// @deprecated\n@ts-expect-error\n/ {@link x} <b> [a](b) biome-ignore")
	body := strings.TrimSuffix(comment, "*/\n")
	for _, active := range []string{"*/", "@", "<", "](", "biome-ignore"} {
		if strings.Contains(body, active) {
			t.Errorf("%q is live in %s", active, comment)
		}
	}
}
