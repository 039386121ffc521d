package layout

import (
	"bytes"
	"fmt"
	"strings"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/sdk"
)

// Style is how a language's usual formatter measures and indents.
type Style struct {
	Indent string
	Width  int
	// InColumns measures Chinese and the like as two, and other characters as one. Otherwise bytes count.
	InColumns bool
}

// drafts holds code before it is laid out.
var drafts = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Templated is sdk.Templated with the style applied.
func (s Style) Templated(path string, set *template.Template, name string, data func() any) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		draft := drafts.Get().(*bytes.Buffer)
		defer drafts.Put(draft)
		draft.Reset()
		if err := set.ExecuteTemplate(draft, name, data()); err != nil {
			return nil, fmt.Errorf("render %s: %w", path, err)
		}
		return s.apply(draft.String()), nil
	}}
}

// Apply lays out every list in the code, from the indentation of its line, and leaves no marks.
func (s Style) Apply(code string) string { return string(s.apply(code)) }

func (s Style) apply(code string) []byte {
	out := make([]byte, 0, len(code)+len(code)/4)
	for line := range strings.Lines(code) {
		if nextMark(line) < 0 {
			out = append(out, line...)
			continue
		}
		line, ended := strings.CutSuffix(line, "\n")
		rest := strings.TrimLeft(line, " \t")
		indent := line[:len(line)-len(rest)]
		rest, after, hasOwnLine := strings.Cut(rest, OwnLine)
		if !hasOwnLine {
			out = s.appendLine(out, indent, rest)
		} else if firstList(rest) < 0 || s.fits(indent, rest+" ") {
			out = s.appendLine(append(s.appendLine(out, indent, rest), '\n'), indent, after)
		} else {
			out = s.appendLine(out, indent, rest+" "+after)
		}
		if ended {
			out = append(out, '\n')
		}
	}
	return out
}

func (s Style) appendLine(out []byte, indent, code string) []byte {
	if firstList(code) < 0 || s.fits(indent, code) {
		return appendFlat(append(out, indent...), code)
	}
	line := parse(code)
	if hugged, hugs := line.hugged(); hugs && s.fits(indent, hugged.head) {
		line = hugged
	}
	out = append(append(append(out, indent...), line.head...), '\n')
	inner := indent + s.Indent
	for _, item := range line.items {
		out = append(s.appendLine(out, inner, item+","), '\n')
	}
	return s.appendLine(out, indent, line.tail)
}

// Fits reports whether a whole line is within the width.
func (s Style) Fits(line string) bool { return s.fits("", line) }

func (s Style) fits(indent, code string) bool {
	if strings.IndexByte(code, tall) >= 0 {
		return false
	}
	var buffer [256]byte
	flat := appendFlat(buffer[:0], code)
	width := len(flat)
	if s.InColumns {
		width = columns(flat)
	}
	return len(indent)+width <= s.Width
}

func columns(text []byte) int {
	count := 0
	for _, r := range string(text) {
		count++
		if r >= 0x2E80 {
			count++
		}
	}
	return count
}
