package call

import (
	"errors"
	"net/http"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/command/drift"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// FuzzDriftAgreesWithTheRuntime holds the walk over a reply to the runtime's decoder: whatever field
// that refuses in JSON, the walk must find a wrong type.
func FuzzDriftAgreesWithTheRuntime(f *testing.F) {
	for _, seed := range []string{
		`{"id":1,"kids":[{"at":"x","new":[1]},[]],"byName":{"a":{"price":"1.5"}},"free":{}}`, `{"data":{"kids":"[{\"id\":true}]"}}`,
		`{"name":{"a":1},"kids":{"tree":[{"id":1}]},"byName":"{\"a\":3}"}`,
		`<tree id="1"><kids><tree><name a="b">c</name></tree></kids><byName><entry><key>a</key><value/></entry></byName></tree>`,
	} {
		f.Add([]byte(seed))
	}
	for _, name := range []string{"ROP_APP_KEY", "ROP_APP_SECRET"} {
		f.Setenv(name, "any")
	}
	f.Setenv("ROP_URL", "http://127.0.0.1:1/router")
	api := spec.Load(toolchain.Root("cmd", "ropgen", "testdata", "call.yaml"), &diag.List{})
	f.Fuzz(func(t *testing.T, body []byte) {
		outcome, _ := New(api, api.Methods[0]).Reread(t.Context(), rop.Reply{Status: http.StatusOK, Body: body})
		unreadable, isUnreadable := errors.AsType[*rop.UnreadableError](outcome.Cause)
		if isUnreadable && unreadable.Field != "" && !outcome.Drift.IsXML && len(outcome.Drift.Of(drift.WrongType, drift.Wrapper)) == 0 {
			t.Errorf("%s: %v, but the findings are %v", body, unreadable, outcome.Drift.Findings)
		}
	})
}
