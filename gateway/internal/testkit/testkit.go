// Package testkit makes calls and reads replies for the tests of the serving side.
package testkit

import (
	"bytes"
	"cmp"
	"encoding/json"
	"encoding/xml"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// The credentials of the test app.
const (
	AppKey = "000001"
	Secret = "k3pt-Qu1et"
)

// Load returns the spec at path.
func Load(t testing.TB, path string) *model.API {
	t.Helper()
	var diags diag.List
	api := spec.Load(path, &diags)
	if api == nil {
		var faults strings.Builder
		diags.Print(&faults)
		t.Fatal(faults.String())
	}
	return api
}

// Sample returns the sample platform, which has the rop profile.
func Sample(t testing.TB) *model.API { return Load(t, toolchain.Root("specs", "sample.yaml")) }

// Top returns a small platform with the top profile.
func Top(t testing.TB) *model.API { return Load(t, toolchain.Root("gateway", "testdata", "top.yaml")) }

// Params is a call's parameters.
type Params map[string]string

// Rop returns the system parameters of a call to Sample.
func Rop(method string) Params {
	return Params{"appKey": AppKey, "method": method, "v": "1.0", "format": "json", "locale": "en", "sessionId": "s3ssion"}
}

// With returns a copy with more names and values, which are given in turn.
func (p Params) With(pairs ...string) Params {
	p = maps.Clone(p)
	for pair := range slices.Chunk(pairs, 2) {
		p[pair[0]] = pair[1]
	}
	return p
}

// Without returns a copy that lacks the names.
func (p Params) Without(names ...string) Params {
	p = maps.Clone(p)
	maps.DeleteFunc(p, func(name, _ string) bool { return slices.Contains(names, name) })
	return p
}

// Signed returns a copy with a signature over all but the names given.
func (p Params) Signed(digest rop.Digest, unsigned ...string) Params {
	var signed []rop.Param
	for name, value := range p.Without(unsigned...).Without("sign") {
		signed = append(signed, rop.Param{Name: name, Value: value})
	}
	return p.With("sign", rop.Sign(digest, Secret, signed))
}

// Encode returns the parameters as a form.
func (p Params) Encode() string {
	values := url.Values{}
	for name, value := range p {
		values.Set(name, value)
	}
	return values.Encode()
}

// Request returns a GET with the parameters in its query, or another verb with them in its body.
func (p Params) Request(verb string) *http.Request {
	if verb == http.MethodGet {
		return httptest.NewRequest(verb, "/router?"+p.Encode(), nil)
	}
	return Form(verb, "/router", p.Encode())
}

// Form returns a request with a form body.
func Form(verb, target, body string) *http.Request {
	request := httptest.NewRequest(verb, target, strings.NewReader(body))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
	return request
}

// Reply is an answer. Code is empty unless it is a failure.
type Reply struct {
	ContentType, Body string
	Code, Message     string
	SubCodes          []string
}

// Send has the handler answer the request.
func Send(t testing.TB, handler http.Handler, request *http.Request) Reply {
	t.Helper()
	recorder := httptest.NewRecorder()
	handler.ServeHTTP(recorder, request)
	if recorder.Code != http.StatusOK {
		t.Fatalf("the status is %d, want 200", recorder.Code)
	}
	return Read(recorder.Header().Get("Content-Type"), recorder.Body.Bytes())
}

// Read picks apart a reply in any of the error forms.
func Read(contentType string, body []byte) Reply {
	type topForm struct {
		Code    json.Number `json:"code" xml:"code"`
		Message string      `json:"msg" xml:"msg"`
		SubCode string      `json:"sub_code" xml:"sub_code"`
	}
	var top topForm
	var failure struct {
		Token   string `json:"errorToken" xml:"errorToken,attr"`
		Code    string `json:"code" xml:"code,attr"`
		Message string `json:"message" xml:"message"`
		Subs    []struct {
			Code string `json:"code" xml:"code,attr"`
		} `json:"subErrors" xml:"subErrors>subError"`
		Top *topForm `json:"error_response" xml:"-"`
	}
	failure.Top = &top
	// A success may have any shape, and then leaves these empty.
	_, _ = json.Unmarshal(body, &failure), xml.Unmarshal(body, &failure)
	if bytes.Contains(body, []byte("<error_response>")) {
		_ = xml.Unmarshal(body, &top)
	}
	reply := Reply{ContentType: contentType, Body: string(body)}
	if failure.Token == "" && top.Code == "" {
		return reply
	}
	reply.Code, reply.Message = cmp.Or(failure.Code, top.Code.String()), cmp.Or(failure.Message, top.Message)
	for _, sub := range failure.Subs {
		reply.SubCodes = append(reply.SubCodes, sub.Code)
	}
	if top.SubCode != "" {
		reply.SubCodes = []string{top.SubCode}
	}
	return reply
}

// Exchange is a call recorded from a real Rop gateway.
type Exchange struct {
	Name    string
	Call    struct{ Spec, Method, Format string }
	Request struct {
		HTTP   string
		Params Params
	}
	Reply  struct{ ContentType, Body string }
	Expect struct {
		Result any
		Error  struct{ Code string }
	}
}

// RecordedSecrets is what the recorded gateway knew.
var RecordedSecrets = map[string]string{"00001": "abcdeabcdeabcdeabcdeabcde"}

// Exchanges returns the recorded calls, and their specs by name. It skips the test without them.
func Exchanges(t testing.TB) ([]Exchange, map[string]*model.API) {
	t.Helper()
	data, err := os.ReadFile(toolchain.Shared(t, "rop", "exchanges.json"))
	if err != nil {
		t.Fatal(err)
	}
	var exchanges []Exchange
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&exchanges); err != nil || len(exchanges) == 0 {
		t.Fatalf("read %d exchanges: %v", len(exchanges), err)
	}
	specs := map[string]*model.API{}
	for _, exchange := range exchanges {
		if name := exchange.Call.Spec; specs[name] == nil {
			specs[name] = Load(t, toolchain.Shared(t, "rop", name))
		}
	}
	return exchanges, specs
}
