package signer

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

// escape writes text for a literal. It puts a backslash before each of the special characters, and gives spell
// those that can't be shown.
func escape(text, special string, canShow func(rune) bool, spell func(rune) string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\\' || strings.ContainsRune(special, r):
			out.WriteString(`\` + string(r))
		case r == '\n':
			out.WriteString(`\n`)
		case r == '\r':
			out.WriteString(`\r`)
		case canShow(r):
			out.WriteRune(r)
		default:
			out.WriteString(spell(r))
		}
	}
	return out.String()
}

func asUTF16(r rune) (escapes string) {
	for _, unit := range utf16.AppendRune(nil, r) {
		escapes += fmt.Sprintf(`\u%04x`, unit)
	}
	return escapes
}

// quoteASCII is for Java and C#, whose compilers may read a file in the machine's own encoding.
func quoteASCII(text string) string {
	return `"` + escape(text, `"`, func(r rune) bool { return ' ' <= r && r <= '~' }, asUTF16) + `"`
}

// usualQuote returns the quote that needs fewer escapes, as the formatters of Python and JavaScript choose it.
func usualQuote(text string) string {
	if strings.Count(text, `"`) > strings.Count(text, "'") {
		return "'"
	}
	return `"`
}

func quotePython(text string) string {
	quote := usualQuote(text)
	return quote + escape(text, quote, unicode.IsPrint, func(r rune) string { return strings.Trim(strconv.QuoteRune(r), "'") }) + quote
}

func quoteJavaScript(text string) string {
	quote := usualQuote(text)
	return quote + escape(text, quote, unicode.IsPrint, asUTF16) + quote
}

func escapeInBackticks(text string) string {
	return strings.ReplaceAll(escape(text, "`", unicode.IsPrint, asUTF16), "${", `\${`)
}

func quotePHP(text string) string {
	spell := func(r rune) string { return fmt.Sprintf(`\u{%x}`, r) }
	if strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return `"` + escape(text, `"$`, unicode.IsPrint, spell) + `"`
	}
	return "'" + escape(text, "'", unicode.IsPrint, spell) + "'"
}
