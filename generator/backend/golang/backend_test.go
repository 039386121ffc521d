package golang_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/backend/golang"
	"github.com/ropgen/ropgen/generator/diag"
)

func write(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func generate(t *testing.T, spec, settings string, include ...string) toolchain.SDK {
	t.Helper()
	options := generator.Options{
		Spec: spec, Config: write(t, t.TempDir(), "ropgen.yaml", settings), Output: t.TempDir(),
		Languages: []string{"go"}, Include: include,
	}
	var diags diag.List
	result, err := generator.Generate(t.Context(), options, &diags)
	if err != nil {
		t.Fatal(err, diags.Faults)
	}
	return toolchain.SDK{Dir: filepath.Join(options.Output, "go"), Work: t.TempDir(), Input: result.Inputs["go"]}
}

// build generates an SDK, and checks that it compiles and is clean for go vet and gofmt.
func build(t *testing.T, spec, settings string, include ...string) (toolchain.Toolchain, toolchain.SDK) {
	t.Helper()
	t.Setenv("LANGS", "go")
	tools, err := toolchain.Selected()
	if err != nil {
		t.Fatal(err)
	}
	target := generate(t, spec, settings, include...)
	if err := tools[0].Build(t.Context(), target); err != nil {
		t.Fatal(err)
	}
	return tools[0], target
}

// output runs a program against a gateway that answers with the method called and its parameter time.
func output(t *testing.T, program toolchain.Command, err error) string {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("method") == "x_test.readByte" {
			fmt.Fprint(w, `["20260102"]`)
		} else {
			fmt.Fprintf(w, "%q", r.FormValue("method")+r.FormValue("time"))
		}
	}))
	defer server.Close()
	program.Env = append(program.Env, "ROP_URL="+server.URL, "ROP_APP_KEY=1", "ROP_APP_SECRET=secret")
	printed, err := program.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(printed)
}

func TestEveryCallInTheReferenceRuns(t *testing.T) {
	tools, target := build(t, "testdata/traps.yaml", "{}")
	var calls strings.Builder
	for _, method := range target.Input.API.Methods {
		shown := "result"
		if method.Download != "" {
			shown = "download.Close()"
		} else if method.Result == nil {
			shown = "string(reply.Body)"
		}
		call := strings.TrimSuffix(golang.Backend{}.Call(target.Input, method), ")")
		fmt.Fprintf(&calls, "{\n%s, rop.WithReply(&reply))\nfmt.Println(%s, err)\n}\n", call, shown)
	}
	dir := t.TempDir()
	write(t, dir, "go.mod", "module calls\nreplace example.com/traps => ./sdk\n")
	write(t, dir, "picture.png", "content")
	write(t, dir, "main.go", `package main
import (
	"context"
	"fmt"
	"time"
	"example.com/traps"
	"example.com/traps/rop"
)
func main() {
	ctx, reply := context.Background(), rop.Reply{}
	client, _ := traps.NewClient()
`+calls.String()+"}")
	program, err := tools.Program(t.Context(), target, dir)
	program.Dir = dir
	want := strings.Join([]string{
		"client.get <nil>", "doc.get <nil>", "\"raw.marshalJSON2025, 01%`\\\"\" <nil>", "vendor.get <nil>",
		"[2026-01-02] <nil>", "<nil> <nil>",
	}, "\n")
	if got := output(t, program, err); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestTheExampleRunsForAnyMethodAndPackage(t *testing.T) {
	for _, c := range []struct{ method, settings, want string }{
		{"raw.*", "go: {package: run, module: example.com/traps}", "The call succeeded."},
		{"x_windows.*", "{version: 2.0.0, go: {package: download, module: example.com/go-sdk}}", `"x_windows.get"`},
		{"doc.*", "go: {runtime: import}", `"doc.get"`},
	} {
		t.Run(c.method, func(t *testing.T) {
			tools, target := build(t, "testdata/traps.yaml", c.settings, c.method)
			program, err := tools.Example(t.Context(), target)
			if got := output(t, program, err); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			_, err = os.Stat(filepath.Join(target.Dir, "rop"))
			if copied := err == nil; copied == target.Input.Package.Go.ImportRuntime {
				t.Errorf("whether the runtime is copied: %v", copied)
			}
		})
	}
}

func TestALargeGroupIsSplitOverFiles(t *testing.T) {
	spec := "openapi: 3.1.0\ninfo: {title: Traps, version: 1.0.0}\npaths:\n"
	for i := range 201 {
		spec += fmt.Sprintf("  /item.get%d: {get: {responses: {200: {description: None.}}}}\n", i)
	}
	_, target := build(t, write(t, t.TempDir(), "large.yaml", spec), "{}")
	if files, _ := filepath.Glob(filepath.Join(target.Dir, "item_*.go")); len(files) != 4 {
		t.Errorf("got %v", files)
	}
}

func TestAnSDKWithItsOwnCodesIsFormatted(t *testing.T) {
	build(t, toolchain.Root("specs", "top.yaml"), "{}")
}
