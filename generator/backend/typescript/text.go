package typescript

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/ropgen/ropgen/generator/sdk"
)

var shortEscapes = map[rune]string{'\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`}

// quote returns a string literal, in whichever quotes need fewer escapes.
func quote(text string) string {
	mark := '"'
	if strings.Count(text, `"`) > strings.Count(text, "'") {
		mark = '\''
	}
	var literal strings.Builder
	literal.WriteRune(mark)
	for _, r := range text {
		switch {
		case r == mark:
			literal.WriteString(`\` + string(r))
		case r != '\\' && unicode.IsPrint(r):
			literal.WriteRune(r)
		case shortEscapes[r] != "":
			literal.WriteString(shortEscapes[r])
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&literal, `\u%04x`, unit)
			}
		}
	}
	literal.WriteRune(mark)
	return literal.String()
}

var plainKey = regexp.MustCompile(`^[A-Za-z_$][\w$]*$`)

// key returns how an object literal starts a property of any name.
func key(name string) string {
	switch {
	case name == "__proto__": // Written any other way, it would set the prototype.
		return `["__proto__"]: `
	case plainKey.MatchString(name):
		return name + ": "
	default:
		return quote(name) + ": "
	}
}

// docEscaper keeps text from closing its comment, and from being read as a tag, a tool's directive
// or, in an editor's tooltip, as HTML or a link. The compiler finds a tag even after a backslash.
var docEscaper = strings.NewReplacer(
	"*/", `*\/`, "@", "&#64;", "<", "&lt;", "](", `]\(`, "biome-ignore", `biome\-ignore`, "eslint-", `eslint\-`,
	"sourceMappingURL=", `sourceMappingURL\=`, "sourceURL=", `sourceURL\=`,
)

// doc returns a documentation comment with its closing line break, or nothing if it has no text.
func doc(depth int, deprecated bool, paragraphs ...string) string {
	margin := indent(depth)
	lines := sdk.Wrap(docEscaper.Replace(sdk.Clean(strings.Join(paragraphs, "\n\n"))), lineWidth-len(margin+" * "))
	if deprecated && len(lines) > 0 {
		lines = append(lines, "")
	}
	if deprecated {
		lines = append(lines, "@deprecated")
	}
	if len(lines) == 0 {
		return ""
	}
	if line := margin + "/** " + lines[0] + " */"; len(lines) == 1 && columns(line) <= lineWidth {
		return line + "\n"
	}
	var comment strings.Builder
	comment.WriteString(margin + "/**\n")
	for _, line := range lines {
		comment.WriteString(strings.TrimRight(margin+" * "+line, " ") + "\n")
	}
	comment.WriteString(margin + " */\n")
	return comment.String()
}
