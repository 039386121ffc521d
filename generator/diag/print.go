package diag

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const (
	// warningsPerTopic is how many warnings of one topic are printed before the rest are counted.
	warningsPerTopic = 3
	// maxExcerpts is how many diagnostics get a source line. Later ones are still listed.
	maxExcerpts = 100
	// excerptBefore and excerptLength are the characters shown before the caret, and in all.
	excerptBefore = 60
	excerptLength = 120
	// maxMessage cuts a message that quotes a huge value.
	maxMessage = 1000
)

// Print writes the warnings, then the faults in the order of their files, each as
// file:line:column: message with its source line. Warnings that share a topic are summed up.
func (l *List) Print(w io.Writer) {
	p := printer{w: w}
	var topics []string
	byTopic := map[string][]Diagnostic{}
	for _, warning := range l.Warnings {
		if byTopic[warning.Topic] == nil {
			topics = append(topics, warning.Topic)
		}
		byTopic[warning.Topic] = append(byTopic[warning.Topic], warning)
	}
	for _, topic := range topics {
		warnings := locate(byTopic[topic])
		shown := len(warnings)
		if shown > warningsPerTopic+1 {
			shown = warningsPerTopic
		}
		for _, warning := range warnings[:shown] {
			p.print(warning, "warning: ")
		}
		if rest := len(warnings) - shown; rest > 0 {
			_, _ = fmt.Fprintf(w, "warning: %d more %s\n", rest, topic)
		}
	}
	p.excerpts = 0
	for _, fault := range locate(l.Faults) {
		p.print(fault, "")
	}
}

// String returns file:line:column, leaving out what is unknown.
func (p Position) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	default:
		return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
	}
}

type located struct {
	at      Position
	message string
}

// locate sorts diagnostics by position and drops exact repeats.
func locate(diagnostics []Diagnostic) []located {
	all := make([]located, 0, len(diagnostics))
	seen := map[string]bool{}
	for _, d := range diagnostics {
		entry := located{message: d.Message}
		if d.At != nil {
			entry.at = d.At.Position()
		}
		if key := entry.at.String() + "\n" + d.Message; !seen[key] {
			seen[key] = true
			all = append(all, entry)
		}
	}
	slices.SortStableFunc(all, func(a, b located) int {
		return cmp.Or(cmp.Compare(a.at.File, b.at.File), a.at.Line-b.at.Line, a.at.Column-b.at.Column)
	})
	return all
}

type printer struct {
	w        io.Writer
	excerpts int
}

func (p *printer) print(d located, label string) {
	if place := d.at.String(); place != "" {
		label = printable(place) + ": " + label
	}
	// A message may have lines of its own. Indenting them keeps them from passing for diagnostics.
	lines := strings.Split(cutMiddle(d.message), "\n")
	for i, line := range lines {
		lines[i] = printable(line)
	}
	_, _ = fmt.Fprintf(p.w, "%s%s\n", label, strings.Join(lines, "\n    "))
	if p.excerpts == maxExcerpts || strings.TrimSpace(d.at.Source) == "" {
		return
	}
	p.excerpts++
	text, caret := excerpt(d.at.Source, d.at.Column)
	_, _ = fmt.Fprintf(p.w, "%6d | %s\n", d.at.Line, text)
	if d.at.Column > 0 {
		_, _ = fmt.Fprintf(p.w, "%6s | %*s^\n", "", caret, "")
	}
}

// excerpt returns the part of a line around a column, and the terminal cells before that column.
func excerpt(line string, column int) (text string, caret int) {
	first := 1
	if column > excerptLength-excerptBefore/2 {
		first = column - excerptBefore
	}
	var shown strings.Builder
	if first > 1 {
		shown.WriteString("...")
		caret = shown.Len()
	}
	current := 0
	for _, r := range line {
		current++
		if current < first {
			continue
		}
		if current == first+excerptLength {
			shown.WriteString("...")
			break
		}
		r = printableRune(r)
		shown.WriteRune(r)
		if current < column {
			caret += cells(r)
		}
	}
	return shown.String(), caret
}

// cells returns how many columns of a terminal a character takes.
func cells(r rune) int {
	if unicode.Is(unicode.Mn, r) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// cutMiddle shortens a long message. It keeps both ends, since a message ends with what to do.
func cutMiddle(message string) string {
	if runes := []rune(message); len(runes) > maxMessage {
		return string(runes[:maxMessage/2]) + "..." + string(runes[len(runes)-maxMessage/2:])
	}
	return message
}

// printable keeps a file's text from controlling the terminal.
func printable(text string) string { return strings.Map(printableRune, text) }

func printableRune(r rune) rune {
	if unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp) {
		return ' '
	}
	return r
}
