package conformance

import (
	"bufio"
	"context"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/sample"
)

func TestExamplesRunAgainstTheMock(t *testing.T) {
	specs := map[string]string{"rop": toolchain.Root("specs", "sample.yaml"), "top": ownSpec("top.yaml")}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for profile, spec := range specs {
			t.Run(profile, func(t *testing.T) {
				product, err := workshop.Product(spec, tools)
				check(t, err)
				url, stopMock := startMock(t, spec)
				run := func(secret string) (string, error) {
					example, err := product.Example(t.Context(), url, appKey, secret, session)
					check(t, err)
					return example.Run(t.Context())
				}
				output, err := run(secret)
				check(t, err)
				if strings.TrimSpace(output) == "" {
					t.Error("the example printed nothing")
				}
				// An example that ignored its errors would pass whatever the mock said.
				method := sample.Showcase(product.SDK.Input.API)
				if output, err := run("wrongSecret"); err == nil && !method.Unsigned {
					t.Errorf("the example succeeded with a wrong secret: %s", output)
				}
				if log := stopMock(); !strings.Contains(log, method.Name) {
					t.Errorf("the mock logged no call of %s:\n%s", method.Name, log)
				}
			})
		}
	})
}

var buildRopgen = sync.OnceValues(func() (string, error) {
	binary := filepath.Join(scratch, "ropgen")
	_, err := toolchain.Command{Args: []string{"go", "build", "-o", binary, "./cmd/ropgen"}, Dir: toolchain.Root()}.Run(context.Background())
	return binary, err
})

// startMock runs ropgen mock on a free port. Stopping it returns what it logged.
func startMock(t *testing.T, spec string) (url string, stop func() string) {
	binary, err := buildRopgen()
	check(t, err)
	secrets := filepath.Join(t.TempDir(), "rop.appSecret.properties")
	check(t, os.WriteFile(secrets, []byte(appKey+"="+secret+"\n"), 0o600))
	mock := toolchain.Command{Args: []string{binary, "mock", spec, "--secrets", secrets, "--listen", "127.0.0.1:0"}}.Cmd(t.Context())
	var stderr strings.Builder
	mock.Stderr = &stderr
	pipe, err := mock.StdoutPipe()
	check(t, err)
	check(t, mock.Start())
	stdout := bufio.NewReader(pipe)
	stop = sync.OnceValue(func() string {
		_ = mock.Process.Signal(os.Interrupt)
		log, _ := io.ReadAll(stdout)
		_ = mock.Wait()
		return string(log) + stderr.String()
	})
	t.Cleanup(func() { stop() })
	greeting, _ := stdout.ReadString('\n')
	if url = regexp.MustCompile(`http://127\.0\.0\.1:\d+\S*`).FindString(greeting); url == "" {
		t.Fatalf("the mock gave no URL: %s%s", greeting, stop())
	}
	return url, stop
}
