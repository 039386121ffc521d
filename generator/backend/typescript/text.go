package typescript

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/ropgen/ropgen/generator/model"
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

func jsonString(text string) (string, error) {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(text)
	return strings.TrimSuffix(out.String(), "\n"), err
}

func scalarLiteral(kind model.Kind, text string) string {
	switch kind {
	case model.Bool, model.Int32:
		return text
	case model.Int64:
		return text + "n"
	default:
		return quote(text)
	}
}

var plainKey = regexp.MustCompile(`^[A-Za-z_$][\w$]*$`)

// key returns how an object literal names any property.
func key(name string) string {
	switch {
	case name == "__proto__": // Written any other way, it would set the prototype.
		return `["__proto__"]`
	case plainKey.MatchString(name):
		return name
	default:
		return quote(name)
	}
}

// docEscaper keeps text from closing its comment, and from being read as a tag, a tool's directive
// or, in an editor's tooltip, as HTML or a link. The compiler finds a tag even after a backslash.
var docEscaper = strings.NewReplacer(
	"*/", `*\/`, "@", "&#64;", "<", "&lt;", "](", `]\(`, "biome-ignore", `biome\-ignore`, "eslint-", `eslint\-`,
	"sourceMappingURL=", `sourceMappingURL\=`, "sourceURL=", `sourceURL\=`,
)

// escapeDoc spares most text the slow replacer, all of whose targets have one of a few signs.
func escapeDoc(text string) string {
	if text = sdk.Clean(text); !strings.ContainsAny(text, "*@<]-=") {
		return text
	}
	return docEscaper.Replace(text)
}

// isShortWord reports whether text needs no wrapping, as most Chinese descriptions of a field don't.
func isShortWord(text string, width int) bool {
	return text != "" && len(text) <= width && !strings.ContainsFunc(text, unicode.IsSpace)
}

// doc returns a documentation comment and the indentation of the line after it, or nothing if it has no text.
func doc(depth int, deprecated bool, paragraphs ...string) string {
	margin := strings.Repeat(style.Indent, depth)
	text := escapeDoc(strings.Join(paragraphs, "\n\n"))
	if !deprecated && isShortWord(text, style.Width-len(margin+"/**  */")) {
		return "/** " + text + " */\n" + margin
	}
	lines := sdk.Wrap(text, style.Width-len(margin+" * "))
	if deprecated && len(lines) > 0 {
		lines = append(lines, "")
	}
	if deprecated {
		lines = append(lines, "@deprecated")
	}
	if len(lines) == 0 {
		return ""
	}
	if len(lines) == 1 && style.Fits(margin+"/** "+lines[0]+" */") {
		return "/** " + lines[0] + " */\n" + margin
	}
	for i, line := range lines {
		lines[i] = strings.TrimRight(margin+" * "+line, " ")
	}
	return "/**\n" + strings.Join(lines, "\n") + "\n" + margin + " */\n" + margin
}
