package golang_test

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// snippet returns the first Go block under a heading of an SDK's README.
func snippet(t *testing.T, target toolchain.SDK, heading string) string {
	t.Helper()
	readme, err := os.ReadFile(filepath.Join(target.Dir, "README.md"))
	if err != nil {
		t.Fatal(err)
	}
	_, section, _ := strings.Cut(string(readme), "\n## "+heading+"\n")
	_, block, _ := strings.Cut(section, "```go\n")
	code, _, found := strings.Cut(block, "\n```")
	if !found {
		t.Fatalf("the README has no Go under %s", heading)
	}
	return code + "\n"
}

// testAsPartner runs the README's unit test, and any others in dir, in a module whose Go is newer than the SDK's.
func testAsPartner(t *testing.T, target toolchain.SDK, dir string) {
	t.Helper()
	module := target.Input.Package.Go.Module
	write(t, dir, "go.mod", fmt.Sprintf("module app\ngo 1.23\nrequire %s v0.0.0\nreplace %[1]s => %q\n", module, target.Dir))
	write(t, dir, "readme_test.go", snippet(t, target, "Testing"))
	env := []string{"GOWORK=off", "GOPROXY=off", "GOFLAGS=-trimpath -buildvcs=false", "ROP_URL=http://127.0.0.1/router"}
	printed, err := toolchain.Command{Args: []string{"go", "test", "-v", "-ldflags=-w"}, Dir: dir, Env: env}.Run(t.Context())
	if err != nil || !strings.Contains(printed, "--- PASS: TestPause") {
		t.Fatal(printed, err)
	}
}

func TestAPartnersTestsPass(t *testing.T) {
	_, target := build(t, "testdata/partner.yaml", "{}")
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/partner")); err != nil {
		t.Fatal(err)
	}
	write(t, dir, "snippets_test.go", `package app
import (
	"context"
	"fmt"
	"log/slog"
	"example.com/shop"
	"example.com/shop/rop"
)
func readmePaging(ctx context.Context, client *shop.Client) error {
`+snippet(t, target, "Paging")+`return nil
}
func readmeOperations() (*shop.Client, error) {
`+snippet(t, target, "In production")+`return client, err
}`)
	testAsPartner(t, target, dir)
}

func TestTheREADMEsUnitTestPassesForAnyResult(t *testing.T) {
	for method, settings := range map[string]string{"raw.*": "go: {package: gateway, module: example.com/traps}", "vendor.*": "{}"} {
		t.Run(method, func(t *testing.T) {
			_, target := build(t, "testdata/traps.yaml", settings, method)
			testAsPartner(t, target, t.TempDir())
		})
	}
}

func TestTheFirstReleasesValuesWorkOnAnImportedRuntime(t *testing.T) {
	suite := toolchain.Root("conformance", "testdata", "releases", "bb0b4a7-values")
	tools, target := build(t, filepath.Join(suite, "platform.yaml"), "{compat: bb0b4a7, go: {runtime: import}}")
	program, err := tools.Program(t.Context(), target, filepath.Join(suite, "partner", "go"))
	if err != nil {
		t.Fatal(err)
	}
	var script struct {
		Calls []struct{ Body string }
	}
	calls, err := os.ReadFile(filepath.Join(suite, "partner", "calls.yaml"))
	if err = errors.Join(err, yaml.Unmarshal(calls, &script)); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, script.Calls[0].Body) }))
	defer server.Close()
	program.Env = append(program.Env, "ROP_URL="+server.URL, "ROP_APP_KEY=1", "ROP_APP_SECRET=secret")
	if _, err := program.Run(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestTheREADMEWarnsOfEmbeddingWhereATypeHasUnmarshalJSON(t *testing.T) {
	for _, c := range []struct {
		settings, method string
		want             bool
	}{{"{}", "note.list", true}, {"{}", "note.export", false}, {"compat: bb0b4a7", "note.list", false}} {
		target := generate(t, "testdata/partner.yaml", c.settings, c.method)
		for file, text := range map[string]string{"README.md": "Don't embed a type that has an `UnmarshalJSON` method**, such as `", "note_types.go": "UnmarshalJSON(data"} {
			content, err := os.ReadFile(filepath.Join(target.Dir, file))
			if err != nil || strings.Contains(string(content), text) != c.want {
				t.Errorf("%+v: %s: %v\n%s", c, file, err, content)
			}
		}
	}
}

func TestTheREADMEsPagingStartsAtTheFirstPageOfANestedParameter(t *testing.T) {
	code := snippet(t, generate(t, "testdata/partner.yaml", "{}", "note.search"), "Paging")
	if !strings.Contains(code, `rop.Ptr("tea")`) || strings.Contains(code, "PageIndex") {
		t.Errorf("got %s", code)
	}
}
