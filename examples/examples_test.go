package examples_test

import (
	"bufio"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
)

var specPath, secretsPath = toolchain.Root("specs", "sample.yaml"), toolchain.Root("examples", "rop.appSecret.properties")

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// build compiles a package and returns the program's path.
func build(t *testing.T, dir, target string) string {
	program := filepath.Join(t.TempDir(), "program.exe")
	must(toolchain.Command{Dir: dir, Args: []string{"go", "build", "-o", program, target}}.Run(t.Context()))(t)
	return program
}

func buildPartner(t *testing.T) string {
	root := t.TempDir()
	options := generator.Options{Spec: specPath, Output: filepath.Join(root, "bin", "sdk", "sample"), Languages: []string{"go"}}
	must(generator.Generate(t.Context(), options, new(diag.List)))(t)
	partner := filepath.Join(root, "examples", "partner")
	if err := os.CopyFS(partner, os.DirFS("partner")); err != nil {
		t.Fatal(err)
	}
	return build(t, partner, ".")
}

func startMock(t *testing.T, specPath string) string {
	secrets, _, err := gateway.LoadSecrets(secretsPath)
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(must(mock.New(spec.Load(specPath, new(diag.List)), mock.Options{Secrets: secrets}))(t))
	t.Cleanup(server.Close)
	return server.URL
}

func startService(t *testing.T) string {
	must(os.ReadDir("service"))(t) // So that the test cache sees the service change.
	cmd := toolchain.Command{Dir: toolchain.Root(), Args: []string{build(t, ".", "./service"), "-listen", "127.0.0.1:0"}}.Cmd(t.Context())
	output := must(cmd.StdoutPipe())(t)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() })
	line := must(bufio.NewReader(output).ReadString('\n'))(t)
	return strings.TrimSpace(strings.TrimPrefix(line, "Serving on "))
}

func TestThePartnerCallsTheMockAndTheService(t *testing.T) {
	partner := buildPartner(t)
	for _, platform := range []struct{ url, userID string }{{startMock(t, specPath), "1001"}, {startService(t), "1"}} {
		run := func(secret string) (string, error) {
			env := []string{"ROP_URL=" + platform.url, "ROP_APP_KEY=000001", "ROP_APP_SECRET=" + secret}
			return toolchain.Command{Args: []string{partner}, Env: env}.Run(t.Context())
		}
		if got, err := run("mistyped"); err == nil || !strings.Contains(got, "The signature is wrong") {
			t.Errorf("with a wrong secret, got %q", got)
		}
		want := "Logged on.\nCreated tomson as user " + platform.userID + ".\nUploaded a png.\nHandled a business error: the name tomson is taken.\n"
		if got := must(run("abcdef"))(t); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
