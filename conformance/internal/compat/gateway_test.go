package compat

import (
	"bytes"
	"cmp"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"go.yaml.in/yaml/v3"

	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	appKey = "000001"
	secret = "abcdef"
)

// exchange is one entry of a release's calls.yaml. The mock won't do here: its made-up values are free to change.
type exchange struct {
	// Verb is POST by default.
	Verb string
	// Params are all that the call has. A value of * stands for any, and one of $sign for the right signature.
	Params   map[string]string
	Unsigned []string
	Digest   rop.Digest
	// Languages are those whose programs must make the call, and by default all.
	Languages *[]string

	Status     int
	Type, Body string
	// Fault is slow for a late reply, or cut for none.
	Fault string

	called atomic.Bool
}

func (e *exchange) matches(verb string, params map[string]string) bool {
	var signed []rop.Param
	for name, value := range params {
		if e.Params[name] != "$sign" && !slices.Contains(e.Unsigned, name) {
			signed = append(signed, rop.Param{Name: name, Value: value})
		}
	}
	return verb == cmp.Or(e.Verb, http.MethodPost) && maps.EqualFunc(e.Params, params, func(want, got string) bool {
		if want == "$sign" {
			want = rop.Sign(cmp.Or(e.Digest, rop.SHA1), secret, signed)
		}
		return want == got || want == "*"
	})
}

func (e *exchange) answer(w http.ResponseWriter, r *http.Request) {
	e.called.Store(true)
	switch e.Fault {
	case "cut":
		panic(http.ErrAbortHandler)
	case "slow":
		// Shorter than the default time-out, so that a program whose own is ignored gets a reply.
		select {
		case <-r.Context().Done():
		case <-time.After(20 * time.Second):
		}
	}
	w.Header().Set("Content-Type", cmp.Or(e.Type, "application/json"))
	w.Header().Set("X-Trace", "abc")
	w.WriteHeader(cmp.Or(e.Status, http.StatusOK))
	_, _ = io.WriteString(w, e.Body)
}

// startGateway serves a release's calls on loopback, and fails the test for any other. It returns its URL, and
// a function that fails the test for each call that wasn't made.
func startGateway(t *testing.T, release Release, language string) (string, func()) {
	var script struct {
		Anchors yaml.Node
		Calls   []*exchange
	}
	decoder := yaml.NewDecoder(bytes.NewReader(read(t, release.Path("partner", "calls.yaml"))))
	decoder.KnownFields(true)
	must(t, decoder.Decode(&script))

	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ParseForm() != nil {
			return // A call that timed out or was cancelled may be cut short.
		}
		params := map[string]string{}
		for name, values := range r.Form {
			if params[name] = values[0]; len(values) > 1 {
				t.Errorf("%s came %d times", name, len(values))
			}
		}
		if i := slices.IndexFunc(script.Calls, func(e *exchange) bool { return e.matches(r.Method, params) }); i >= 0 {
			script.Calls[i].answer(w, r)
			return
		}
		t.Errorf("the released SDK made no such call: %s %v", r.Method, params)
		http.Error(w, "no such call", http.StatusBadRequest)
	}))
	t.Cleanup(server.Close)

	return server.URL + "/router", func() {
		for _, call := range script.Calls {
			if !call.called.Load() && (call.Languages == nil || slices.Contains(*call.Languages, language)) {
				t.Errorf("this call was never made: %v", call.Params)
			}
		}
	}
}
