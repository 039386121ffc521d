package typescript_test

import (
	"errors"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
)

// The application serves results from Express, calls through a proxy, fakes the client, bundles it
// with esbuild, and runs the README's snippets.
func TestAnApplication(t *testing.T) {
	tools, target := generate(t, toolchain.Root("specs", "sample.yaml"))
	frameworks := toolchain.Tools("typescript-application", "node_modules")
	_, err := os.Stat(frameworks)
	toolchain.Require(t, err)

	readme, _ := os.ReadFile(filepath.Join(target.Dir, "README.md"))
	var snippets []string
	for _, match := range regexp.MustCompile("(?s)```typescript\n(.*?)```").FindAllStringSubmatch(string(readme), -1) {
		snippets = append(snippets, strings.ReplaceAll(match[1], `from "sample"`, `from "sdk"`))
	}
	if len(snippets) != 6 {
		t.Fatalf("the README has %d snippets, want the example, paging, notifications, tenants, the proxy and the test", len(snippets))
	}
	production := `import { appKey, appSecret, logOn, proxyUrl, session, traced } from "./surroundings.mjs";` + "\n" +
		snippets[3] + snippets[4] + snippets[1] + "export { client, proxied, tenant };\n"

	// Node looks for packages in every folder above a program.
	above, source := target.Work, t.TempDir()
	target.Work = filepath.Join(above, "work")
	if err := errors.Join(
		os.Mkdir(target.Work, 0o755),
		os.Symlink(frameworks, filepath.Join(above, "node_modules")),
		os.CopyFS(source, os.DirFS(filepath.Join("testdata", "application"))),
		os.WriteFile(filepath.Join(source, "readme-production.mts"), []byte(production), 0o644),
		os.WriteFile(filepath.Join(source, "readme-test.mts"), []byte(snippets[5]), 0o644),
	); err != nil {
		t.Fatal(err)
	}
	program, err := tools.Program(t.Context(), target, source)
	if err != nil {
		t.Fatal(err)
	}

	secrets := gateway.FixedSecrets(map[string]string{"key": "secret", "tenant": "tenant's secret"})
	handler, err := mock.New(target.Input.API, mock.Options{Secrets: secrets})
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(handler)
	defer server.Close()
	program.Env = []string{"ROP_URL=" + server.URL + "/router", "ROP_APP_KEY=key", "ROP_APP_SECRET=secret"}
	output, err := program.Run(t.Context())
	if err != nil || !strings.HasPrefix(output, "order.search 1.0, attempt 1: HTTP 200 in ") || !strings.HasSuffix(output, "checked\n") {
		t.Errorf("printed %s: %v", output, err)
	}
}
