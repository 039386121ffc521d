//go:build unix

package examples_test

import (
	"crypto/sha256"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

var dist = flag.String("dist", "", "the folder that GoReleaser wrote; make test-binaries sets it")

func TestAReleasedBinaryRunsTheTutorial(t *testing.T) {
	if *dist == "" {
		t.Skip("make test-binaries runs this")
	}
	read := func(name string) []byte { return must(os.ReadFile(filepath.Join(*dist, name)))(t) }
	var release struct{ Version string }
	if err := json.Unmarshal(read("metadata.json"), &release); err != nil {
		t.Fatal(err)
	}
	for system, format := range map[string]string{"linux": "tar.gz", "darwin": "tar.gz", "windows": "zip"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name := fmt.Sprintf("ropgen_%s_%s_%s.%s", release.Version, system, processor, format)
			if line := fmt.Sprintf("%x  %s\n", sha256.Sum256(read(name)), name); !strings.Contains(string(read("checksums.txt")), line) {
				t.Errorf("checksums.txt lacks %s", line)
			}
		}
	}

	bin := t.TempDir()
	archive := filepath.Join(*dist, fmt.Sprintf("ropgen_%s_%s_%s.tar.gz", release.Version, runtime.GOOS, runtime.GOARCH))
	must(toolchain.Command{Dir: bin, Args: []string{"tar", "-xzf", archive}}.Run(t.Context()))(t)
	steps := stepsOf(t, readPage(t, toolchain.Root("docs", "tutorial.md")))
	steps = append(steps, step{commands: "ropgen version\n", output: "ropgen version v" + release.Version + "\n"})
	err := follow(t, steps, "PATH="+bin+":"+os.Getenv("PATH"), "no_proxy=127.0.0.1", "ROP_APP_KEY=",
		"GIT_CONFIG_GLOBAL="+os.DevNull, "GOPROXY=off", "GOWORK=off", "GOFLAGS=-trimpath -buildvcs=false")
	if err != nil {
		t.Fatal(err)
	}
}
