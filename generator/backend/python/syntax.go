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

// wrap breaks text into lines that fit a docstring at a depth of indentation.
func wrap(depth int, text string) string {
	return strings.Join(sdk.Wrap(text, docLength-4*depth), "\n")
}

// hanging wraps an entry of a docstring's section. It drops empty lines, and indents all but the first by a margin.
func hanging(depth int, margin, text string) string {
	lines := slices.DeleteFunc(sdk.Wrap(text, docLength-4*depth), func(line string) bool { return line == "" })
	return strings.Join(lines, "\n"+margin)
}

var docEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// doc returns text as it stands between the quotes of a docstring at a depth.
func doc(depth int, text string) string { return escapeDoc(depth, wrap(depth, text)) }

// escapeDoc escapes and indents a docstring's text that is wrapped already.
func escapeDoc(depth int, text string) string {
	if !strings.Contains(text, "\n") {
		return escapeLine(text)
	}
	margin := strings.Repeat(style.Indent, depth)
	var out strings.Builder
	out.Grow(len(text) + len(margin)*(strings.Count(text, "\n")+1) + 1)
	for line := range strings.SplitSeq(text, "\n") {
		if out.Len() > 0 && line != "" {
			out.WriteString(margin)
		}
		out.WriteString(escapeLine(line))
		out.WriteByte('\n')
	}
	out.WriteString(margin)
	return out.String()
}

// escapeLine leaves quotes as they are, unless they could join each other or the docstring's own.
func escapeLine(line string) string {
	if strings.Contains(line, `""`) || strings.HasPrefix(line, `"`) || strings.HasSuffix(line, `"`) {
		return docEscaper.Replace(line)
	}
	return strings.ReplaceAll(line, `\`, `\\`)
}
