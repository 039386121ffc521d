package reply

import (
	"regexp"
	"slices"
	"strings"

	rop "github.com/ropgen/ropgen/runtime/go"
)

var bare = regexp.MustCompile(`^(0|-?[1-9]\d{0,14}|true|false)$`)

// IsBare reports whether JSON has a code or a status without quotes.
func IsBare(code string) bool { return bare.MatchString(code) }

// Keys splits a path into a reply at its dots. A key with a * in it becomes a name that it matches, made from the
// stem: *_response becomes item_get_response for the stem item_get.
func Keys(path, stem string) []string {
	if path == "" {
		return nil
	}
	keys := strings.Split(path, ".")
	for i, key := range keys {
		if customary := stem + "_response"; Matches(key, customary) {
			keys[i] = customary
		} else {
			keys[i] = strings.ReplaceAll(strings.Replace(key, "*", stem, 1), "*", "")
		}
	}
	return keys
}

// Root returns a name for an XML root that won't be taken for the first key of a path.
func Root(rules rop.ReplyRules) string {
	for _, name := range []string{"response", "reply", "root"} {
		if !slices.ContainsFunc([]string{rules.Result, rules.Error, rules.Status}, func(path string) bool {
			first, _, _ := strings.Cut(path, ".")
			return Matches(first, name)
		}) {
			return name
		}
	}
	return "xml"
}

// Matches reports whether text matches a pattern in which * stands for any text.
func Matches(pattern, text string) bool {
	if !strings.Contains(pattern, "*") {
		return pattern == text
	}
	matched, _ := regexp.MatchString("^"+strings.ReplaceAll(regexp.QuoteMeta(pattern), `\*`, ".*")+"$", text)
	return matched
}
