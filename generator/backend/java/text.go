package java

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	notice    = "// " + sdk.Notice + "\n\n"
	lineWidth = 120
	// maxLiteral is in characters, each of which takes up to 6 of a constant's 65,535 bytes.
	maxLiteral = 10000
)

// quote returns an expression for a string.
func quote(text string) string {
	if len(text) <= maxLiteral {
		return literal(text)
	}
	var pieces []string
	for piece := range slices.Chunk([]rune(text), maxLiteral) {
		pieces = append(pieces, literal(string(piece)))
	}
	return `String.join("", ` + strings.Join(pieces, ", ") + ")"
}

func literal(text string) string {
	var out strings.Builder
	out.Grow(len(text) + 2)
	out.WriteByte('"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out.WriteByte('\\')
			out.WriteRune(r)
		case r == '\n':
			out.WriteString(`\n`)
		case r < ' ':
			// The compiler would turn a Unicode escape of a line break into a real one.
			fmt.Fprintf(&out, `\%03o`, r)
		case r <= '~' || r <= 0xFFFF && unicode.IsLetter(r):
			out.WriteRune(r)
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&out, `\u%04x`, unit)
			}
		}
	}
	out.WriteByte('"')
	return out.String()
}

// The compiler reads \u even in a comment, and @ would start a tag.
var docEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "@", "&#64;", "*/", "*&#47;", `\u`, "&#92;u")

// javadoc returns an indented doc comment of plain-text paragraphs, with the mark of deprecation if
// that is wanted. It has no final line break.
func javadoc(indent string, deprecated bool, paragraphs ...string) string {
	lines := sdk.Wrap(strings.Join(paragraphs, "\n\n"), lineWidth-len(indent)-len("/**  */"))
	if len(lines) == 1 && !deprecated {
		return indent + "/** " + docEscaper.Replace(lines[0]) + " */"
	}
	var out strings.Builder
	out.WriteString(indent + "/**\n")
	for i, line := range lines {
		out.WriteString(indent + " *")
		if i > 0 && lines[i-1] == "" {
			out.WriteString(" <p>")
		} else if line != "" {
			out.WriteByte(' ')
		}
		out.WriteString(docEscaper.Replace(line) + "\n")
	}
	if deprecated {
		out.WriteString(indent + " *\n" + indent + " * @deprecated The platform may withdraw this.\n" + indent + " */\n")
		return out.String() + indent + "@Deprecated"
	}
	return out.String() + indent + " */"
}

// docOr returns the spec's text, or the fallback if that would show nothing.
func docOr(doc, fallback string) string {
	if doc = sdk.Clean(doc); doc != "" {
		return doc
	}
	return fallback
}

// Maven has no escape for ${, and would put a property or an environment variable in its place.
var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "${", "$ {")

func xmlText(text string) string { return xmlEscaper.Replace(sdk.OneLine(text)) }

// chain appends calls to the start of a statement, on one line if that fits and else on one each.
func chain(indent, start string, calls []string) string {
	if line := indent + start + strings.Join(calls, ""); len(line) < lineWidth {
		return line
	}
	return indent + strings.Join(append([]string{start}, calls...), "\n    "+indent)
}

func indented(indent, code string) string {
	return indent + strings.ReplaceAll(code, "\n", "\n"+indent)
}
