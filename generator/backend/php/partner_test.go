package php_test

import (
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
)

const bootstrap = `<?php
require 'GuzzleHttp/autoload.php';
require 'Monolog/autoload.php';
require 'Symfony/Component/HttpKernel/autoload.php';
(require getenv('AUTOLOAD'))('Shop', getenv('SOURCE'));
`

// TestAPartnersApplication runs testdata/partner and the README's snippets under PHPUnit, against the mock.
func TestAPartnersApplication(t *testing.T) {
	php, target := generate(t, "partner.yaml")
	_, err := exec.LookPath("phpunit")
	toolchain.Require(t, err)
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	check(php.Build(t.Context(), target))
	check(php.Lint(t.Context(), target))
	handler, err := mock.New(target.Input.API, mock.Options{
		Secrets: gateway.FixedSecrets(map[string]string{"demo": "demo-secret", "tenant": "its-secret"}),
	})
	check(err)
	server := httptest.NewServer(handler)
	defer server.Close()

	folder := t.TempDir()
	check(os.CopyFS(folder, os.DirFS("testdata/partner")))
	readme, err := os.ReadFile(filepath.Join(target.Dir, "README.md"))
	check(err)
	snippet := func(heading string) string {
		_, section, _ := strings.Cut(string(readme), "\n## "+heading+"\n")
		return regexp.MustCompile("(?s)```php\n(.*?)```").FindStringSubmatch(section)[1]
	}
	const imports = "<?php\nuse Shop\\{Client, Model, Rop};\n"
	for name, code := range map[string]string{
		"bootstrap.php":        bootstrap,
		"paging.php":           imports + snippet("Paging"),
		"tenant.php":           imports + snippet("In production"),
		"EndedSessionTest.php": "<?php\n" + snippet("Testing"),
	} {
		check(os.WriteFile(filepath.Join(folder, name), []byte(code), 0o644))
	}
	output, err := toolchain.Command{
		Args: []string{
			"phpunit", "--no-configuration", "--do-not-cache-result", "--fail-on-warning", "--fail-on-risky", "--testdox",
			"--bootstrap", filepath.Join(folder, "bootstrap.php"), folder,
		},
		Env: []string{
			"ROP_URL=" + server.URL + "/router", "ROP_APP_KEY=demo", "ROP_APP_SECRET=demo-secret", "SNIPPETS=" + folder,
			"AUTOLOAD=" + toolchain.Root("runtime", "php", "tools", "autoload.php"), "SOURCE=" + filepath.Join(target.Dir, "src"),
		},
	}.Run(t.Context())
	if err != nil || !strings.Contains(output, "The error reaches the caller") {
		t.Fatalf("%s\n%v", output, err)
	}
}
