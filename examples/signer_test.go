package examples_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

func TestTheReadmesSignerIsThatOfItsSpecAndCallsTheMock(t *testing.T) {
	blocks := readPage(t, toolchain.Root("README.md")).blocks
	holding := func(text string) string {
		index := slices.IndexFunc(blocks, func(b block) bool { return strings.Contains(b.code, text) })
		if index < 0 {
			t.Fatalf("no block of the README has %q", text)
		}
		return blocks[index].code
	}
	folder := t.TempDir()
	spec := write(t, folder, "openapi.yaml", holding("openapi: 3"))
	want := must(generator.Signer("python", generator.Options{Spec: spec}, new(diag.List)))(t)
	if got := holding("def sign_request("); got != want {
		t.Fatalf("the README should show:\n%s", want)
	}

	python := toolchain.Tools("python", "venv", "bin", "python")
	toolchain.Require(t, must(toolchain.Named("python"))(t).Ready())
	write(t, folder, "signer.py", want)
	write(t, folder, "main.py", "import sys\nimport httpx\nfrom signer import sign_request\n"+
		"url, app_key, secret, session = sys.argv[1:]\n"+holding("= sign_request(")+"print(reply.json()['userName'])\n")
	command := toolchain.Command{
		Args: []string{python, filepath.Join(folder, "main.py"), startMock(t, spec), "000001", "abcdef", "any"}, Env: []string{"no_proxy=127.0.0.1"},
	}
	if got := must(command.Run(t.Context()))(t); got != "tomson\n" {
		t.Errorf("got %q", got)
	}
}
