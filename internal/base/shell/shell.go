// Package shell writes text for a POSIX shell, so that it stays text.
package shell

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var plainWord = regexp.MustCompile(`^[\w./][\w./+:-]*$`)

// Quote returns text as one word. No word can hold a NUL.
func Quote(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// IsPrintable reports whether text survives being shown in a terminal and pasted back.
func IsPrintable(text string) bool { return !strings.ContainsFunc(text, isHidden) }

func isHidden(r rune) bool { return r == utf8.RuneError || !unicode.IsPrint(r) }

var formatEscapes = map[rune]string{'%': "%%", '\\': `\\`, '\n': `\n`, '\r': `\r`}

// Printf returns a printable command that writes any bytes. The shell runs it itself, so it may be of any length.
func Printf(text string) string {
	var format strings.Builder
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		switch {
		case formatEscapes[r] != "":
			format.WriteString(formatEscapes[r])
		case isHidden(r) || at == 0 && r == '-': // That would start an option.
			for _, b := range []byte(text[at : at+size]) {
				fmt.Fprintf(&format, `\%03o`, b)
			}
		default:
			format.WriteRune(r)
		}
		at += size
	}
	return "printf " + Quote(format.String())
}
