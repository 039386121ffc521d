package conformance

import (
	"crypto/tls"
	"encoding/base64"
	"io"
	"log"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestConnectionsAreReused(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		const calls = 20
		for _, method := range []string{"box.put", "box.get"} {
			runner := newRunner(t, tools)
			var trace harness.Trace
			for range calls {
				var err error
				trace, err = runner.Observe(plainCase(ownSpec("rop.yaml"), method, nil))
				check(t, err)
				if trace.Answer.Error != nil {
					t.Fatal(trace.Answer.Error)
				}
			}
			if trace.Connections > calls/2 {
				t.Errorf("%d calls of %s in turn opened %d connections", calls, method, trace.Connections)
			}
		}
	})
}

func TestUntrustedCertificateIsRefused(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		server := httptest.NewUnstartedServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
			t.Error("a call reached a server whose certificate is not trusted")
		}))
		server.Config.ErrorLog = log.New(io.Discard, "", 0)
		server.TLS = &tls.Config{GetConfigForClient: func(hello *tls.ClientHelloInfo) (*tls.Config, error) {
			// HTTP/2 has its own ways to repeat a write. Go's runtime guards against them, and has its own test of that.
			if slices.Contains(hello.SupportedProtos, "h2") && tools.Language() != "go" {
				t.Error("the default client offers HTTP/2")
			}
			return nil, nil
		}}
		server.StartTLS()
		defer server.Close()
		runner := newRunner(t, tools)
		for _, async := range []bool{false, true} {
			c := plainCase(ownSpec("rop.yaml"), "box.put", nil)
			c.Call.Async, c.Call.Client = async, map[string]any{"url": server.URL, "retries": 0}
			c.Expect = harness.Expect{Error: &harness.ExpectedError{Kind: "transport"}, Racy: true}
			check(t, runner.Run(c))
		}
	})
}

// The file spans many buffers, and its length is no multiple of base64's three bytes.
func TestLargeUploadIsSentWholeOnEachAttempt(t *testing.T) {
	content := make([]byte, 1<<20+1)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	encoded := base64.StdEncoding.EncodeToString(content)
	requests := map[string]*harness.Request{
		"rop.yaml": {Business: map[string]any{"file": "png@" + encoded}, Unsigned: []string{"file"}},
		"top.yaml": {},
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for spec, request := range requests {
			for _, async := range []bool{false, true} {
				c := plainCase(ownSpec(spec), "box.store", map[string]any{"file": map[string]any{"type": "png", "base64": encoded}})
				c.Call.Async, c.Request = async, request
				c.First, c.Expect.Attempts = []harness.Reply{{Fault: "reset-unread"}, {Status: 503}}, 3
				if err := runner.Run(c); err != nil {
					t.Errorf("%s, async %t: %v", spec, async, err)
				}
			}
		}
	})
}
