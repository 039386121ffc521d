package python

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	lineLength = 120
	docLength  = 100
)

// expr is code that may hold a bracketed list, laid out as ruff's formatter would leave it.
type expr struct {
	open  string
	items []expr
	close string
	// tall puts each item on its own line even if all would fit on one.
	tall bool
}

func atom(code string) expr { return expr{open: code} }

func call(function string, arguments ...expr) expr {
	return expr{open: function + "(", items: arguments, close: ")"}
}

func list(items ...expr) expr { return expr{open: "[", items: items, close: "]"} }

func (e expr) after(prefix string) expr {
	e.open = prefix + e.open
	return e
}

// tuple puts each item on its own line, but for a single one that fits, as the formatter does.
func tuple(prefix string, depth int, items []expr) string {
	if len(items) == 1 && 4*depth+len(prefix)+items[0].width()+len("(,)") <= lineLength {
		return expr{open: prefix + "(", items: items, close: ",)"}.lines(depth)
	}
	return expr{open: prefix + "(", items: items, close: ")", tall: true}.lines(depth)
}

// keyword adds an argument to a call.
func (e *expr) keyword(name, code string) { e.items = append(e.items, atom(name+"="+code)) }

// flag adds a keyword argument whose default is False.
func (e *expr) flag(name string, isSet bool) {
	if isSet {
		e.keyword(name, "True")
	}
}

// text adds a keyword argument unless it has its default.
func (e *expr) text(name, value, fallback string) {
	if value != fallback {
		e.keyword(name, quote(value))
	}
}

// lines returns the code indented by depth levels, with no final line break.
func (e expr) lines(depth int) string {
	var out strings.Builder
	e.write(&out, depth, "")
	return out.String()
}

func (e expr) write(out *strings.Builder, depth int, suffix string) {
	out.WriteString(indent(depth))
	if len(e.items) == 0 || 4*depth+e.width()+len(suffix) <= lineLength {
		e.writeFlat(out)
	} else {
		out.WriteString(e.open + "\n")
		for _, item := range e.items {
			item.write(out, depth+1, ",")
			out.WriteByte('\n')
		}
		out.WriteString(indent(depth) + e.close)
	}
	out.WriteString(suffix)
}

// width counts bytes, which are never fewer than columns.
func (e expr) width() int {
	if e.tall && len(e.items) > 0 {
		return lineLength + 1
	}
	width := len(e.open) + len(e.close) + len(", ")*max(len(e.items)-1, 0)
	for _, item := range e.items {
		width += item.width()
	}
	return width
}

func (e expr) writeFlat(out *strings.Builder) {
	out.WriteString(e.open)
	for i, item := range e.items {
		if i > 0 {
			out.WriteString(", ")
		}
		item.writeFlat(out)
	}
	out.WriteString(e.close)
}

func indent(depth int) string { return strings.Repeat("    ", depth) }

// quote returns a string literal. Python reads all of Go's escapes the same way.
func quote(text string) string { return preferFewerEscapes(strconv.Quote(text)) }

func preferFewerEscapes(literal string) string {
	inside := literal[1 : len(literal)-1]
	if strings.Count(inside, `"`) <= strings.Count(inside, "'") {
		return literal
	}
	return "'" + strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "'", `\'`).Replace(inside) + "'"
}

// docstring returns the paragraphs as an indented docstring, or nothing if they are empty.
func docstring(depth int, paragraphs ...string) string {
	return docstringOf(depth, wrap(depth, paragraphs...))
}

func wrap(depth int, paragraphs ...string) []string {
	return sdk.Wrap(strings.Join(paragraphs, "\n\n"), docLength-4*depth)
}

var docEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// escapeDoc leaves quotes as they are, unless they could join each other or the docstring's own.
func escapeDoc(line string) string {
	if strings.Contains(line, `""`) || strings.HasPrefix(line, `"`) || strings.HasSuffix(line, `"`) {
		return docEscaper.Replace(line)
	}
	return strings.ReplaceAll(line, `\`, `\\`)
}

func docstringOf(depth int, lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	margin := indent(depth)
	var out strings.Builder
	out.WriteString(margin + `"""` + escapeDoc(lines[0]))
	for _, line := range lines[1:] {
		out.WriteByte('\n')
		if line != "" {
			out.WriteString(margin + escapeDoc(line))
		}
	}
	if len(lines) > 1 {
		out.WriteString("\n" + margin)
	}
	out.WriteString(`"""`)
	return out.String()
}
