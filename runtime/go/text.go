package rop

import (
	"regexp"
	"strings"
	"sync"
)

// CompareNames orders names by UTF-16 code unit, as Java does. The result is negative if a comes
// first, positive if b does, and zero if they are equal.
func CompareNames(a, b string) int {
	for i := 0; i < len(a) && i < len(b); i++ {
		if a[i] != b[i] {
			return utf16Rank(a[i]) - utf16Rank(b[i])
		}
	}
	return len(a) - len(b)
}

// utf16Rank moves the UTF-8 lead bytes of U+E000 to U+FFFF past those of the characters that UTF-16
// writes as surrogates. The two encodings agree on the order of everything else.
func utf16Rank(b byte) int {
	if b&0xFE == 0xEE {
		return int(b) + 0x100
	}
	return int(b)
}

// IsBlank reports whether text is empty or holds only what Java calls white space.
func IsBlank(text string) bool { return strings.TrimLeftFunc(text, isJavaSpace) == "" }

func trimSpace(text string) string { return strings.TrimFunc(text, isJavaSpace) }

func isJavaSpace(r rune) bool {
	if r <= ' ' {
		return '\t' <= r && r <= '\r' || r >= 0x1C
	}
	return r == 0x1680 || 0x2000 <= r && r <= 0x200A && r != 0x2007 ||
		r == 0x2028 || r == 0x2029 || r == 0x205F || r == 0x3000
}

func isASCIILetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return true
}

// lazyRegexp compiles a pattern at its first use, so that a program doesn't pay for it at start-up.
func lazyRegexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
