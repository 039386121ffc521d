package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// expectRun runs ropgen, checks its status and that it printed each text, and returns all it printed.
func expectRun(t *testing.T, commandLine string, status int, texts ...string) string {
	t.Helper()
	var printed strings.Builder
	if got := run(t.Context(), strings.Fields(commandLine), strings.NewReader(""), &printed, &printed); got != status {
		t.Errorf("ropgen %s: exit %d, want %d\n%s", commandLine, got, status, printed.String())
	}
	for _, text := range texts {
		if !strings.Contains(printed.String(), text) {
			t.Errorf("ropgen %s: no %q in\n%s", commandLine, text, printed.String())
		}
	}
	return printed.String()
}

func rewrite(t *testing.T, from, to string, edit func(string) string) {
	t.Helper()
	content, err := os.ReadFile(from)
	if err == nil {
		err = os.WriteFile(to, []byte(edit(string(content))), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestAnOwnersFirstDay(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, "init", 0, "Created openapi.yaml", "Created ropgen.yaml")
	expectRun(t, "check openapi.yaml", 0, "2 methods, no faults, 0 warnings")
	expectRun(t, "generate openapi.yaml -o sdk --check", 1, "is missing")
	if _, err := os.Stat("sdk"); err == nil {
		t.Error("--check made the folder")
	}
	expectRun(t, "generate openapi.yaml -o sdk", 0, "Generated 2 methods", filepath.Join("sdk", "php"), "my-platform 0.1.0")
	expectRun(t, "generate openapi.yaml -o sdk --lang python --check", 0, "up to date")
	expectRun(t, "publish sdk", 1, "go has no target; set publish.go.remote")

	rewrite(t, "openapi.yaml", "new.yaml", strings.NewReplacer(", x-ignore-sign: true", "").Replace)
	expectRun(t, "generate new.yaml -o sdk --check", 1, "is out of date")
	expectRun(t, "diff openapi.yaml new.yaml", 1, "parameter password: x-ignore-sign changed: it is now signed", "major")
	expectRun(t, "diff openapi.yaml openapi.yaml --json", 0, `"breaking": false`, `"changes": []`)

	// Every setting that the starter file suggests must work once it is uncommented.
	rewrite(t, "ropgen.yaml", "ropgen.yaml", func(text string) string {
		_, settings, _ := strings.Cut(text, "\n\n")
		return strings.ReplaceAll(settings, "\n# ", "\n")
	})
	expectRun(t, "init", 0, "Kept openapi.yaml", "Kept ropgen.yaml")
	expectRun(t, "generate openapi.yaml -o acme --partner acme", 0, "@example/my-platform-acme")
	expectRun(t, "generate openapi.yaml -o acme --partner acne", 1, "choose one of acme")
	expectRun(t, "generate openapi.yaml -o acme --include user.gte", 1, "matches no method; did you mean user.get?")
}

func TestWrongCallsExitWithTwo(t *testing.T) {
	for commandLine, want := range map[string]string{
		"genrate":                           "generate",
		"generate -o out":                   "SPEC is missing",
		"generate a.yaml":                   "--output is missing",
		"generate a.yaml -o out --lang c":   `no language "c"`,
		"generate a.yaml -o out --partner=": "--partner is empty",
		"generate a.yaml -o out --fast":     "unknown flag",
		"check a.yaml --config=":            "--config is empty",
		"completion csh":                    "name a shell",
		"diff a b c":                        "one argument too many",
	} {
		expectRun(t, commandLine, 2, want)
	}
}

func TestHelpVersionAndCompletion(t *testing.T) {
	expectRun(t, "--help", 0, "generate", "check", "sign", "mock", "diff", "publish", "init")
	expectRun(t, "--version", 0, "ropgen version ")
	if got, want := expectRun(t, "version", 0), expectRun(t, "--version", 0); got != want {
		t.Errorf("version printed %q, but --version %q", got, want)
	}
	expectRun(t, "completion bash", 0, "__start_ropgen")
	expectRun(t, "__complete generate --lang=", 0, "typescript")
}

func TestFiveFaultsAreReportedAndNothingIsWritten(t *testing.T) {
	t.Chdir(toolchain.Shared(t, "specs", "bad"))
	dir := t.TempDir()
	printed := expectRun(t, "generate five-faults.yaml -o "+filepath.Join(dir, "out"), 1)
	if faults := regexp.MustCompile(`(?m)^five-faults\.yaml:\d+:\d+: `).FindAllString(printed, -1); len(faults) != 5 {
		t.Errorf("want five faults, got\n%s", printed)
	}
	if entries, _ := os.ReadDir(dir); len(entries) > 0 {
		t.Errorf("wrote %v", entries)
	}
}
