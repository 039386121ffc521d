//go:build unix

package examples_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const endOfStep = "-- end of step --\n"

type step struct{ commands, output string }

// stepsOf pairs each sh block with the text block after it. One that has none must print nothing.
// A block that names a file becomes a step that saves it.
func stepsOf(t *testing.T, p page) (steps []step) {
	for i, b := range p.blocks {
		switch {
		case b.file != "":
			save := fmt.Sprintf("mkdir -p '%s'\ncat > '%s' <<'END OF FILE'\n%sEND OF FILE\n", path.Dir(b.file), b.file, b.code)
			steps = append(steps, step{commands: save})
		case b.language == "sh":
			steps = append(steps, step{commands: b.code})
		case b.language == "text" && i > 0 && p.blocks[i-1].language == "sh":
			steps[len(steps)-1].output = b.code
		default:
			t.Fatalf("nothing would check this block:\n%s", b.code)
		}
	}
	return steps
}

// shows says whether a page's output fits the real one. "..." is any part of a line or, alone, any lines.
func shows(shown, printed string) bool {
	pattern := "^"
	for line := range strings.Lines(shown) {
		if strings.TrimSpace(line) == "..." {
			pattern += `(?:.*\n)*`
		} else {
			pattern += strings.ReplaceAll(regexp.QuoteMeta(line), `\.\.\.`, ".*")
		}
	}
	return regexp.MustCompile(pattern + "$").MatchString(printed)
}

// follow runs the steps in one shell in an empty folder, and reports the first that fails or prints something else.
func follow(t *testing.T, steps []step, env ...string) error {
	script := ""
	for _, s := range steps {
		// The status is checked too, since -e overlooks a failure before &&.
		script += s.commands + "[ $? = 0 ]\nprintf %s '" + endOfStep + "'\n"
	}
	ctx, cancel := context.WithTimeout(t.Context(), 15*time.Minute)
	defer cancel()
	// A pipe would stay open for as long as a job in the background runs.
	log := must(os.Create(filepath.Join(t.TempDir(), "log")))(t)
	defer log.Close()
	shell := toolchain.Command{Args: []string{"sh", "-euc", script}, Dir: t.TempDir(), Env: env}.Cmd(ctx)
	shell.Stdout, shell.Stderr, shell.SysProcAttr = log, log, &syscall.SysProcAttr{Setpgid: true}
	if err := shell.Start(); err != nil {
		return err
	}
	err := shell.Wait()
	_ = syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) // A failure may leave the mock behind.

	outputs := strings.Split(string(must(os.ReadFile(log.Name()))(t)), endOfStep)
	for i, s := range steps {
		if i == len(outputs)-1 {
			return fmt.Errorf("%sfailed: %w\n%s", s.commands, err, outputs[i])
		}
		if !shows(s.output, outputs[i]) {
			return fmt.Errorf("%sprinted\n%sbut the page shows\n%s", s.commands, outputs[i], s.output)
		}
	}
	return err
}

func TestTheTutorialAndTheGuidesRunAsWritten(t *testing.T) {
	must(os.ReadDir(toolchain.Root("cmd", "ropgen")))(t) // So that the test cache sees the command change.
	program := build(t, toolchain.Root(), "./cmd/ropgen")
	bin := filepath.Dir(program)
	if err := os.Rename(program, filepath.Join(bin, "ropgen")); err != nil {
		t.Fatal(err)
	}
	// This Python has httpx, FastAPI and uvicorn, which the guides ask their reader to install.
	python := toolchain.Tools("python", "frameworks", "bin")
	for _, name := range append(guides(t), "docs/tutorial") {
		t.Run(path.Base(name), func(t *testing.T) {
			p := readPage(t, toolchain.Root(name+".md"))
			requireTools(t, p)
			steps := stepsOf(t, p)
			if len(steps) == 0 {
				t.Fatal("the page has no commands")
			}
			// With no key but the mock's, a page whose mock fails can't go on to call a real gateway.
			err := follow(t, steps, "PATH="+bin+":"+python+":"+os.Getenv("PATH"), "no_proxy=127.0.0.1", "ROP_APP_KEY=",
				"GIT_CONFIG_GLOBAL="+os.DevNull, "GOPROXY=off", "GOWORK=off", "GOFLAGS=-trimpath -buildvcs=false")
			if err != nil {
				t.Fatal(err)
			}
		})
	}
}

// requireTools asks for the toolchain of each language that a page has code in.
func requireTools(t *testing.T, p page) {
	for _, b := range p.blocks {
		switch b.language {
		case "java":
			_, err := exec.LookPath("javac")
			toolchain.Require(t, err)
		case "python":
			if _, err := os.Stat(toolchain.Tools("python", "frameworks", "installed")); err != nil {
				toolchain.Require(t, fmt.Errorf("run make tools-python: %w", err))
			}
		}
	}
}

func TestAStepThatGoesWrongIsNoticed(t *testing.T) {
	for _, wrong := range []step{
		{"false\necho a\n", "a\n"},
		{"false && true\n", ""},
		{"echo a\n", "b\n"},
		{"echo a >&2\n", ""},
		{"echo a; echo b\n", "a...\n"},
	} {
		if err := follow(t, []step{{"echo ab\n", "a...\n"}, wrong}); err == nil || !strings.HasPrefix(err.Error(), wrong.commands) {
			t.Errorf("%q showing %q: got %v", wrong.commands, wrong.output, err)
		}
	}
}
