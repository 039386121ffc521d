package publish_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/creack/pty"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func get(t *testing.T, address string) []byte {
	t.Helper()
	response, err := http.Get(address)
	must(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	return body
}

func tarballFiles(t *testing.T, address string) []string {
	return strings.Fields(run(t, "", "tar", "-tzf", write(t, filepath.Join(t.TempDir(), "package.tgz"), string(get(t, address)))))
}

// before puts a handler in front of a registry, for what the public one does and ours doesn't.
func before(t *testing.T, behind *registry, handled func(http.ResponseWriter, *http.Request) bool) *registry {
	address, err := url.Parse(behind.url)
	must(t, err)
	proxy := httputil.NewSingleHostReverseProxy(address)
	return front(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !handled(w, r) {
			proxy.ServeHTTP(w, r)
		}
	}))
}

func TestNPM(t *testing.T) {
	p := newOwner(t)
	p.npm = startVerdaccio(t)
	// TestRelease compiles the SDK. Here npm only packs and publishes.
	wrap(t, "npm", `case "$*" in install*) ;; *--ignore-scripts=false*) "$real" pack --ignore-scripts;; *) exec "$real" "$@";; esac`)
	t.Run("an older line leaves latest alone", p.testOlderLine)
	t.Run("the tarball has the owner's files", func(t *testing.T) {
		expectFiles(t, tarballFiles(t, p.npm.url+"shop/-/shop-2.0.0.tgz"), "package/LICENSE", "package/NOTICE", "package/CHANGELOG.md")
	})
	t.Run("a one-time password", p.testOneTimePassword)
	t.Run("trusted publishing", p.testTrustedPublishing)
}

func (p *platform) prepareNPM(t *testing.T, version string, to *registry) {
	p.prepare(t, "typescript", "version: "+version+"\nrepository: http://127.0.0.1/shop/sdk.git\npublish: {typescript: {registry: "+to.url+"}}")
}

func (p *platform) testOlderLine(t *testing.T) {
	for _, version := range []string{"2.0.0", "1.0.1", "1.1.0-rc.1"} {
		p.prepareNPM(t, version, p.npm)
		p.publish(t, "sdk", 0, "typescript: published")
	}
	var listing struct {
		Tags map[string]string `json:"dist-tags"`
	}
	must(t, json.Unmarshal(get(t, p.npm.url+"shop"), &listing))
	expect(t, "the tags", fmt.Sprint(listing.Tags), "map[latest:2.0.0 next-1.1:1.1.0-rc.1 release-1.0:1.0.1]")
}

func (p *platform) testOneTimePassword(t *testing.T) {
	const code = "492039"
	strict := before(t, p.npm, func(w http.ResponseWriter, r *http.Request) bool {
		refused := r.Method == http.MethodPut && r.Header.Get("npm-otp") != code
		if refused {
			w.Header().Set("WWW-Authenticate", "OTP")
			w.WriteHeader(http.StatusUnauthorized)
		}
		return refused
	})
	p.prepareNPM(t, "3.0.0", strict)
	p.publish(t, "sdk", 1, "run this at a terminal, or pass --otp")
	p.publish(t, "sdk --otp "+code, 0, "typescript: published")

	p.prepareNPM(t, "3.0.1", strict)
	cmd := toolchain.Command{Dir: p.dir, Args: []string{binary, "publish", "sdk"}}.Cmd(t.Context())
	terminal, err := pty.Start(cmd)
	must(t, err)
	defer terminal.Close()
	shown, answered := "", false
	for screen := bufio.NewReader(terminal); err == nil; {
		var text string
		text, err = screen.ReadString(':')
		if shown += text; strings.HasSuffix(shown, "OTP:") && !answered {
			_, err = terminal.WriteString(code + "\r")
			answered = true
		}
	}
	if err := cmd.Wait(); err != nil || len(strict.accepted()) != 2 {
		t.Errorf("%v, with the uploads %v, after:\n%s", err, strict.accepted(), shown)
	}
}

func (p *platform) testTrustedPublishing(t *testing.T) {
	token := os.Getenv("NPM_TOKEN")
	trusting := before(t, p.npm, func(w http.ResponseWriter, r *http.Request) bool {
		switch r.URL.Path + " " + r.Header.Get("Authorization") {
		case "/job Bearer request-token":
			fmt.Fprint(w, `{"value": "identity"}`)
		case "/-/npm/v1/oidc/token/exchange/package/shop Bearer identity":
			fmt.Fprintf(w, `{"token": %q}`, token)
		default:
			return false
		}
		return true
	})
	for name, value := range map[string]string{
		"NPM_TOKEN": "", "GITHUB_ACTIONS": "true", "GITHUB_SERVER_URL": "http://127.0.0.1", "GITHUB_REPOSITORY": "shop/spec",
		"ACTIONS_ID_TOKEN_REQUEST_URL": trusting.url + "job", "ACTIONS_ID_TOKEN_REQUEST_TOKEN": "request-token",
		"GITHUB_EVENT_PATH": write(t, filepath.Join(t.TempDir(), "event.json"), `{"repository": {"visibility": "public"}}`),
	} {
		t.Setenv(name, value)
	}
	p.prepareNPM(t, "4.0.0", trusting)
	p.publish(t, "sdk", 1, "provenance needs repository to be http://127.0.0.1/shop/spec")
	expect(t, "the uploads", len(trusting.accepted()), 0)
	// The job's identity names no public repository, so npm asks no signing service for provenance.
	t.Setenv("GITHUB_REPOSITORY", "shop/sdk")
	p.publish(t, "sdk", 0, "typescript: published")
	expectFiles(t, trusting.accepted(), "/shop")
}
