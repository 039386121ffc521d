package harness

import (
	"net/http/httptest"
	"testing"
)

func TestValuesOfTheWrongTypeAreFound(t *testing.T) {
	for _, test := range []struct{ field, reported, expected, want string }{
		{"small", `{"int32 double":"0"}`, `0`, ""},
		{"small", `{"string":"0"}`, `0`, "result.small has the wrong type"},
		{"small", `"0"`, `0`, "result.small has the wrong type"},
		{"small", `{"int32":"0"}`, `"0"`, "written as a JSON number"},
		{"big", `{"int32 double":"0"}`, `0`, "result.big has the wrong type"},
		{"level", `{"enum-int64":"1"}`, `"1"`, "written as a JSON number"},
		{"flag", `{"string":"true"}`, `true`, "result.flag has the wrong type"},
		{"flag", `{"bool":true}`, `"true"`, "written as a JSON boolean"},
		{"text", `{"string":"0"}`, `0`, "written as a JSON string"},
		{"text", `{"string":"true"}`, `true`, "written as a JSON string"},
		{"price", `{"double":"1.5"}`, `"1.5"`, "result.price has the wrong type"},
		{"at", `{"string":"2026-01-02T03:04:05Z"}`, `"2026-01-02T03:04:05Z"`, "result.at has the wrong type"},
		{"blob", `{"string":"a","bytes":"YQ=="}`, `"YQ=="`, ""},
		{"ids", `{"list":[{"string":"1"}]}`, `[1]`, "result.ids[0] has the wrong type"},
		{"ids", `{"list":[]}`, `{}`, "written as a JSON array"},
		{"line", `{"map":{}}`, `{}`, "result.line has the wrong type"},
		{"attrs", `{"list map":[{"string":"a"}]}`, `{"0":"a"}`, ""},
		{"attrs", `{"list":[]}`, `{}`, "result.attrs has the wrong type"},
		{"anything", `{"number":"1.0"}`, `1`, ""},
		{"anything", `{"string":"0"}`, `0`, "result.anything"},
		{"anything", `{"number":"0"}`, `"0"`, "result.anything"},
		{"anything", `{"string":"true"}`, `true`, "result.anything"},
		{"anything", `{"list map":[]}`, `{}`, "result.anything"},
	} {
		p, answer := planFor(t, Case{Recorded: true}), Answer{}
		if decodeJSON([]byte(`{"object":{"`+test.field+`":`+test.reported+`}}`), &answer.Result) != nil ||
			decodeJSON([]byte(`{"`+test.field+`":`+test.expected+`}`), &p.Expect.Result) != nil {
			t.Fatal("bad JSON in ", test)
		}
		p.readResults(&answer)
		p.checkAnswer(answer)
		wantFinding(t, test.reported+" for "+test.expected, p.report, test.want)
	}
}

func TestAnErrorCodeThatIsANumberIsFound(t *testing.T) {
	wantError(t, "code 9", decodeJSON([]byte(`{"error":{"code":9}}`), new(Answer)), "Code")
}

func TestAnEmptySignatureIsFoundUnderAnyName(t *testing.T) {
	p := planFor(t, Case{Request: &Request{Params: map[string]any{"signature": ""}}})
	p.profile.Params.Sign = "signature"
	p.checkParams(readArrival(httptest.NewRequest("GET", "/?signature=AB", nil)), 0)
	wantFinding(t, "an empty signature", p.report, "request.params.signature is empty")
}

func TestMisspeltArgumentsAreRefused(t *testing.T) {
	for args, want := range map[string]string{
		`{"file":{"typ":"png","base64":""}}`: "unknown key args.file.typ",
		`{"file":{"type":"png"}}`:            "needs args.file.base64",
		`{"tags":{"items":"a","times":2}}`:   "unknown key args.tags.items",
		`{"flag":"yes"}`:                     "args.flag",
	} {
		p := planFor(t, Case{})
		var given map[string]any
		if err := decodeJSON([]byte(args), &given); err != nil {
			t.Fatal(err)
		}
		_, err := (&arguments{names: p.names}).object(p.method.Request, given, "args")
		wantError(t, args, err, want)
	}
}
