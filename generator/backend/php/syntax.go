package php

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/sdk"
)

// lineWidth is the soft limit of PSR-12.
const lineWidth = 120

func indentation(level int) string { return strings.Repeat("    ", level) }

// expression is text, perhaps followed by a bracketed list that can be broken over lines.
type expression struct {
	open, close string
	items       []expression
}

func atom(text string) expression { return expression{open: text} }

func call(callee string, arguments ...expression) expression {
	return expression{open: callee + "(", items: arguments, close: ")"}
}

func array(items ...expression) expression { return expression{open: "[", items: items, close: "]"} }

func (e expression) after(prefix string) expression {
	e.open = prefix + e.open
	return e
}

func (e expression) width() int {
	width := len(e.open) + len(e.close) + len(", ")*max(len(e.items)-1, 0)
	for _, item := range e.items {
		width += item.width()
	}
	return width
}

// lines lays the expression out from the start of a line, leaving room for one closing character.
func (e expression) lines(level int) string {
	var out strings.Builder
	e.writeLines(&out, level)
	return out.String()
}

func (e expression) writeLines(out *strings.Builder, level int) {
	indent := indentation(level)
	out.WriteString(indent)
	if len(e.items) == 0 || len(indent)+e.width() < lineWidth {
		e.writeFlat(out)
		return
	}
	out.WriteString(e.open + "\n")
	for _, item := range e.items {
		item.writeLines(out, level+1)
		out.WriteString(",\n")
	}
	out.WriteString(indent + e.close)
}

func (e expression) writeFlat(out *strings.Builder) {
	out.WriteString(e.open)
	for i, item := range e.items {
		if i > 0 {
			out.WriteString(", ")
		}
		item.writeFlat(out)
	}
	out.WriteString(e.close)
}

// flag adds a named argument that is true, and leaves out one that is false.
func (e *expression) flag(name string, value bool) {
	if value {
		e.add(name, atom("true"))
	}
}

func (e *expression) add(name string, value expression) {
	e.items = append(e.items, value.after(name+": "))
}

var singleQuoted = strings.NewReplacer(`\`, `\\`, `'`, `\'`)

// quote returns a string literal, on one line and with nothing invisible in it.
func quote(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return "'" + singleQuoted.Replace(text) + "'"
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '"' || r == '\\' || r == '$':
			out.WriteString(`\` + string(r))
		case unicode.IsPrint(r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\u{%X}`, r)
		}
	}
	return `"` + out.String() + `"`
}

// integer returns an int literal. PHP would read the digits of the least one as a float.
func integer(digits string) string {
	if digits == strconv.FormatInt(math.MinInt64, 10) {
		return `\PHP_INT_MIN`
	}
	return digits
}

// docHazard finds the end of a comment, a doc tag, an HTML tag and a directive to PHP_CodeSniffer.
var docHazard = regexp.MustCompile(`\*/|\B@|@(?i:coding|phpcs|phpstan|psalm)|<[A-Za-z/!?]|(?i:phpcs):`)

var docEscaper = strings.NewReplacer("*/", "*&#47;", "@", "&#64;", "<", "&lt;", ":", "&#58;")

func escapeDoc(text string) string {
	text = sdk.Clean(text)
	if !strings.ContainsAny(text, "*@<:") {
		return text
	}
	return docHazard.ReplaceAllStringFunc(text, docEscaper.Replace)
}

// docBlock is a doc comment in the making.
type docBlock struct {
	level      int
	text, tags []string
}

func (d *docBlock) width() int { return lineWidth - len(indentation(d.level)) - len(" * ") }

func (d *docBlock) paragraph(text string) {
	lines := sdk.Wrap(escapeDoc(text), d.width())
	if len(lines) > 0 && len(d.text) > 0 {
		d.text = append(d.text, "")
	}
	d.text = append(d.text, lines...)
}

// tag adds a tag, which is code, and its description, which is text.
func (d *docBlock) tag(tag, description string) {
	const hang = "    "
	lines := sdk.Wrap(escapeDoc(sdk.OneLine(description)), d.width()-len(hang))
	if len(lines) == 1 && len(tag)+1+len(lines[0]) <= d.width() {
		tag, lines = tag+" "+lines[0], nil
	}
	d.tags = append(d.tags, tag)
	for _, line := range lines {
		d.tags = append(d.tags, hang+line)
	}
}

// String returns the comment with its last line break, or nothing if it is empty.
func (d *docBlock) String() string {
	lines := d.text
	if len(lines) > 0 && len(d.tags) > 0 {
		lines = append(lines, "")
	}
	lines = append(lines, d.tags...)
	indent := indentation(d.level)
	if len(lines) == 0 {
		return ""
	}
	if len(lines) == 1 && len(lines[0])+len("/** */") <= d.width() {
		return indent + "/** " + lines[0] + " */\n"
	}
	var out strings.Builder
	out.WriteString(indent + "/**\n")
	for _, line := range lines {
		out.WriteString(strings.TrimRight(indent+" * "+line, " ") + "\n")
	}
	out.WriteString(indent + " */\n")
	return out.String()
}
