package publish

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/sdk"
)

// workspace is a private copy of one SDK, so that building leaves the output folder as it is and
// no stray file there is published.
type workspace struct {
	// dir is the copy, inside scratch.
	scratch, dir string
	pkg          sdk.Package
	options      Options
	// files is the SDK's files, with forward slashes.
	files   []string
	secrets []string
}

// ownersFile matches the files that an owner may add to an SDK's folder to have them published.
var ownersFile = regexp.MustCompile(`^(LICEN[CS]E|NOTICE|CHANGELOG)(\.md|\.txt)?$`)

func (w *workspace) fill(outputDir, language string, manifest *output.Manifest) error {
	source := filepath.Join(outputDir, language)
	for path := range manifest.Pending {
		if strings.HasPrefix(path, language+"/") {
			return fmt.Errorf("%s is from a run that was killed before it finished; generate again", source)
		}
	}
	entries, err := os.ReadDir(source)
	if err != nil {
		return fmt.Errorf("%w; generate again", err)
	}
	for _, entry := range entries {
		if entry.Type().IsRegular() && ownersFile.MatchString(entry.Name()) {
			w.files = append(w.files, entry.Name())
		}
	}
	for path := range manifest.Files {
		if name, inSDK := strings.CutPrefix(path, language+"/"); inSDK {
			w.files = append(w.files, name)
		}
	}
	slices.Sort(w.files)
	for _, name := range w.files {
		content, err := os.ReadFile(filepath.Join(source, name))
		if err != nil {
			return fmt.Errorf("%w; generate again", err)
		}
		if !ownersFile.MatchString(name) && !manifest.Wrote(language+"/"+name, content) {
			return fmt.Errorf("%s was edited after it was generated; generate again", filepath.Join(source, name))
		}
		if err := writeFile(filepath.Join(w.dir, name), bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n"))); err != nil {
			return err
		}
	}
	return nil
}

func writeFile(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o666)
}

// run runs a tool in the copy and returns its standard output.
func (w *workspace) run(ctx context.Context, args ...string) (string, error) {
	return runIn(ctx, w.dir, args...)
}

// runIn runs a tool with no input.
func runIn(ctx context.Context, dir string, args ...string) (string, error) {
	return capture(command(ctx, dir, args...))
}

func command(ctx context.Context, dir string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Dir, cmd.WaitDelay = dir, time.Second
	cmd.Env = append(cmd.Environ(), "GIT_TERMINAL_PROMPT=0", "GOWORK=off", "NO_COLOR=1")
	cmd.Env = slices.DeleteFunc(cmd.Env, func(entry string) bool {
		name, value, _ := strings.Cut(entry, "=")
		// A git hook that publishes would otherwise aim our git commands at its own repository.
		isFromHook := name == "GIT_DIR" || name == "GIT_WORK_TREE" || name == "GIT_INDEX_FILE"
		// CI makes an unset secret empty, and twine would send that rather than try trusted publishing.
		return isFromHook || strings.HasPrefix(name, "TWINE_") && value == ""
	})
	return cmd
}

// capture runs a tool and returns its standard output. What it prints is shown only if it fails.
func capture(cmd *exec.Cmd) (string, error) {
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	switch err := cmd.Run(); {
	case errors.Is(err, exec.ErrNotFound):
		return "", fmt.Errorf("%s is not installed, or not on the PATH", cmd.Args[0])
	case err != nil:
		const mostLines = 25
		lines := strings.Split(strings.TrimSpace(stdout.String()+stderr.String()), "\n")
		return stdout.String(), fmt.Errorf("%s failed (%w):\n%s", filepath.Base(cmd.Args[0]), err, strings.Join(lines[max(0, len(lines)-mostLines):], "\n"))
	default:
		return stdout.String(), nil
	}
}
