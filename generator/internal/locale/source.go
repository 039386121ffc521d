package locale

import (
	"io/fs"
	"path"
	"regexp"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/templates"
)

var (
	marked = regexp.MustCompile(`«[^»]*» ?`)
	action = regexp.MustCompile(`\{\{.*?\}\}`)
	// notProse is a template's action or a code span.
	notProse = regexp.MustCompile(action.String() + "|`[^`]*`")
	word     = regexp.MustCompile(`[a-z]{2}|\b[A-Z][a-z]\b`)
	// blockStart is what stands before the text of a heading, a list's item or a quotation.
	blockStart = regexp.MustCompile(`^(?:\{\{[^}]*\}\})*(?:#+|-|>) `)
)

// Parse adds the templates that match the patterns to a set. They are translated before they are parsed, so
// that running them costs nothing more, and no value that they are given is ever translated.
func (l Language) Parse(set *template.Template, patterns ...string) (*template.Template, error) {
	for _, pattern := range patterns {
		names, err := fs.Glob(templates.FS, pattern)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			source, err := templates.FS.ReadFile(name)
			if err == nil {
				_, err = set.New(path.Base(name)).Parse(l.Source(name, string(source)))
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return set, nil
}

// Source translates a template. The messages of Markdown are its headings, paragraphs, cells and the
// comments in its code. Those of any other file are «marked».
func (l Language) Source(name, source string) string { return rewrite(name, source, l.translate) }

func rewrite(name, source string, translate func(string) string) string {
	if strings.HasSuffix(name, ".md.tmpl") {
		return rewriteMarkdown(source, translate)
	}
	return marked.ReplaceAllStringFunc(source, func(match string) string {
		message, space, _ := strings.Cut(strings.TrimPrefix(match, "«"), "»")
		message = translate(message)
		// A Chinese full stop takes no space after it.
		if strings.HasSuffix(message, "。") {
			return message
		}
		return message + space
	})
}

func rewriteMarkdown(source string, translate func(string) string) string {
	prose := func(text string) string {
		message := strings.TrimSpace(text)
		if !word.MatchString(notProse.ReplaceAllString(message, "")) {
			return text
		}
		return strings.Replace(text, message, translate(message), 1)
	}
	isText := func(line string) bool { return strings.TrimSpace(action.ReplaceAllString(line, "")) != "" }
	var out []string
	lines, fenced := strings.Split(source, "\n"), false
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		switch {
		case strings.HasPrefix(line, "```"):
			fenced = !fenced
		case fenced:
			if code, comment, found := strings.Cut(line, "// "); found && !strings.HasPrefix(comment, "func(") {
				line = code + "// " + prose(comment)
			}
		case strings.HasPrefix(line, "|"):
			cells := strings.Split(line, "|")
			for j, cell := range cells {
				cells[j] = prose(cell)
			}
			line = strings.Join(cells, "|")
		case isText(line):
			for ; i+1 < len(lines) && isText(lines[i+1]) && !strings.HasPrefix(lines[i+1], "- "); i++ {
				line += "\n" + lines[i+1]
			}
			start := blockStart.FindString(line)
			line = start + prose(line[len(start):])
		}
		out = append(out, line)
	}
	return strings.Join(out, "\n")
}
