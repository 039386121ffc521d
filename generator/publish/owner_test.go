package publish_test

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// binary is ropgen, built by the first test that needs it.
var binary string

var buildBinary = sync.OnceValue(func() error {
	_, err := toolchain.Command{Dir: toolchain.Root(), Args: []string{"go", "build", "-o", binary, "./cmd/ropgen"}}.Run(context.Background())
	return err
})

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ropgen-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "ropgen")
	m.Run()
}

// newOwner is a folder and the tools to publish from it, with no registry yet.
func newOwner(t *testing.T) *platform {
	_, missing := os.Stat(toolchain.Tools("registries", "installed"))
	for _, tool := range []string{"git", "npm", "mvn", "composer", "gpg"} {
		_, err := exec.LookPath(tool)
		missing = errors.Join(missing, err)
	}
	toolchain.Require(t, missing)
	must(t, buildBinary())
	setPath(t, toolchain.Tools("registries", "node_modules", ".bin"), os.Getenv("PATH"), toolchain.Tools("registries", "venv", "bin"))
	t.Setenv("COMPOSER_HOME", t.TempDir())
	t.Setenv("COMPOSER_ALLOW_SUPERUSER", "1")
	t.Setenv("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
	// npm must not take the job that runs these tests for a publisher.
	for _, name := range []string{"GITHUB_ACTIONS", "GITLAB_CI", "CIRCLECI"} {
		t.Setenv(name, "")
	}
	return &platform{dir: t.TempDir()}
}

func setPath(t *testing.T, folders ...string) {
	t.Setenv("PATH", strings.Join(folders, string(os.PathListSeparator)))
}

// prepare writes the settings and generates a small SDK, with the files that an owner may add.
func (p *platform) prepare(t *testing.T, languages, settings string) {
	t.Helper()
	write(t, filepath.Join(p.dir, "ropgen.yaml"), "name: shop\n"+settings)
	p.generate(t, "-o sdk --include user.get --lang "+languages)
	for language := range strings.SplitSeq(languages, ",") {
		for _, name := range []string{"LICENSE", "NOTICE", "CHANGELOG.md"} {
			write(t, filepath.Join(p.dir, "sdk", language, name), "Text\n")
		}
	}
}

// wrap puts a script in a tool's place. The script finds the tool in $real, and may keep files in $kept.
func wrap(t *testing.T, tool, script string) {
	found, err := exec.LookPath(tool)
	must(t, err)
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, tool), []byte("#!/bin/sh\nset -e\nreal='"+found+"' kept='"+dir+"/kept'\n"+script+"\n"), 0o755))
	setPath(t, dir, os.Getenv("PATH"))
}

// buildOnce keeps a test of many runs quick: after the first build, the tool hands back that build's folder.
func buildOnce(t *testing.T, tool, folder string) {
	wrap(t, tool, `case "$*" in *deploy-file*) exec "$real" "$@";; esac
		if [ -d "$kept" ]; then cp -R "$kept" `+folder+`; else "$real" "$@"; cp -R `+folder+` "$kept"; fi`)
}

func makeSigningKey(t *testing.T) {
	t.Setenv("GNUPGHOME", t.TempDir())
	t.Cleanup(func() { _ = exec.Command("gpgconf", "--kill", "all").Run() })
	must(t, os.Chmod(os.Getenv("GNUPGHOME"), 0o700))
	run(t, "", "gpg", "--batch", "--passphrase", "", "--quick-generate-key", "Shop <sdk@example.com>", "rsa2048", "sign")
	t.Setenv("MAVEN_GPG_KEY", run(t, "", "gpg", "--quiet", "--armor", "--export-secret-keys"))
}

func expectFiles(t *testing.T, got []string, want ...string) {
	t.Helper()
	for _, name := range want {
		if !slices.Contains(got, name) {
			t.Errorf("no %s in %v", name, got)
		}
	}
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
