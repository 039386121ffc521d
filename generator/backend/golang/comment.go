package golang

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/sdk"
)

const commentWidth = 96

// gofmt and go vet take these for build constraints wherever they stand in a comment.
var constraintBreaker = strings.NewReplacer("+build", "+ build", "go:build", "go: build")

// commentLines returns the paragraphs as // lines. The space after the slashes keeps any text from
// being a directive.
func commentLines(paragraphs ...string) []string {
	var lines []string
	for _, paragraph := range paragraphs {
		if paragraph == "" {
			continue
		}
		for i, line := range sdk.Wrap(paragraph, commentWidth) {
			if i == 0 && len(lines) > 0 {
				lines = append(lines, "//")
			}
			if strings.Contains(line, "build") {
				line = constraintBreaker.Replace(line)
			}
			lines = append(lines, strings.TrimSuffix("// "+line, " "))
		}
	}
	return lines
}

func comment(group *jen.Group, paragraphs ...string) {
	if lines := commentLines(paragraphs...); len(lines) > 0 {
		group.Comment(strings.Join(lines, "\n"))
	}
}

// deprecation keeps the English word that Go's tools look for.
func deprecation(deprecated bool, reason string) string {
	if !deprecated {
		return ""
	}
	return "Deprecated: " + reason
}

// definition starts a description with the name it describes, as Go's comments do, where English allows.
func (m module) definition(name, doc string) string {
	if m.Docs.Tag() != locale.English.Tag() {
		return doc
	}
	for _, article := range []string{"A ", "An ", "The ", "One ", "What ", "Where ", "How "} {
		if rest, found := strings.CutPrefix(doc, article); found {
			return name + " is " + strings.ToLower(article) + rest
		}
	}
	return doc
}
