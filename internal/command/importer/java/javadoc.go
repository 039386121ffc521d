package java

import (
	"cmp"
	"html"
	"regexp"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

const (
	// ropTemplate is the label for a description in Rop's own comments, which is often left with none.
	ropTemplate = "功能说明："
	stampDate   = `\d+[-/.年]\d+[-/.月]\d+日?`
	stampTime   = `(?:[上下]午)?\d+:\d+(?::\d+)?(?: [AP]M)?`
)

var (
	blockTag = regexp.MustCompile(`(?m)^[ \t]*@(\pL+)[:：]?`)
	// markup matches an inline tag, the HTML that comments commonly have, or an entity. Anything else is the author's text.
	markup = regexp.MustCompile(`\{@(\w+)\s*((?:[^{}]|\{[^{}]*\})*)\}|` +
		`(?i)(</?(?:p|br|pre|ul|ol|li|b|i|em|strong|code|tt|a|h\d|div|span|font|blockquote)(?:\s[^<>]*)?/?>)|&#?\w+;`)
	blankLines = regexp.MustCompile(`\n{3,}`)
	// ideTemplate matches the sentences that IDEs put in a new class's comment. A formatter may have moved their line breaks.
	ideTemplate = regexp.MustCompile(strings.ReplaceAll(`Created (?:with|by) IntelliJ IDEA\.?|`+
		`Created by \S+(?: \S+){0,2}? on `+stampDate+`(?: `+stampTime+`| \d{4}\b)?\.?|`+
		`User: \S+ Date: `+stampDate+`(?: (?:Time: )?`+stampTime+`)?|`+
		`To change this template,? (?:use File \| Settings \| File Templates|choose Tools \| Templates and open the template in the editor)\.?|`+
		`(?:TODO )?To change the template for this generated \w+(?: comment)? go to Window\W+Preferences\W+Java\W+Code (?:Style\W+Code Templates|Generation\W+Code and Comments)`,
		" ", `\s+`))
	// stampLine is only the IDE's in a comment that has its template, since "Date: ..." may well describe a field.
	stampLine = regexp.MustCompile(`(?m)^[ \t]*(?:(?:User|Author)[:：][ \t]*\S*|(?:Date|Time)[:：][ \t]*(?:[上下]午)?\d.*)[ \t]*$`)
)

// describe returns the text of a Javadoc comment, up to its block tags.
func describe(doc string) string {
	if match := blockTag.FindStringIndex(doc); match != nil {
		return cmp.Or(plainText(doc[:match[0]]), tagText(doc, "description"))
	}
	return plainText(doc)
}

// describedSchema starts a class's schema. A comment that is only a template gives an empty description
// and not none, so that an overlay that was written to remove the template still finds its target.
func describedSchema(class *javac.Class) *draft.Map {
	if text := describe(class.Doc); text != "" || ideTemplate.MatchString(class.Doc) || strings.Contains(class.Doc, ropTemplate) {
		return draft.Of("description", text)
	}
	return draft.Of()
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
	if ideTemplate.MatchString(text) {
		text = stampLine.ReplaceAllString(ideTemplate.ReplaceAllString(strings.ReplaceAll(text, "\r", ""), ""), "")
	}
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimSpace(line))
	}
	text = strings.TrimSpace(blankLines.ReplaceAllString(strings.Join(lines, "\n"), "\n\n"))
	if text == ropTemplate {
		return ""
	}
	return text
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
