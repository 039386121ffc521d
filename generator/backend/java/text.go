package java

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/ropgen/ropgen/generator/internal/locale"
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

// quoteEach turns one of a profile's lists, which has spaces between its items, into arguments.
func quoteEach(list string) string {
	var items []string
	for item := range strings.SplitSeq(list, " ") {
		if item != "" {
			items = append(items, quote(item))
		}
	}
	return strings.Join(items, ", ")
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

// javadoc returns a doc comment of plain-text paragraphs to stand at a column, with the mark of
// deprecation if that is wanted.
func javadoc(docs locale.Language, column int, deprecated bool, paragraphs ...string) string {
	return docComment(docs, column, deprecated, docLines(column, strings.Join(paragraphs, "\n\n")))
}

func docLines(column int, text string) []string {
	return sdk.Wrap(text, lineWidth-column-len("/**  */"))
}

func docComment(docs locale.Language, column int, deprecated bool, lines []string) string {
	if len(lines) == 1 && !deprecated {
		return "/** " + docText(lines[0]) + " */"
	}
	margin := "\n" + strings.Repeat(" ", column)
	out := append(make([]byte, 0, 256), "/**"...)
	for i, line := range lines {
		out = append(append(out, margin...), " *"...)
		if i > 0 && lines[i-1] == "" {
			out = append(out, " <p>"...)
		} else if line != "" {
			out = append(out, ' ')
		}
		out = append(out, docText(line)...)
	}
	if deprecated {
		if len(lines) > 0 {
			out = append(append(out, margin...), " *"...)
		}
		return string(out) + margin + indent(column, worded(docs, "deprecation", nil))
	}
	return string(out) + margin + " */"
}

func docText(line string) string {
	if !strings.ContainsAny(line, `&<>@*\`) { // The replacer is slow, and most text needs nothing.
		return line
	}
	return docEscaper.Replace(line)
}

// Maven has no escape for ${, and would put a property or an environment variable in its place.
var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "${", "$ {")

func xmlText(text string) string { return xmlEscaper.Replace(sdk.OneLine(text)) }

// indent moves every line but the first to the right.
func indent(columns int, code string) string {
	return strings.ReplaceAll(code, "\n", "\n"+strings.Repeat(" ", columns))
}
