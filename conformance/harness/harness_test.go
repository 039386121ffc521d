package harness

import (
	"cmp"
	"encoding/json"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/spec"
)

func TestSignGivesThePublishedVectors(t *testing.T) {
	data, err := os.ReadFile(toolchain.Shared(t, "signatures.json"))
	if err != nil {
		t.Fatal(err)
	}
	var vectors []struct {
		Name, Digest, Secret, Sign string
		Params                     map[string]string
	}
	if err := json.Unmarshal(data, &vectors); err != nil || len(vectors) == 0 {
		t.Fatalf("%d vectors: %v", len(vectors), err)
	}
	for _, v := range vectors {
		if got := (signer{Digest: v.Digest, Secret: v.Secret}).sign(v.Params, nil); got != v.Sign {
			t.Errorf("%s: got %s, want %s", v.Name, got, v.Sign)
		}
	}
}

func planFor(t *testing.T, c Case) *plan {
	var diags diag.List
	api := spec.Load(toolchain.Root("conformance", "cases", "specs", "rop.yaml"), &diags)
	if diags.Failed() {
		t.Fatal(diags.Faults)
	}
	c.Call.Method, c.Call.Secret = "box.put", "theSecret"
	camel := names.Style{Case: names.Camel}
	p, err := newPlan(c, "go", &sdk.Input{API: api, Names: names.Settle(api, names.Rules{Field: camel})}, "")
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func wantFinding(t *testing.T, what string, findings report, want string) {
	t.Helper()
	if err := findings.err(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want a finding of %q", what, err, want)
	}
}

func TestWrongRequestsAreFound(t *testing.T) {
	const form = "application/x-www-form-urlencoded; charset=UTF-8"
	const text, line = `{"a":1}`, `{"sku":"a","qty":1}`
	signature := func(text, line string) string {
		return signer{Digest: "sha1", Secret: "theSecret"}.sign(map[string]string{"text": text, "line": line}, nil)
	}
	body := func(text, line string) string {
		return "text=" + text + "&line=" + line + "&sign=" + signature(text, line)
	}
	right := body(text, line)
	for _, test := range []struct{ verb, target, contentType, body, recordedSign, want string }{
		{"POST", "/", form, right, signature(text, line), ""},
		{"POST", "/", form, body(text, `{"qty":1.0, "sku":"a"}`), signature(text, line), ""},
		{"POST", "/", form, right, "ABC", "as were recorded"},
		{"POST", "/", form, body(text, `{"sku":"a","qty":"1"}`), "", `parameter "line"`},
		{"POST", "/", form, body(`{"a": 1}`, line), "", `parameter "text"`},
		{"POST", "/", form, strings.ToLower(right), "", "the parameters received give"},
		{"POST", "/", form, right + "&trace=a", "", `parameter "trace"`},
		{"POST", "/", form, right + "&text=" + text, "", "sent twice"},
		{"POST", "/", form, "text=" + text + "&line=" + line, "", "is signed"},
		{"POST", "/", "application/x-www-form-urlencoded", right, "", "content type"},
		{"POST", "/?" + right, form, "", "", "in the query"},
		{"GET", "/?" + right, "", "", "", "verb"},
		{"POST", "/moved", form, right, "", "path"},
	} {
		p := planFor(t, Case{Recorded: true, Request: &Request{Params: map[string]any{"text": text, "line": line, "sign": cmp.Or(test.recordedSign, signature(text, line))}}})
		request := httptest.NewRequest(test.verb, test.target, strings.NewReader(test.body))
		request.Header.Set("Content-Type", test.contentType)
		request.Header.Set("User-Agent", p.agent)
		p.checkArrival(readArrival(request), 0, "/")
		wantFinding(t, test.target+" "+test.body, p.report, test.want)
	}
}

func TestWrongOutcomesAreFound(t *testing.T) {
	for _, test := range []struct{ answer, expect, want string }{
		{`{"result":{"at":"2026-01-01T16:00:00Z","ratio":"1.0E-7"}}`, `{"result":{"at":"2026-01-02T00:00:00+08:00","ratio":1e-7}}`, ""},
		{`{"result":{"big":"9007199254740992"}}`, `{"result":{"big":9007199254740993}}`, "result.big"},
		{`{"result":{"price":"19.9"}}`, `{"result":{"price":"19.90"}}`, "result.price"},
		{`{"result":{"text":""}}`, `{"result":{}}`, "result.text"},
		{`{"result":{}}`, `{"result":{"tags":[]}}`, "result.tags"},
		{`{"result":{"lines":[{"sku":"a"}]}}`, `{"result":{"lines":[{"sku":"b"}]}}`, "result.lines[0].sku"},
		{`{"result":{"attrs":{"a":"1","b":"2"}}}`, `{"result":{"attrs":{"a":"1"}}}`, "result.attrs"},
		{`{"result":null}`, `{"result":{}}`, "result"},
		{`{"result":{}}`, `{"error":{}}`, "want a gateway error"},
		{`{"error":{"kind":"transport"}}`, `{"result":{}}`, "got a transport error"},
		{`{"error":{"kind":"gateway","code":"9"}}`, `{"error":{"code":25}}`, "error code"},
		{`{"error":{"kind":"gateway","subErrors":[{"code":"a"}]}}`, `{"error":{"subCodes":[]}}`, "sub-error codes"},
		{`{"error":{"kind":"gateway","text":"theSecret"}}`, `{"error":{}}`, "holds the secret"},
	} {
		p, answer := planFor(t, Case{}), Answer{Printed: "client"}
		if decodeJSON([]byte(test.answer), &answer) != nil || decodeJSON([]byte(test.expect), &p.Expect) != nil {
			t.Fatal("bad JSON in ", test)
		}
		p.checkAnswer(answer)
		wantFinding(t, test.answer, p.report, test.want)
	}
}

func TestAWriteThatArrivesTwiceIsFound(t *testing.T) {
	for _, c := range []Case{{}, {Recorded: true}, {Expect: Expect{Racy: true}}} {
		p := planFor(t, c)
		p.checkCounts([]Answer{{Attempts: 1}}, 2)
		wantFinding(t, "two arrivals", p.report, "arrived")
	}
}

func TestXMLComparesAfterParsing(t *testing.T) {
	const recorded = `<a x="1" y="2"><b>1</b><b>2</b><c/></a>`
	for other, want := range map[string]bool{
		"<?xml version='1.0'?>\n<a y='2' x='1'>\n <c></c><b>&#49;</b><b>2</b></a>": true,
		`<a x="1" y="2"><b>2</b><b>1</b><c/></a>`:                                  false,
		`<a x="1" y="2"><b> 1</b><b>2</b><c/></a>`:                                 false,
		`<a x="1"><y>2</y><b>1</b><b>2</b><c/></a>`:                                false,
	} {
		if sameDocument(other, recorded) != want {
			t.Errorf("%s: want the same: %t", other, want)
		}
	}
}

func TestTimestampInTheWrongZoneIsFound(t *testing.T) {
	const format = "yyyy-MM-dd'T'HH:mm:ss.SSS"
	stamp := time.Now().UTC().Format("2006-01-02T15:04:05.000")
	if err := checkTimestamp(stamp, format, time.UTC); err != nil {
		t.Error(err)
	}
	if checkTimestamp(stamp, format, time.FixedZone("", 8*60*60)) == nil {
		t.Error("UTC passed for +08:00")
	}
}

func TestIntegersDoNotCompareAsDoubles(t *testing.T) {
	if (resultCheck{}).sameScalar(model.Any, json.Number("9007199254740992"), json.Number("9007199254740993")) {
		t.Error("a lost digit passed")
	}
}
