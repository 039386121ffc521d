package typescript_test

import (
	"bytes"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
)

const maxBundleBytes = 80_000

// platformEnv keeps the tools from reporting or looking for updates, so that they reach only loopback.
var platformEnv = []string{
	"DENO_NO_UPDATE_CHECK=1", "NEXT_TELEMETRY_DISABLED=1", "NEXT_IGNORE_INCORRECT_LOCKFILE=1", "NO_PROXY=127.0.0.1", "NO_COLOR=1",
}

func platformTool(name string) string {
	return toolchain.Tools("typescript-platforms", "node_modules", ".bin", name)
}

// project is a copy of testdata/platforms with an SDK installed as "sdk", and a mock gateway that counts its calls.
type project struct {
	dir, url string

	mu sync.Mutex
	// calls counts the requests by their X-Check header.
	calls map[string]int
	// chunked counts the requests that had no Content-Length.
	chunked int
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newProject(t *testing.T, spec, gatewaysSecret string) *project {
	tools, target := generate(t, spec)
	_, err := os.Stat(platformTool("next"))
	toolchain.Require(t, err)
	built, err := tools.Example(t.Context(), target)
	must(t, err)

	// Node looks for packages in every folder above a program.
	above := t.TempDir()
	p := &project{dir: filepath.Join(above, "project"), calls: map[string]int{}}
	const parser = "node_modules/@rgrove/parse-xml"
	must(t, errors.Join(
		os.Symlink(toolchain.Tools("typescript-platforms", "node_modules"), filepath.Join(above, "node_modules")),
		os.CopyFS(p.dir, os.DirFS(filepath.Join("testdata", "platforms"))),
		os.CopyFS(filepath.Join(p.dir, "node_modules", "sdk"), os.DirFS(built.Dir)),
		os.CopyFS(filepath.Join(p.dir, parser), os.DirFS(toolchain.Tools("typescript", parser))),
	))

	handler, err := mock.New(target.Input.API, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{"key": gatewaysSecret})})
	must(t, err)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p.count(r)
		if r.Header.Get("X-Check") == "reset" {
			_, _ = io.Copy(io.Discard, r.Body)
			panic(http.ErrAbortHandler)
		}
		handler.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	p.url = server.URL + "/router"
	return p
}

func (p *project) count(r *http.Request) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if check := r.Header.Get("X-Check"); check != "" {
		p.calls[check]++
	}
	if r.ContentLength < 0 {
		p.chunked++
	}
}

// expectCalls checks the calls since the last check, and returns how many of them were chunked.
func (p *project) expectCalls(t *testing.T, want map[string]int) (chunked int) {
	t.Helper()
	p.mu.Lock()
	defer p.mu.Unlock()
	if !maps.Equal(p.calls, want) {
		t.Errorf("the gateway got %v, want %v", p.calls, want)
	}
	clear(p.calls)
	chunked, p.chunked = p.chunked, 0
	return chunked
}

const session = "session-that-must-stay-off-the-disk"

func (p *project) run(t *testing.T, folder string, args ...string) string {
	t.Helper()
	env := []string{"ROP_URL=" + p.url, "ROP_APP_KEY=key", "ROP_APP_SECRET=secret", "ROP_SESSION=" + session, "DENO_DIR=" + t.TempDir()}
	output, err := toolchain.Command{Args: args, Dir: filepath.Join(p.dir, folder), Env: append(env, platformEnv...)}.Run(t.Context())
	must(t, err)
	return output
}

// settings is the argument of calls.mjs, as JSON.
func (p *project) settings(t *testing.T, appSecret string) string {
	closed := httptest.NewServer(nil)
	closed.Close()
	text, err := json.Marshal(map[string]string{"url": p.url, "closedUrl": closed.URL, "appSecret": appSecret})
	must(t, err)
	return string(text)
}

// callsOfRuns returns what the gateway gets from so many runs of calls.mjs.
func callsOfRuns(runs int) map[string]int {
	return map[string]int{"read": 2 * runs, "page": 3 * runs, "upload": 2 * runs, "download": runs, "reset": runs}
}

func TestOtherRuntimesAndBundlers(t *testing.T) {
	p := newProject(t, toolchain.Root("specs", "sample.yaml"), "secret")

	t.Run("Deno", func(t *testing.T) {
		p.run(t, "", platformTool("deno"), "run", "--cached-only", "--no-lock", "--allow-read", "--allow-net=127.0.0.1", "deno.mjs", p.settings(t, "secret"))
		p.expectCalls(t, callsOfRuns(1))
	})
	for script, runs := range map[string]int{"workerd": 2, "edge": 1} {
		t.Run(script, func(t *testing.T) {
			p.run(t, "", "node", script+".mjs", p.settings(t, "secret"))
			if chunked := p.expectCalls(t, callsOfRuns(runs)); chunked > 0 {
				t.Errorf("%d requests had no length", chunked)
			}
		})
	}
	t.Run("ES modules with no bundler", func(t *testing.T) {
		const program = `import { Client } from "./node_modules/sdk/dist/esm/index.js";
console.log(typeof (await new Client({ format: "xml" }).user.get({ userId: "1" })).userId);`
		if printed := p.run(t, "", "node", "--input-type=module", "--eval", program); printed != "string\n" {
			t.Errorf("the call printed %q", printed)
		}
	})
	t.Run("Next.js", func(t *testing.T) { checkNext(t, p) })
	for bundler, extension := range map[string]string{"esbuild": ".mjs", "webpack": ".cjs"} {
		t.Run(bundler, func(t *testing.T) { checkBundles(t, p, bundler, bundler+extension) })
	}
}

func checkNext(t *testing.T, p *project) {
	if output := p.run(t, "next", platformTool("next"), "build"); strings.Contains(output, "Error") || strings.Contains(output, session) {
		t.Errorf("the build printed an error or the session:\n%s", output)
	}
	p.expectCalls(t, nil)
	p.run(t, "next", "node", "visit.mjs", "/", "/", "/edge", "/edge")
	p.expectCalls(t, map[string]int{"read": 12, "write": 12})
	must(t, filepath.WalkDir(filepath.Join(p.dir, "next"), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(path)
		if bytes.Contains(content, []byte(session)) {
			t.Errorf("%s holds the session", path)
		}
		return err
	}))
}

func checkBundles(t *testing.T, p *project, bundler, output string) {
	p.run(t, "", "node", "bundle.mjs", bundler, "one-call.mjs", output)
	bundle, err := os.Stat(filepath.Join(p.dir, output))
	must(t, err)
	t.Logf("one call bundles to %d bytes", bundle.Size())
	if bundle.Size() > maxBundleBytes {
		t.Errorf("that is over %d", maxBundleBytes)
	}
	if printed := p.run(t, "", "node", output); printed != "string\n" {
		t.Errorf("the call printed %q", printed)
	}
	p.run(t, "", "node", "bundle.mjs", bundler, "both-ways.cjs", output)
	if printed := p.run(t, "", "node", output); printed != "true\n" {
		t.Errorf("import and require gave two copies: %q", printed)
	}
}

// An edge runtime has only Web Crypto, so each digest has code there that Node never runs.
func TestDigestsOnAnEdgeRuntime(t *testing.T) {
	key, err := rsa.GenerateKey(rand.Reader, 1024)
	must(t, err)
	public, err := x509.MarshalPKIXPublicKey(&key.PublicKey)
	must(t, err)
	sample, err := os.ReadFile(toolchain.Root("specs", "sample.yaml"))
	must(t, err)
	for digest, secrets := range map[string]struct{ app, gateway string }{
		"hmac-md5":    {"secret", "secret"},
		"hmac-sha256": {"secret", "secret"},
		"rsa-sha256":  {base64.StdEncoding.EncodeToString(x509.MarshalPKCS1PrivateKey(key)), base64.StdEncoding.EncodeToString(public)},
	} {
		t.Run(digest, func(t *testing.T) {
			spec := filepath.Join(t.TempDir(), "spec.yaml")
			must(t, os.WriteFile(spec, bytes.Replace(sample, []byte("digest: sha1"), []byte("digest: "+digest), 1), 0o644))
			p := newProject(t, spec, secrets.gateway)
			p.run(t, "", "node", "edge.mjs", p.settings(t, secrets.app))
			p.expectCalls(t, callsOfRuns(1))
		})
	}
}
