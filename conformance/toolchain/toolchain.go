// Package toolchain builds and runs generated SDKs with each language's own tools.
package toolchain

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/sdk"
)

// SDK is one language's generated SDK on disk.
type SDK struct {
	// Dir is the language's own folder, such as out/python. A toolchain leaves it unchanged.
	Dir string
	// Work is an empty folder for build products, shared by all the calls for this SDK.
	Work  string
	Input *sdk.Input
}

// Command is a program that is ready to run.
type Command struct {
	Args []string
	// Env is added to the environment.
	Env []string
	Dir string
}

// Toolchain is one language's tools.
type Toolchain interface {
	Language() string
	// Ready says what to install if a tool is missing.
	Ready() error
	// Build compiles or type-checks the whole SDK and its example, as strictly as the language can.
	Build(ctx context.Context, target SDK) error
	// Lint runs the language's linter, format check and package check on the SDK.
	Lint(ctx context.Context, target SDK) error
	// Program builds the program in a folder, such as conformance/drivers/LANG, against the SDK.
	// Arguments for the program can be appended to the command's.
	Program(ctx context.Context, target SDK, folder string) (Command, error)
	// Example builds the SDK's example, which reads ROP_URL, ROP_APP_KEY, ROP_APP_SECRET and,
	// if its method needs a session, ROP_SESSION.
	Example(ctx context.Context, target SDK) (Command, error)
}

var all []Toolchain

func register(toolchain Toolchain) { all = append(all, toolchain) }

// Selected returns every toolchain, or those that the comma-separated LANGS names.
func Selected() ([]Toolchain, error) {
	wanted := strings.FieldsFunc(os.Getenv("LANGS"), func(r rune) bool { return r == ',' || r == ' ' })
	if len(wanted) == 0 {
		return all, nil
	}
	var selected []Toolchain
	for _, language := range wanted {
		toolchain, err := Named(language)
		if err != nil {
			return nil, fmt.Errorf("LANGS: %w", err)
		}
		selected = append(selected, toolchain)
	}
	return selected, nil
}

// Named returns one language's toolchain, whether or not it is selected.
func Named(language string) (Toolchain, error) {
	index := slices.IndexFunc(all, func(t Toolchain) bool { return t.Language() == language })
	if index < 0 {
		return nil, fmt.Errorf("%q has no toolchain", language)
	}
	return all[index], nil
}

// Each runs a subtest for each selected language.
func Each(t *testing.T, test func(t *testing.T, toolchain Toolchain)) {
	t.Helper()
	selected, err := Selected()
	if err != nil {
		t.Fatal(err)
	}
	for _, toolchain := range selected {
		t.Run(toolchain.Language(), func(t *testing.T) {
			Require(t, toolchain.Ready())
			test(t, toolchain)
		})
	}
}

// Require skips a test whose tools are missing. Under CI=true it fails the test instead.
func Require(t testing.TB, missing error) {
	t.Helper()
	if missing != nil && os.Getenv("CI") == "true" {
		t.Fatal(missing)
	} else if missing != nil {
		t.Skip(missing)
	}
}

// Root returns a path inside the repository.
func Root(elements ...string) string {
	_, thisFile, _, _ := runtime.Caller(0)
	return filepath.Join(append([]string{filepath.Dir(thisFile), "..", ".."}, elements...)...)
}

// Tools returns a path inside the folder that make tools fills.
func Tools(elements ...string) string { return Root(append([]string{".tools"}, elements...)...) }

// Cmd returns the command, not yet started.
func (c Command) Cmd(ctx context.Context) *exec.Cmd {
	cmd := exec.CommandContext(ctx, c.Args[0], c.Args[1:]...)
	cmd.Dir = c.Dir
	cmd.Env = append(cmd.Environ(), c.Env...)
	return cmd
}

// Run runs the command and returns all that it printed, which a failure's text includes too.
func (c Command) Run(ctx context.Context) (string, error) {
	output, err := c.Cmd(ctx).CombinedOutput()
	if err != nil {
		const shown = 8000
		return string(output), fmt.Errorf("%.300s: %w\n%.*s", strings.Join(c.Args, " "), err, shown, output)
	}
	return string(output), nil
}
