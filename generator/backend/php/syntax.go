package php

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/model"
)

var singleQuoted = strings.NewReplacer(`\`, `\\`, `'`, `\'`)

// quote returns a string literal, on one line and with nothing invisible in it.
func quote(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return "'" + singleQuoted.Replace(text) + "'"
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '"' || r == '\\' || r == '$':
			out.WriteString(`\` + string(r))
		case unicode.IsPrint(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\u{%X}`, r)
		}
	}
	return `"` + out.String() + `"`
}

// quotedList returns string literals with commas between them.
func quotedList(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return strings.Join(quoted, ", ")
}

// literal returns an int for the integer kinds, and else a string.
func literal(kind model.Kind, text string) string {
	switch {
	case kind != model.Int32 && kind != model.Int64:
		return quote(text)
	case text == "-9223372036854775808": // PHP would read these digits as a float.
		return `\PHP_INT_MIN`
	default:
		return text
	}
}

// enumCase returns the case in the runtime for a setting's value, such as HmacMd5 for hmac-md5.
func enumCase(value any) (name string) {
	for word := range strings.SplitSeq(fmt.Sprint(value), "-") {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	return name
}
