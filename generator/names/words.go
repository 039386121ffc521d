package names

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/mozillazg/go-pinyin"
	"golang.org/x/text/unicode/norm"
)

// Words splits any text into lower-case ASCII words. It breaks at punctuation and at changes of
// case, spells Chinese in pinyin, drops accents, and spells other letters by code point.
func Words(text string) []string {
	runes := []rune(norm.NFKD.String(text))
	words := make([]string, 0, 4)
	word := make([]byte, 0, 16)
	flush := func() {
		if len(word) > 0 {
			words = append(words, string(word))
			word = word[:0]
		}
	}
	for i, r := range runes {
		switch {
		case isUpper(r):
			if i > 0 && startsWord(runes, i) {
				flush()
			}
			word = append(word, byte(unicode.ToLower(r)))
		case isLower(r) || isDigit(r):
			word = append(word, byte(r))
		case unicode.Is(unicode.Mn, r):
		case unicode.IsLetter(r):
			flush()
			words = append(words, transliterate(r))
		default:
			flush()
		}
	}
	flush()
	return words
}

// startsWord reports whether the capital at i begins a word, as N does in userName and XMLName
// but D doesn't in userIDs.
func startsWord(runes []rune, i int) bool {
	if !isUpper(runes[i-1]) {
		return true
	}
	lowerAt := func(at int) bool { return at < len(runes) && isLower(runes[at]) }
	return lowerAt(i+1) && (runes[i+1] != 's' || lowerAt(i+2))
}

func transliterate(r rune) string {
	if readings := pinyin.SinglePinyin(r, pinyin.NewArgs()); len(readings) > 0 {
		letters := strings.Map(func(r rune) rune {
			if isLower(r) {
				return r
			}
			return -1
		}, norm.NFKD.String(readings[0]))
		if letters != "" {
			return letters
		}
	}
	return fmt.Sprintf("u%04x", r)
}

var symbolWords = map[rune]string{
	'+': "plus", '-': "minus", '*': "star", '/': "slash", '<': "less", '>': "greater", '=': "equal",
	'!': "not", '%': "percent", '#': "hash", '@': "at", '&': "and", '|': "bar", '.': "dot", ',': "comma",
	'$': "dollar", '_': "underscore", ' ': "space", '?': "question", ':': "colon", '~': "tilde",
}

// wordsOrSymbols is Words, but never empty: text with no letter or digit is named by its symbols.
func wordsOrSymbols(text string) []string {
	if words := Words(text); len(words) > 0 {
		return words
	}
	if text == "" {
		return []string{"empty"}
	}
	var words []string
	for _, r := range text {
		word, known := symbolWords[r]
		if !known {
			word = fmt.Sprintf("u%04x", r)
		}
		words = append(words, word)
	}
	return words
}

// valueWords keeps the sign that tells the enum values price, +price and -price apart.
func valueWords(value string) []string {
	if words := Words(value); len(words) > 0 && (value[0] == '-' || value[0] == '+') {
		return append([]string{symbolWords[rune(value[0])]}, words...)
	}
	return wordsOrSymbols(value)
}

func isUpper(r rune) bool { return 'A' <= r && r <= 'Z' }
func isLower(r rune) bool { return 'a' <= r && r <= 'z' }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }
