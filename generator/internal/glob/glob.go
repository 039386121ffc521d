// Package glob matches the patterns that select or exclude methods.
package glob

import (
	"path"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// TagPrefix starts a pattern that matches tags instead of names.
const TagPrefix = "tag:"

// Text reports whether a pattern matches text. A slash is an ordinary character, which * matches.
func Text(pattern, text string) bool {
	matched, _ := path.Match(strings.ReplaceAll(pattern, "/", "\x00"), strings.ReplaceAll(text, "/", "\x00"))
	return matched || pattern == text
}

// Method reports whether a pattern over NAME or NAME@VERSION, or tag:PATTERN, matches a method.
func Method(pattern string, method *model.Method) bool {
	pattern, byTag := strings.CutPrefix(pattern, TagPrefix)
	matches := func(text string) bool { return Text(pattern, text) }
	if byTag {
		return slices.ContainsFunc(method.Tags, matches) || matches(method.Group)
	}
	return matches(method.Name) || strings.Contains(pattern, "@") && matches(method.ID())
}
