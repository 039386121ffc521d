package java

import (
	"cmp"
	"html"
	"regexp"
	"strings"

	"github.com/ropgen/ropgen/internal/importer/draft"
	"github.com/ropgen/ropgen/internal/importer/java/javac"
)

var (
	blockTag = regexp.MustCompile(`(?m)^[ \t]*@(\pL+)[:：]?`)
	// markup matches an inline tag, the HTML that comments commonly have, or an entity. Anything else is the author's text.
	markup = regexp.MustCompile(`\{@(\w+)\s*((?:[^{}]|\{[^{}]*\})*)\}|` +
		`(?i)(</?(?:p|br|pre|ul|ol|li|b|i|em|strong|code|tt|a|h\d|div|span|font|blockquote)(?:\s[^<>]*)?/?>)|&#?\w+;`)
	blankLines = regexp.MustCompile(`\n{3,}`)
)

// describe returns the text of a Javadoc comment, up to its block tags.
func describe(doc string) string {
	if match := blockTag.FindStringIndex(doc); match != nil {
		return cmp.Or(plainText(doc[:match[0]]), tagText(doc, "description"))
	}
	return plainText(doc)
}

// tagText returns the text of a block tag, such as return.
func tagText(doc, tag string) string {
	matches := blockTag.FindAllStringSubmatchIndex(doc, -1)
	for i, match := range matches {
		end := len(doc)
		if i+1 < len(matches) {
			end = matches[i+1][0]
		}
		if strings.EqualFold(doc[match[2]:match[3]], tag) {
			return plainText(doc[match[1]:end])
		}
	}
	return ""
}

func plainText(doc string) string {
	text := markup.ReplaceAllStringFunc(doc, func(found string) string {
		parts := markup.FindStringSubmatch(found)
		switch tag := strings.ToLower(strings.Trim(parts[3], "</> ")); {
		case strings.HasPrefix(parts[1], "link"):
			if target, label, has := strings.Cut(parts[2], " "); has && !strings.Contains(target, "(") {
				return label
			}
			return strings.ReplaceAll(strings.TrimPrefix(parts[2], "#"), "#", ".")
		case parts[1] != "":
			return parts[2]
		case tag == "":
			return html.UnescapeString(found)
		case tag == "p":
			return "\n\n"
		case tag == "br":
			return "\n"
		case strings.EqualFold(found, "<li>"):
			return "- "
		default:
			return ""
		}
	})
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return strings.TrimSpace(blankLines.ReplaceAllString(strings.Join(lines, "\n"), "\n\n"))
}

func isDeprecated(d javac.Declaration) bool {
	return d.Annotations.Has("Deprecated") || strings.Contains(d.Doc, "@deprecated")
}

// document adds a property's description and deprecation to its schema.
func (p *property) document(schema *draft.Map) *draft.Map {
	for _, m := range p.members() {
		if schema.Get("description") == nil {
			schema.SetSome("description", cmp.Or(describe(m.Doc), tagText(m.Doc, "return")))
		}
		schema.SetSome("deprecated", isDeprecated(m.Declaration))
	}
	return schema
}
