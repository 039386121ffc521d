package sdk

import (
	"regexp"
	"strings"
	"unicode"
)

// Clean makes a spec's text safe to show. Every kind of line break becomes \n, a tab becomes a
// space, and control and invisible formatting characters go, unless they are part of an emoji. It escapes nothing.
func Clean(text string) string {
	if isPlain(text) {
		return strings.TrimSpace(text)
	}
	var kept strings.Builder
	end := 0
	if strings.Contains(text, joiner) || strings.Contains(text, cancelTag) {
		for _, emoji := range compoundEmoji.FindAllStringIndex(text, -1) {
			kept.WriteString(visible(text[end:emoji[0]]))
			kept.WriteString(text[emoji[0]:emoji[1]])
			end = emoji[1]
		}
	}
	return strings.TrimSpace(kept.String() + visible(text[end:]))
}

// isCommon is true of printable ASCII and of Chinese, which can skip Unicode's slow tables.
func isCommon(r rune) bool {
	return ' ' <= r && r <= '~' || 0x3000 <= r && r <= 0xD7FF || 0xFF00 <= r && r <= 0xFFEF
}

func isPlain(text string) bool {
	for _, r := range text {
		if !isCommon(r) && r != '\n' {
			return false
		}
	}
	return true
}

const (
	joiner    = "\u200D"
	cancelTag = "\U000E007F"
	// pictograph takes in skin tones, and the selector of an emoji's coloured form.
	pictograph = `[\x{2190}-\x{21FF}\x{2300}-\x{2BFF}\x{1F000}-\x{1FAFF}]\x{FE0F}?`
)

// compoundEmoji matches joined pictographs, or a region's flag, whose few tags can't hide a message.
var compoundEmoji = regexp.MustCompile(`\x{1F3F4}[\x{E0030}-\x{E0039}\x{E0061}-\x{E007A}]{3,7}` + cancelTag + `|(?:(?:` + pictograph + `){1,2}` + joiner + `)+` + pictograph)

// continuesEmoji reports whether a character belongs to the one before it.
func continuesEmoji(before string, r rune) bool {
	isSkinTone, isSelector := 0x1F3FB <= r && r <= 0x1F3FF, 0xFE00 <= r && r <= 0xFE0F
	isFlagLetter := 0x1F1E6 <= r && r <= 0x1F1FF
	return isSkinTone || isSelector || isFlagLetter || r >= 0xE0000 || strings.HasSuffix(before, joiner)
}

func visible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case isCommon(r):
			return r
		case r == '\n' || r == '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029':
			return '\n'
		case r == '\t':
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Cf) || r == '\uFFFE' || r == '\uFFFF':
			return -1
		default:
			return r
		}
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}

// OneLine is Clean with each run of white space made one space.
func OneLine(text string) string { return singleSpaced(Clean(text)) }

func singleSpaced(text string) string {
	for i, r := range text {
		if r == ' ' && i > 0 && i < len(text)-1 && text[i-1] != ' ' {
			continue
		}
		if r <= '\u3000' && unicode.IsSpace(r) {
			return strings.Join(strings.Fields(text), " ")
		}
	}
	return text
}

// Wrap cleans text and breaks it into lines of at most width columns, with no indentation and no
// two empty lines together. A longer word stays whole, unless it is Chinese or the like.
func Wrap(text string, width int) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(Clean(text), "\n") {
		rest := singleSpaced(paragraph)
		if rest == "" && len(lines) > 0 && lines[len(lines)-1] != "" {
			lines = append(lines, "")
		}
		for rest != "" {
			end := lineEnd(rest, width)
			lines = append(lines, rest[:end])
			rest = strings.TrimPrefix(rest[end:], " ")
		}
	}
	return lines
}

// lineEnd returns the offset at which the first line of text ends, when it is wrapped at width columns.
func lineEnd(text string, width int) int {
	if len(text) <= width { // No character has more columns than bytes.
		return len(text)
	}
	columns, lastBreak := 0, 0
	for i, r := range text {
		wide := r >= 0x2E80
		if r == ' ' || wide && canBreakBeforeWide(text[:i], r) {
			lastBreak = i
		}
		columns++
		if wide {
			columns++
		}
		if columns > width && lastBreak > 0 {
			return lastBreak
		}
	}
	return len(text)
}

// canBreakBeforeWide reports whether a line may end before a wide character, as Chinese has no spaces to break at.
func canBreakBeforeWide(before string, r rune) bool {
	if before == "" || strings.HasSuffix(before, " ") {
		return false // The line is empty, or can break at that space.
	}
	return !unicode.IsPunct(r) && !continuesEmoji(before, r)
}

var markdownEscaper = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "#", `\#`, "~", `\~`,
	"$", `\$`, "<", "&lt;", ">", "&gt;", "&", "&amp;",
)

// Markdown returns text as one line of Markdown that shows just that text, in a table cell too.
func Markdown(text string) string {
	line := markdownEscaper.Replace(OneLine(text))
	marker := strings.TrimLeft(line, "0123456789")
	numbered := len(marker) < len(line) && (strings.HasPrefix(marker+" ", ". ") || strings.HasPrefix(marker+" ", ") "))
	if numbered || line != "" && strings.ContainsRune("-+=", rune(line[0])) {
		return line[:len(line)-len(marker)] + `\` + marker
	}
	return line
}

// MarkdownCode returns text as inline code that is safe in a table cell.
func MarkdownCode(text string) string {
	text = strings.ReplaceAll(OneLine(text), "|", `\|`)
	if text == "" {
		return "`\"\"`"
	}
	if !strings.Contains(text, "`") {
		return "`" + text + "`"
	}
	fence := fenceFor(text, "``")
	return fence + " " + text + " " + fence
}

// MarkdownBlock returns code as a fenced block that nothing in the code can close.
func MarkdownBlock(language, code string) string {
	fence := fenceFor(code, "```")
	return fence + language + "\n" + strings.TrimRight(code, "\n") + "\n" + fence
}

func fenceFor(text, fence string) string {
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence
}
