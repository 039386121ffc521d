package conformance

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/internal/realrop"
)

// probeExamples makes three echoes callable, in a format that is filled in.
const probeExamples = `overlay: 1.0.0
actions:
  - {target: "$['x-rop']", update: {format: FORMAT}}
  - {target: "$.paths['/echo.query'].get.parameters[?@.name == 'text']", update: {required: true, example: tea}}
  - {target: "$.paths['/echo.query'].get.parameters[?@.name == 'small']", update: {required: true, example: 7}}
  - {target: "$.paths['/echo.collections','/echo.object'].post", update: {x-rop-idempotent: true}}
  - target: $.components.schemas
    update:
      Collections:
        required: [tags, lines, stock]
        properties: {tags: {example: [a, b]}, lines: {example: [{sku: a, qty: 1}, {sku: b, notes: [c]}]}, stock: {example: {south: {qty: 3}}}}
      Delivery:
        required: [parcel]
        properties: {parcel: {example: {label: a, ids: [1], inner: {tags: [b], lines: [{sku: c}]}}}}
`

// plantedDrift drops a field, mistypes another, forgets a wrapper, and adds a method that the application lacks.
const plantedDrift = `overlay: 1.0.0
actions:
  - {target: $.components.schemas.Scalars.properties.small, remove: true}
  - {target: $.components.schemas.Scalars.properties.text, update: {type: integer}}
  - {target: "$.paths['/echo.object'].post.responses['200'].content.*.schema", update: {$ref: "#/components/schemas/Parcel"}}
  - {target: $.paths, update: {/echo.gone: {get: {responses: {"200": {description: Nothing.}}}}}}
`

// watchMethods returns the URL of a proxy to the real Rop, and a function that lists the methods that were called through it.
func watchMethods(t *testing.T) (string, func() []string) {
	target := must(url.Parse(realRopURL(t)))
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: target.Scheme, Host: target.Host})
	var guard sync.Mutex
	var methods []string
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		params, _ := url.ParseQuery(r.URL.RawQuery + "&" + string(body))
		guard.Lock()
		methods = append(methods, params.Get("method"))
		guard.Unlock()
		r.Body = io.NopCloser(bytes.NewReader(body))
		proxy.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + target.Path, func() []string {
		guard.Lock()
		defer guard.Unlock()
		return slices.Compact(slices.Sorted(slices.Values(methods)))
	}
}

func TestProbeFindsPlantedDriftInRealRop(t *testing.T) {
	gatewayURL, called := watchMethods(t)
	binary, err := buildRopgen()
	check(t, err)
	probe := func(t *testing.T, status int, overlays []string, args ...string) (overlay, report string) {
		t.Helper()
		folder, settings := t.TempDir(), "overlays:\n"
		for i, text := range overlays {
			name := string(rune('a'+i)) + ".yaml"
			check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
			settings += "  - " + name + "\n"
		}
		check(t, os.WriteFile(filepath.Join(folder, "ropgen.yaml"), []byte(settings), 0o666))
		var stdout, stderr strings.Builder
		command := exec.CommandContext(t.Context(), binary, append([]string{"probe", realrop.Path("spec.yaml")}, args...)...)
		command.Dir, command.Stdout, command.Stderr = folder, &stdout, &stderr
		command.Env = append(os.Environ(), "ROP_URL="+gatewayURL, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "ROP_SESSION=")
		if err := command.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) || command.ProcessState.ExitCode() != status {
			t.Fatalf("%v, want exit %d:\n%s%s", err, status, &stderr, &stdout)
		}
		return stdout.String(), stderr.String()
	}
	for _, format := range []string{"json", "xml"} {
		t.Run(format, func(t *testing.T) {
			overlays := []string{strings.Replace(probeExamples, "FORMAT", format, 1)}
			if _, report := probe(t, 0, overlays); !strings.Contains(report, "ok 3,") {
				t.Errorf("the true spec gives\n%s", report)
			}
			overlays = append(overlays, plantedDrift)
			mend, report := probe(t, 1, overlays)
			t.Logf("%s\n%s", report, mend)
			for _, want := range []string{
				"lacks the field small", "text has a value that can't be read as int64", `{result: "parcel"}`,
				"refused  echo.gone", "skipped  account.withdraw", "skipped  account.get@1.0: it needs a session",
			} {
				if !strings.Contains(report, want) {
					t.Errorf("the report lacks %q", want)
				}
			}
			probe(t, 0, append(overlays, mend), "--include", "echo.query", "--include", "echo.object", "--include", "echo.collections")
		})
	}
	if want := []string{"echo.collections", "echo.gone", "echo.object", "echo.query"}; !slices.Equal(called(), want) {
		t.Errorf("the application got %q, want only %q", called(), want)
	}
}
