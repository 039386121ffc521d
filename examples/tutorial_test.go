//go:build unix

package examples_test

import (
	"context"
	"fmt"
	"os"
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
func stepsOf(t *testing.T, p page) (steps []step) {
	for i, b := range p.blocks {
		switch {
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

func TestTheTutorialRunsAsWritten(t *testing.T) {
	must(os.ReadDir(toolchain.Root("cmd", "ropgen")))(t) // So that the test cache sees the command change.
	program := build(t, toolchain.Root(), "./cmd/ropgen")
	bin := filepath.Dir(program)
	if err := os.Rename(program, filepath.Join(bin, "ropgen")); err != nil {
		t.Fatal(err)
	}
	steps := stepsOf(t, readPage(t, toolchain.Root("docs", "tutorial.md")))
	if len(steps) == 0 {
		t.Fatal("the tutorial has no commands")
	}
	err := follow(t, steps, "PATH="+bin+":"+os.Getenv("PATH"), "GIT_CONFIG_GLOBAL="+os.DevNull, "GOPROXY=off", "GOWORK=off",
		"GOFLAGS=-trimpath -buildvcs=false")
	if err != nil {
		t.Fatal(err)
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
