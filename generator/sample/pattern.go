package sample

import (
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"github.com/ropgen/ropgen/generator/model"
)

// matching returns a text that fits the limits' pattern and lengths. It returns preferred if that matches, if Go can't
// compile the pattern, or if no simple text fits.
func matching(limits *model.Limits, preferred string) string {
	pattern, err := regexp.Compile(limits.Pattern)
	if err != nil || pattern.MatchString(preferred) {
		return preferred
	}
	tree, _ := syntax.Parse(limits.Pattern, syntax.Perl)
	for repeats := 1; repeats <= 64; repeats++ {
		var made strings.Builder
		spell(&made, tree, repeats)
		length := utf8.RuneCountInString(made.String())
		if fitLength(length, limits) == length && pattern.MatchString(made.String()) {
			return made.String()
		}
	}
	return preferred
}

// spell writes a text that a regular expression matches. It takes the first of every choice, and repeats each
// repeatable part as near to repeats times as the expression allows.
func spell(made *strings.Builder, node *syntax.Regexp, repeats int) {
	times, parts := 1, node.Sub
	switch node.Op {
	case syntax.OpLiteral:
		made.WriteString(string(node.Rune))
	case syntax.OpCharClass:
		made.WriteRune(plainestRune(node.Rune))
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		made.WriteByte('a')
	case syntax.OpAlternate:
		parts = parts[:1]
	case syntax.OpStar, syntax.OpPlus:
		times = repeats
	case syntax.OpRepeat:
		times = max(node.Min, repeats)
		if node.Max >= 0 {
			times = min(times, node.Max)
		}
	}
	for ; times > 0 && made.Len() < maxTextLength; times-- {
		for _, part := range parts {
			spell(made, part, repeats)
		}
	}
}

// plainestRune picks a character from a class, which is given as pairs of first and last.
func plainestRune(ranges []rune) rune {
	for _, r := range "aA0" {
		for i := 0; i < len(ranges); i += 2 {
			if ranges[i] <= r && r <= ranges[i+1] {
				return r
			}
		}
	}
	if len(ranges) == 0 {
		return 'a'
	}
	return ranges[0]
}
