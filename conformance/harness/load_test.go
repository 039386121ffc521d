package harness

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const soundExchange = `{"name": "sound",
	"call": {"spec": "a.yaml", "method": "a.b", "session": null},
	"request": {"http": "POST", "params": {"n": "0", "sign": "AB"}},
	"reply": {"status": 200, "body": "{}"},
	"expect": {"result": null}}`

func writeFile(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func loadExchanges(t *testing.T, content string) error {
	_, err := LoadExchanges(filepath.Dir(writeFile(t, "exchanges.json", content)))
	return err
}

func wantError(t *testing.T, what string, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("%s: got %v, want an error with %q", what, err, part)
		}
	}
}

func TestFolderWithNoExchangesIsRefused(t *testing.T) {
	for content, want := range map[string]string{"[]": "no exchanges", "[{}]": "needs call.spec", "[null]": "exchange 1", "{": "exchanges.json"} {
		wantError(t, content, loadExchanges(t, content), want)
	}
}

// JSON is YAML, so one exchange, spoiled in one place, serves both loaders.
func TestCasesThatWouldCheckLessAreRefused(t *testing.T) {
	const result = `"result": null`
	if err := loadExchanges(t, "["+soundExchange+"]"); err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		old, new, want string
		recordedOnly   bool
	}{
		{old: `"expect"`, new: `"expected"`, want: "unknown key expected"},
		{old: `"expect"`, new: `"Expect"`, want: "unknown key Expect"},
		{old: `"session"`, new: `"sesion"`, want: "unknown key call.sesion"},
		{old: `"session": null`, new: `"client": {"retry": 0}`, want: "unknown key call.client.retry"},
		{old: `"session": null`, new: `"options": {"timeout": 1}`, want: "unknown key call.options.timeout"},
		{old: `"session": null`, new: `"raw": {"param": {}}`, want: "unknown key call.raw.param"},
		{old: `"http"`, new: `"verb"`, want: "unknown key request.verb"},
		{old: `"status"`, new: `"code"`, want: "unknown key reply.code"},
		{old: `"status": 200`, new: `"repeat": {"A": {"time": 1}}`, want: "unknown key reply.repeat.A.time"},
		{old: `"reply"`, new: `"first": [{"falt": "reset"}], "reply"`, want: "unknown key first[0].falt"},
		{old: `"reply"`, new: `"recorded": true, "reply"`, want: "unknown key recorded"},
		{old: result, new: `"results": {}`, want: "unknown key expect.results"},
		{old: result, new: `"error": {"code": "9", "subCode": []}`, want: "unknown key expect.error.subCode"},
		{old: `"0"`, new: `{"typ": "png", "base64": ""}`, want: "unknown key request.params.n.typ"},
		{old: ",\n\t\"expect\": {" + result + "}", want: "needs expect"},
		{old: "{" + result + "}", new: "null", want: "needs expect"},
		{old: result, want: "needs expect.result or expect.error"},
		{old: result, new: result + `, "error": {"code": "9"}`, want: "both expect.result and expect.error"},
		{old: result, new: `"wholeBody": false`, want: "expect.wholeBody"},
		{old: result, new: result + `, "attempts": 0`, want: "expect.attempts"},
		{old: result, new: `"error": {}`, want: "needs expect.error.code"},
		{old: result, new: `"error": null`, want: "needs expect.error.code"},
		{old: result, new: `"error": {"kind": "gateway"}`, want: "needs expect.error.code"},
		{old: result, new: `"error": {"kind": "other"}`, want: "expect.error.kind"},
		{old: result, new: `"error": {"code": "9", "subCodes": null}`, want: "expect.error.subCodes is empty"},
		{old: result, new: `"error": {"kind": "refused", "mentions": ""}`, want: "expect.error.mentions is empty"},
		{old: result, new: `"result": {"a": [{"b": 1, "b": 2}]}`, want: "expect.result.a[0].b is given twice"},
		{old: `"AB"`, new: `""`, want: "request.params.sign is empty"},
		{old: `"AB"`, new: `null`, want: "request.params.sign is nothing"},
		{old: `"0"`, new: `0`, want: "request.params.n is 0"},
		{old: `"method": "a.b", `, want: "needs call.method"},
		{old: `"n": "0", "sign": "AB"`, want: "needs request.params", recordedOnly: true},
		{old: `"http": "POST"`, new: `"unsigned": ["n"]`, want: "request.unsigned", recordedOnly: true},
		{old: `, "body": "{}"`, want: "needs reply.body", recordedOnly: true},
		{old: `"status": 200`, new: `"base64": ""`, want: "both reply.body and reply.base64", recordedOnly: true},
	} {
		spoiled := strings.Replace(soundExchange, test.old, test.new, 1)
		wantError(t, spoiled, loadExchanges(t, "["+soundExchange+","+spoiled+"]"), `exchange 2 "sound"`, test.want)
		if !test.recordedOnly {
			_, err := LoadCases(writeFile(t, "cases.yaml", "cases: ["+strings.ReplaceAll(spoiled, "\n\t", " ")+"]"))
			wantError(t, spoiled, err, `cases.yaml:1: case "sound"`, test.want)
		}
	}
}

func TestAnOutcomeReplacesThatOfTheDefaults(t *testing.T) {
	cases, err := LoadCases(writeFile(t, "cases.yaml", `
defaults: {call: {spec: a.yaml, method: a.b}, expect: {error: {kind: refused}}}
cases: [{expect: {result: True}}, {expect: {attempts: 2}}]`))
	if err != nil {
		t.Fatal(err)
	}
	if own, inherited := cases[0].Expect, cases[1].Expect; own.Error != nil || own.Result != true || inherited.Error == nil {
		t.Errorf("got %+v and %+v", own, inherited)
	}
}

func TestFileWithNoCasesIsRefused(t *testing.T) {
	_, err := LoadCases(writeFile(t, "cases.yaml", "defaults: {}"))
	wantError(t, "defaults alone", err, "no cases")
}
