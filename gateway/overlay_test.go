package gateway_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/gateway"
)

func TestLoadAppliesOverlaysAndExclusions(t *testing.T) {
	dir := t.TempDir()
	save := func(name, content string) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	spec := save("spec.yaml", "openapi: 3.1.0\npaths: {/a.b: {get: {}}, /error: {put: {}}}")
	overlay := save("open.yaml", "overlay: 1.0.0\nactions: [{target: $..get, update: {x-ignore-sign: true}}]")
	secrets, _, err := gateway.LoadSecrets(save("secrets", "1=secret"))
	if err != nil {
		t.Fatal(err)
	}
	for _, overlays := range [][]string{nil, {overlay}} {
		guard, err := gateway.Load(spec, gateway.Options{Secrets: secrets, Overlays: overlays, Exclude: []string{"/error"}})
		if err != nil {
			t.Fatal(err)
		}
		passed := false
		guard.Wrap(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { passed = true })).
			ServeHTTP(httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/?appKey=1&method=a.b&v=1.0", nil))
		if passed != (overlays != nil) {
			t.Errorf("with the overlays %q, an unsigned call passed: %t", overlays, passed)
		}
	}
}
