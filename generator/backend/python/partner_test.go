package python_test

import (
	"errors"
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
)

// TestPartnersApplication runs a FastAPI application's tests against the mock, and has both type checkers read it.
func TestPartnersApplication(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		if _, err := os.Stat(toolchain.Tools("python", "frameworks", "installed")); err != nil {
			toolchain.Require(t, errors.New("FastAPI and pyright are missing: run make tools-python"))
		}
		output, work := t.TempDir(), t.TempDir()
		options := generator.Options{Spec: toolchain.Root("specs", "sample.yaml"), Output: output, Languages: []string{"python"}}
		result, err := generator.Generate(t.Context(), options, new(diag.List))
		if err != nil {
			t.Fatal(err)
		}
		handler, err := mock.New(result.Inputs["python"].API, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{"demo": "secret"})})
		if err != nil {
			t.Fatal(err)
		}
		server := httptest.NewServer(handler)
		defer server.Close()
		if err := os.CopyFS(work, os.DirFS("testdata/partner")); err != nil {
			t.Fatal(err)
		}
		bin := toolchain.Tools("python", "frameworks", "bin")
		env := []string{
			"PATH=" + bin + string(os.PathListSeparator) + os.Getenv("PATH"), "PYTHONPATH=" + filepath.Join(output, "python", "src"),
			"README=" + filepath.Join(output, "python", "README.md"), "no_proxy=127.0.0.1",
			"ROP_URL=" + server.URL, "ROP_APP_KEY=demo", "ROP_APP_SECRET=secret",
			"PYRIGHT_PYTHON_IGNORE_WARNINGS=1", // It would look online for a newer version.
		}
		python, pyright := filepath.Join(bin, "python"), filepath.Join(bin, "pyright")
		for _, check := range []struct {
			name, want string
			args       []string
		}{
			{"pytest", "passed", []string{python, "-m", "pytest", "--quiet", "--tb=short"}},
			{"mypy", "Success", []string{toolchain.Tools("python", "venv", "bin", "mypy"), "--strict", "--python-executable", python, "shop.py"}},
			{"pyright", "0 errors", []string{pyright}},
			// Even the standard library's Decimal has gaps, which are not the SDK's.
			{"verifytypes", "score: 100%", []string{pyright, "--verifytypes", "sample", "--ignoreexternal"}},
		} {
			t.Run(check.name, func(t *testing.T) {
				printed, err := toolchain.Command{Args: check.args, Env: env, Dir: work}.Run(t.Context())
				if err != nil || !strings.Contains(printed, check.want) {
					t.Errorf("want %q, got:\n%s", check.want, printed)
				}
			})
		}
	})
}
