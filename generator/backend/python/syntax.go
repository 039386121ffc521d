package python

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/sdk"
)

const docLength = 100

// style leaves code as ruff's formatter would. It counts bytes, which are never fewer than columns.
var style = layout.Style{Indent: "    ", Width: 120}

// quote returns a string literal. Python reads all of Go's escapes the same way.
func quote(text string) string { return preferFewerEscapes(strconv.Quote(text)) }

func preferFewerEscapes(literal string) string {
	inside := literal[1 : len(literal)-1]
	if strings.Count(inside, `"`) <= strings.Count(inside, "'") {
		return literal
	}
	return "'" + strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "'", `\'`).Replace(inside) + "'"
}

// wrap breaks paragraphs into lines that fit a docstring at a depth of indentation.
func wrap(depth int, paragraphs ...string) string {
	return strings.Join(sdk.Wrap(strings.Join(paragraphs, "\n\n"), docLength-4*depth), "\n")
}

// hanging is wrap for an entry of a docstring's section: no empty lines, and a margin after the first.
func hanging(depth int, margin, text string) string {
	lines := slices.DeleteFunc(sdk.Wrap(text, docLength-4*depth), func(line string) bool { return line == "" })
	return strings.Join(lines, "\n"+margin)
}

var docEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// escapeDoc returns wrapped text as it stands between the quotes of a docstring at a depth.
func escapeDoc(depth int, text string) string {
	lines := strings.Split(text, "\n")
	margin := strings.Repeat(style.Indent, depth)
	for i, line := range lines {
		// Quotes stay as they are, unless they could join each other or the docstring's own.
		if strings.Contains(line, `""`) || strings.HasPrefix(line, `"`) || strings.HasSuffix(line, `"`) {
			lines[i] = docEscaper.Replace(line)
		} else {
			lines[i] = strings.ReplaceAll(line, `\`, `\\`)
		}
		if i > 0 && line != "" {
			lines[i] = margin + lines[i]
		}
	}
	if len(lines) > 1 {
		lines = append(lines, margin)
	}
	return strings.Join(lines, "\n")
}
