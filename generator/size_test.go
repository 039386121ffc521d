package generator_test

import (
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
)

// commentMarks is how a language writes a comment to the end of a line, and one of several lines.
type commentMarks struct{ line, open, close string }

var (
	slashComments  = commentMarks{"//", "/*", "*/"}
	pythonComments = commentMarks{"#", `"""`, `"""`}
)

// A runtime that outgrows its ceiling must lose a mechanism. Raising a ceiling, or packing lines, is no fix.
var runtimeCeilings = []struct {
	language, folder string
	comments         commentMarks
	lines            int
}{
	{"go", "go/rop/", slashComments, 4796},
	{"java", "java/src/main/java/com/example/sample/rop/", slashComments, 5970},
	{"python", "python/src/sample/_runtime/", pythonComments, 3309},
	{"typescript", "typescript/src/runtime/", slashComments, 4088},
	{"php", "php/src/Rop/", slashComments, 4403},
}

func TestRuntimesStayUnderTheirCeilings(t *testing.T) {
	files := generate(t, generator.Options{Spec: samplePath, Config: withoutWebhooks(t)})
	for _, runtime := range runtimeCeilings {
		lines := 0
		for name, source := range files {
			if strings.HasPrefix(name, runtime.folder) {
				lines += linesOfCode(source, runtime.comments)
			}
		}
		t.Logf("%s: %d lines of code, of at most %d", runtime.language, lines, runtime.lines)
		if lines == 0 || lines > runtime.lines {
			t.Errorf("%s has %d lines of code, and may have from 1 to %d", runtime.folder, lines, runtime.lines)
		}
	}
}

// linesOfCode leaves out blank lines, and comments and docstrings that begin a line.
func linesOfCode(source string, marks commentMarks) (count int) {
	inComment := false
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		switch {
		case inComment:
			inComment = !strings.Contains(line, marks.close)
		case strings.HasPrefix(line, marks.open):
			inComment = !strings.Contains(line[len(marks.open):], marks.close)
		case line != "" && !strings.HasPrefix(line, marks.line):
			count++
		}
	}
	return count
}

func TestCommentsAreNotLinesOfCode(t *testing.T) {
	if got := linesOfCode("/** One. */\na();\n\n/*\n * Two.\n */\n// Three.\nb(); // Four.\n", slashComments); got != 2 {
		t.Errorf("got %d lines, want 2", got)
	}
	if got := linesOfCode("\"\"\"One.\n\nTwo.\n\"\"\"\n# Three.\ndef f():\n    \"\"\"Four.\"\"\"\n    pass\n", pythonComments); got != 2 {
		t.Errorf("got %d lines of Python, want 2", got)
	}
}
