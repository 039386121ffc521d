package harness

import (
	"encoding/json"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestVendorsSignaturesVerify(t *testing.T) {
	var vectors []struct {
		signer
		Gateway, Name, PublicKey, Sign string
		Params                         map[string]string
	}
	data, err := os.ReadFile(toolchain.Root("conformance", "gateways", "signing.json"))
	if err != nil || json.Unmarshal(data, &vectors) != nil || len(vectors) == 0 {
		t.Fatal("there are no vectors:", err)
	}
	for _, v := range vectors {
		v.Secret += v.PublicKey
		if err := v.verify(v.Sign, v.Params, nil); err != nil {
			t.Errorf("%s %s: %v", v.Gateway, v.Name, err)
		}
		if v.Params["timestamp"] += "0"; v.verify(v.Sign, v.Params, nil) == nil {
			t.Errorf("%s %s: a changed parameter passed", v.Gateway, v.Name)
		}
	}
}

func TestWrongJSONBodiesAreFound(t *testing.T) {
	const asJSON = "application/json; charset=UTF-8"
	for _, test := range []struct{ target, contentType, body, want string }{
		{"/api/box/put", asJSON, `{"small":1,"text":"2"}`, ""},
		{"/api/box.put", asJSON, `{"small":1,"text":"2"}`, "path"},
		{"/api/box%2Fput", asJSON, `{"small":1,"text":"2"}`, "path"},
		{"/api/box/put", asJSON, `{"small":"1","text":"2"}`, "not strings"},
		{"/api/box/put", asJSON, `{"small":1,"text":2}`, "not strings"},
		{"/api/box/put", asJSON, `{"text":"2","small":1}`, "not sorted"},
		{"/api/box/put", asJSON, `{"small":1, "text":"2"}`, "white space"},
		{"/api/box/put", asJSON, ``, "not one JSON object"},
		{"/api/box/put?small=1", asJSON, `{"small":1,"text":"2"}`, "sent twice"},
		{"/api/box/put", "application/x-www-form-urlencoded; charset=UTF-8", "small=1&text=2", "content type"},
	} {
		p := planFor(t, Case{Request: &Request{Params: map[string]any{"small": "1", "text": "2"}, Bare: []string{"small"}}})
		p.profile.Request, p.method.Unsigned = rop.RequestRules{Path: "/{method/}", Body: rop.JSONBody}, true
		request := httptest.NewRequest("POST", test.target, strings.NewReader(test.body))
		request.Header.Set("Content-Type", test.contentType)
		request.Header.Set("User-Agent", p.agent)
		p.checkArrival(readArrival(request), 0, "/api")
		wantFinding(t, test.target+" "+test.body, p.report, test.want)
	}
}

func TestARepeatedNonceIsFound(t *testing.T) {
	first := strings.Repeat("a", 32)
	for second, want := range map[string]string{strings.Repeat("b", 32): "", first: "nonce", "b": "nonce"} {
		p := planFor(t, Case{})
		p.profile.Params.Nonce = "n"
		p.checkNonces([]*Arrival{{Params: map[string]string{"n": first}}, {Params: map[string]string{"n": second}}})
		wantFinding(t, second, p.report, want)
	}
}
