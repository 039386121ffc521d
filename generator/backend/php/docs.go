package php

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/sdk"
)

// docHazard finds the end of a comment, a doc tag, an HTML tag and a directive to PHP_CodeSniffer.
var docHazard = regexp.MustCompile(`\*/|\B@|@(?i:coding|phpcs|phpstan|psalm)|<[A-Za-z/!?]|(?i:phpcs):`)

// hazardHints lets most texts skip the regular expression, since every hazard contains one of these.
var hazardHints = []string{"*/", "@", "<", "s:", "S:"}

var docEscaper = strings.NewReplacer("*/", "*&#47;", "@", "&#64;", "<", "&lt;", ":", "&#58;")

// escapeDoc returns text for one line of a doc comment. Its line breaks are kept as \r, for fitDocs.
func escapeDoc(text string) string {
	text = strings.ReplaceAll(sdk.Clean(text), "\n", "\r")
	if !slices.ContainsFunc(hazardHints, func(hint string) bool { return strings.Contains(text, hint) }) {
		return text
	}
	return docHazard.ReplaceAllStringFunc(text, docEscaper.Replace)
}

// fitDocs lays out the doc comments that templates write in their long form, and drops the empty ones.
func fitDocs(code string) []byte {
	out := make([]byte, 0, len(code))
	var comment []string
	inComment := false
	for line := range strings.Lines(code) {
		switch content := strings.TrimLeft(line, " "); {
		case content == "/**\n":
			inComment, comment = true, comment[:0]
		case !inComment:
			out = append(out, line...)
		case content == "*/\n":
			inComment, out = false, appendDoc(out, strings.TrimSuffix(line, " */\n"), comment)
		default:
			comment = append(comment, strings.TrimPrefix(strings.TrimPrefix(strings.TrimSuffix(content, "\n"), "*"), " "))
		}
	}
	return out
}

func appendDoc(out []byte, indent string, comment []string) []byte {
	width := style.Width - len(indent) - len(" * ")
	lines := wrapDoc(comment, width)
	add := func(start, text, end string) {
		out = append(append(append(append(out, indent...), start...), text...), end...)
	}
	if len(lines) == 1 && len(lines[0])+len("/** */") <= width {
		add("/** ", lines[0], " */\n")
	} else if len(lines) > 0 {
		add("/**", "", "\n")
		for _, line := range lines {
			if line == "" {
				add(" *", "", "\n")
			} else {
				add(" * ", line, "\n")
			}
		}
		add(" */", "", "\n")
	}
	return out
}

// wrapDoc keeps an empty line only between two others. Text that hangs below a tag is that tag's description.
func wrapDoc(comment []string, width int) []string {
	const hang = "    "
	lines := make([]string, 0, len(comment))
	for i, line := range comment {
		last := len(lines) - 1
		switch {
		case strings.HasPrefix(line, "@"):
			lines = append(lines, line)
		case i > 0 && strings.HasPrefix(comment[i-1], "@") && strings.HasPrefix(line, hang):
			description := appendWrapped(nil, strings.ReplaceAll(line, "\r", " "), width-len(hang))
			if len(description) == 1 && len(lines[last])+1+len(description[0]) <= width {
				lines[last] += " " + description[0]
				continue
			}
			for _, part := range description {
				lines = append(lines, hang+part)
			}
		case line != "":
			lines = appendWrapped(lines, line, width)
		case last >= 0 && lines[last] != "":
			lines = append(lines, "")
		}
	}
	if last := len(lines) - 1; last >= 0 && lines[last] == "" {
		return lines[:last]
	}
	return lines
}

// appendWrapped wraps text that sdk.Clean has cleaned. A short line skips sdk.Wrap, which is slow.
func appendWrapped(lines []string, text string, width int) []string {
	isOddSpace := func(r rune) bool { return r != ' ' && r <= '\u3000' && unicode.IsSpace(r) }
	text = strings.TrimSpace(text)
	if text == "" || len(text) > width || strings.Contains(text, "  ") || strings.ContainsFunc(text, isOddSpace) {
		return append(lines, sdk.Wrap(text, width)...)
	}
	return append(lines, text)
}
