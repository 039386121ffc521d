package paste

import (
	"errors"
	"io"
	"regexp"
	"runtime"
	"strings"

	"mvdan.cc/sh/v3/expand"
	"mvdan.cc/sh/v3/syntax"
)

const (
	// fileMark stands for the content of a file that a command reads. No file is ever opened.
	fileMark = "ropgenFileContent7d1e0c"
	// maxCommands bounds the commands of a script. A dry run has five for each upload.
	maxCommands = 1000
	// maxFrames bounds the parser's recursion.
	maxFrames = 5000
)

var (
	errShellSyntax = errors.New("its curl command is not valid in a shell: a quote may be missing")
	errExpansion   = errors.New("its curl command has a variable, a substitution or a pattern, whose value is unknown")
	errScript      = errors.New("it has more than one curl command, or others that are not understood: a URL with & needs quotes")

	// curlCommand matches curl at the start, or after the commands that a dry run or a pipe puts before it.
	curlCommand = regexp.MustCompile(`^(?:[$>] +)?(?:(?:test |printf |echo |cat |\{\s+printf )(?s:.*)[\n|]\s*)?curl(?:\.exe)?\s`)
	prompt      = regexp.MustCompile(`^[$>] +`)
	cmdQuoting  = regexp.MustCompile(`^curl(?:\.exe)? +(?:\^"|[^'\n]*\^\n)`)
	cmdEscape   = regexp.MustCompile(`(?s)\^\n\n|\^.|[$` + "`]")
)

func isCurl(text string) bool { return curlCommand.MatchString(text) }

// script finds the arguments and the input of the one curl command in shell text. It runs nothing.
type script struct {
	arguments []string
	input     string
	found     bool
	commands  int
}

func parseScript(text string) (*script, error) {
	text = prompt.ReplaceAllString(strings.ReplaceAll(text, "\r\n", "\n"), "")
	if cmdQuoting.MatchString(text) {
		text = fromCmd(text)
	}
	file, err := syntax.NewParser().Parse(shallowReader{strings.NewReader(text)}, "")
	if err != nil {
		return nil, errShellSyntax
	}
	var s script
	if _, err := s.output(file.Stmts, fileMark); err != nil {
		return nil, err
	}
	if !s.found {
		return nil, errScript
	}
	return &s, nil
}

// shallowReader fails once its caller has recursed too far. The parser has no limit of its own, and a stack overflow is fatal.
type shallowReader struct{ io.Reader }

func (r shallowReader) Read(buffer []byte) (int, error) {
	if runtime.Callers(maxFrames, make([]uintptr, 1)) > 0 {
		return 0, errShellSyntax
	}
	return r.Reader.Read(buffer)
}

// fromCmd rewrites what browsers copy for Windows' cmd, where ^ escapes, for a POSIX shell.
func fromCmd(text string) string {
	return cmdEscape.ReplaceAllStringFunc(text, func(match string) string {
		switch character := strings.TrimPrefix(match, "^"); character {
		case "\n":
			return ""
		case "\n\n":
			return "\n"
		case "$", "`":
			return `\` + character
		default:
			return character
		}
	})
}

// output returns what the statements would print.
func (s *script) output(statements []*syntax.Stmt, input string) (string, error) {
	var printed strings.Builder
	for _, statement := range statements {
		s.commands++
		if statement.Background || s.commands > maxCommands {
			return "", errScript
		}
		text, err := s.command(statement.Cmd, input)
		if err != nil {
			return "", err
		}
		printed.WriteString(text)
	}
	return printed.String(), nil
}

func (s *script) command(command syntax.Command, input string) (string, error) {
	switch command := command.(type) {
	case *syntax.Block:
		return s.output(command.Stmts, input)
	case *syntax.BinaryCmd:
		if command.Op != syntax.Pipe {
			return s.output([]*syntax.Stmt{command.X, command.Y}, input)
		}
		piped, err := s.output([]*syntax.Stmt{command.X}, input)
		if err != nil || s.found { // What reads curl's output, such as jq, has no part in the request.
			return "", err
		}
		return s.output([]*syntax.Stmt{command.Y}, piped)
	case *syntax.CallExpr:
		words, err := literalWords(command.Args)
		if err != nil || len(words) == 0 {
			return "", errExpansion
		}
		return s.call(words[0], words[1:], input)
	default:
		return "", errScript
	}
}

func (s *script) call(name string, arguments []string, input string) (string, error) {
	switch {
	case (name == "curl" || name == "curl.exe") && !s.found:
		s.arguments, s.input, s.found = arguments, input, true
		return "", nil
	case name == "test":
		return "", nil
	case name == "cat", name == "base64", name == "sed", name == "tr":
		return fileMark, nil
	case name == "printf" && len(arguments) == 1 && !strings.Contains(strings.ReplaceAll(arguments[0], "%%", ""), "%"):
		text, _, err := expand.Format(nil, arguments[0], []string{})
		if err != nil {
			return "", errScript
		}
		return text, nil
	default:
		return "", errScript
	}
}

// literalWords takes the quoting off words that need nothing from a shell's environment.
func literalWords(words []*syntax.Word) ([]string, error) {
	for _, word := range words {
		for i, part := range word.Parts {
			if !isLiteral(part, i == 0) {
				return nil, errExpansion
			}
		}
	}
	return expand.Fields(&expand.Config{Env: expand.ListEnviron()}, words...)
}

func isLiteral(part syntax.WordPart, isFirst bool) bool {
	switch part := part.(type) {
	case *syntax.Lit:
		return !strings.Contains(part.Value, "{") && (!isFirst || !strings.HasPrefix(part.Value, "~"))
	case *syntax.SglQuoted:
		return true
	case *syntax.DblQuoted:
		for _, inner := range part.Parts {
			if _, isText := inner.(*syntax.Lit); !isText {
				return false
			}
		}
		return true
	default:
		return false
	}
}
