package gateway_test

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var secrets = gateway.FixedSecrets(map[string]string{testkit.AppKey: testkit.Secret, "emptied": ""})

var sessions = gateway.SessionFunc(func(_ context.Context, _, session string) (bool, error) { return session != "gone", nil })

func guarded(t *testing.T, api *model.API, options gateway.Options, next http.HandlerFunc) http.Handler {
	t.Helper()
	if options.Secrets == nil {
		options.Secrets = secrets
	}
	if options.Sessions == nil {
		options.Sessions = sessions
	}
	if next == nil {
		next = func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "passed") }
	}
	guard, err := gateway.New(api, options)
	if err != nil {
		t.Fatal(err)
	}
	return guard.Wrap(next)
}

// wantCode takes the empty code to mean that the call reaches the handler.
func wantCode(t *testing.T, handler http.Handler, request *http.Request, code string) testkit.Reply {
	t.Helper()
	reply := testkit.Send(t, handler, request)
	if reply.Code != code || strings.Contains(reply.Body, "passed") != (code == "") {
		t.Errorf("want code %q, got %s", code, reply.Body)
	}
	return reply
}

func TestChecksComeInRopsOrder(t *testing.T) {
	handler := guarded(t, testkit.Sample(t), gateway.Options{}, nil)
	params := testkit.Params{"format": "yaml"}
	// Each step mends what the one before was refused for.
	for _, step := range []struct{ name, value, code string }{
		{"locale", "en", "22"}, {"appKey", "nobody", "23"}, {"appKey", "emptied", "23"}, {"appKey", testkit.AppKey, "26"},
		{"method", "user.nope", "27"}, {"method", "user.create", "28"}, {"v", "1", "30"}, {"v", "1.0", "20"},
		{"sessionId", "", "20"}, {"sessionId", "gone", "21"}, {"sessionId", "open", "24"}, {"sign", "", "25"},
	} {
		params = params.With(step.name, step.value)
		wantCode(t, handler, params.Request("GET"), step.code)
	}
	wantCode(t, handler, params.Signed(rop.SHA1).Request("GET"), "5")
	wantCode(t, handler, params.Signed(rop.SHA1).Request("PUT"), "5")
	wantCode(t, handler, params.Signed(rop.SHA1).Request("POST"), "31")
	wantCode(t, handler, params.With("format", "stream").Signed(rop.SHA1).Request("POST"), "31")
	wantCode(t, handler, params.With("format", "json").Signed(rop.SHA1).Request("POST"), "")
	wantCode(t, handler, testkit.Rop("user.get").Signed(rop.SHA1).Request("POST"), "5")
}

func TestManualsVector(t *testing.T) {
	handler := guarded(t, testkit.Sample(t), gateway.Options{Secrets: gateway.FixedSecrets(map[string]string{"000001": "abcdef"})}, nil)
	const call = "appKey=000001&sessionId=AAAA&method=user.create&v=1.0&format=xml&locale=zh_CN&userName=tomson&age=24&sex=1&sign="
	const sign = "8625FD7EEAE1E68203B48C64DE495792BF59E833"
	wantCode(t, handler, testkit.Form("POST", "/", call+sign), "")
	wantCode(t, handler, testkit.Form("POST", "/", call+strings.ToLower(sign)), "25")
	wantCode(t, handler, testkit.Form("POST", "/?added=1", call+sign), "25")
	wantCode(t, handler, testkit.Form("POST", "/?added=", call+sign), "25")
}

func TestEveryLevelOfIgnoreSign(t *testing.T) {
	api := testkit.Sample(t)
	handler := guarded(t, api, gateway.Options{}, nil)
	for _, unsigned := range []struct{ verb, method, name, value string }{
		{"POST", "user.logon", "password", "123456"}, {"GET", "user.get", "traceId", "t"},
		{"POST", "order.create", "device", "{}"}, {"POST", "user.upload.photo", "photo", "png@AA=="},
	} {
		params := testkit.Rop(unsigned.method).With(unsigned.name, unsigned.value)
		wantCode(t, handler, params.Signed(rop.SHA1, unsigned.name).Request(unsigned.verb), "")
		wantCode(t, handler, params.Signed(rop.SHA1).Request(unsigned.verb), "25")
	}
	// A mark holds for one exact name in one method.
	wantCode(t, handler, testkit.Rop("user.create").With("password", "1").Signed(rop.SHA1, "password").Request("POST"), "25")
	wantCode(t, handler, testkit.Rop("order.create").With("device.model", "1").Signed(rop.SHA1, "device.model").Request("POST"), "25")

	wantCode(t, handler, testkit.Rop("user.add").With("v", "0.9").Request("POST"), "")
	wantCode(t, handler, testkit.Rop("user.add").Request("POST"), "24")
	wantCode(t, handler, testkit.Rop("report.health").Request("GET"), "")
	wantCode(t, handler, testkit.Rop("report.health").With("appKey", "nobody").Request("GET"), "23")

	path := filepath.Join(t.TempDir(), "open.yaml")
	const open = `{openapi: 3.1.0, info: {title: Open, version: "1"}, x-ignore-sign: true, paths: {/a.b: {get: {responses: {"200": {description: No result.}}}}}}`
	if err := os.WriteFile(path, []byte("# No call is signed.\n"+open), 0o600); err != nil {
		t.Fatal(err)
	}
	wantCode(t, guarded(t, testkit.Load(t, path), gateway.Options{}, nil), testkit.Rop("a.b").Request("GET"), "")
}

func TestDeprecatedMethodsCanBeRefused(t *testing.T) {
	handler := guarded(t, testkit.Sample(t), gateway.Options{RefuseDeprecated: true}, nil)
	wantCode(t, handler, testkit.Rop("user.add").With("v", "0.9").Request("GET"), "8")
	wantCode(t, handler, testkit.Rop("user.add").Signed(rop.SHA1).Request("POST"), "")
}

func TestMalformedRequests(t *testing.T) {
	good := testkit.Rop("user.logon").With("userName", "tom").Signed(rop.SHA1).Encode()
	handler := guarded(t, testkit.Sample(t), gateway.Options{MaxBodyBytes: 100_000}, nil)
	typed := func(contentType string) *http.Request {
		request := testkit.Form("POST", "/?"+good, "--x--")
		request.Header.Set("Content-Type", contentType)
		return request
	}
	cutOff := testkit.Form("POST", "/", "")
	cutOff.Body = io.NopCloser(io.MultiReader(strings.NewReader(good), iotest.ErrReader(io.ErrUnexpectedEOF)))
	atTheCap := good + "&password=" + strings.Repeat("x", 100_000-len(good+"&password="))
	for name, test := range map[string]struct {
		request *http.Request
		code    string
	}{
		"a repeated name":           {testkit.Form("POST", "/", good+"&userName=ann"), "33"},
		"a repeat, spelled apart":   {testkit.Form("POST", "/", good+"&user%4Eame=ann"), "33"},
		"a repeat in the query":     {testkit.Form("POST", "/?userName=tom", good), "33"},
		"a repeated unsigned name":  {testkit.Form("POST", "/", good+"&password=1&password=2"), "33"},
		"too many parameters":       {testkit.Form("POST", "/", good+strings.Repeat("&a", 10_000)), "33"},
		"a body at the cap":         {testkit.Form("POST", "/", atTheCap), ""},
		"a body over the cap":       {testkit.Form("POST", "/", atTheCap+"x"), "4"},
		"a bare semicolon":          {testkit.Form("POST", "/", good+"&password=a;b"), ""},
		"a bad escape":              {testkit.Form("POST", "/", "password=100%&"+good), "6"},
		"a bad escape in the query": {testkit.Form("POST", "/?password=%zz", good), "6"},
		"GBK":                       {testkit.Form("POST", "/", good+"&password=%D5%C5%C8%FD"), "6"},
		"a cut-off body":            {cutOff, "6"},
		"a GET with a body":         {testkit.Form("GET", "/?"+good, "a=1"), "6"},
		"a JSON body":               {typed("application/json"), "6"},
		"multipart":                 {typed("multipart/form-data; boundary=x"), "6"},
		"a POST with only a query":  {httptest.NewRequest("POST", "/?"+good, nil), ""},
	} {
		t.Run(name, func(t *testing.T) {
			if reply := wantCode(t, handler, test.request, test.code); test.code != "" && !strings.Contains(reply.ContentType, "json") {
				t.Errorf("the refusal is %s, not the JSON asked for", reply.ContentType)
			}
		})
	}
	for _, photo := range []string{"AAAA", "@AAAA", "png@not base64", ""} {
		wantCode(t, handler, testkit.Rop("user.upload.photo").Signed(rop.SHA1).With("photo", photo).Request("POST"), "4")
	}
}

func TestHandlerGetsTheCall(t *testing.T) {
	params := testkit.Rop("user.upload.photo").With("userId", "张 三+1").Signed(rop.SHA1).With("photo", "png@AAH/")
	handler := guarded(t, testkit.Sample(t), gateway.Options{}, func(w http.ResponseWriter, r *http.Request) {
		call := gateway.CallFrom(r.Context())
		body, _ := io.ReadAll(r.Body)
		fmt.Fprintln(w, call.AppKey, call.Method.ID(), call.Session, call.Format, call.Locale, call.Params["userId"], r.FormValue("userId"),
			call.Files["photo"].Type, hex.EncodeToString(call.Files["photo"].Content), string(body) == params.Encode())
		fmt.Fprintf(w, "%v|%+v|%#v|%s", call, *call, call, slog.AnyValue(call).Resolve())
	})
	const shown = "000001 user.upload.photo 1.0"
	want := "000001 user.upload.photo@1.0 s3ssion json en 张 三+1 张 三+1 png 0001ff true\n" + shown + "|" + shown + "|gateway.Call(" + shown + ")|" + shown
	if got := testkit.Send(t, handler, params.Request("POST")).Body; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if gateway.CallFrom(t.Context()) != nil {
		t.Error("there is a call outside the middleware")
	}
}

func TestErrorForms(t *testing.T) {
	handler := guarded(t, testkit.Sample(t), gateway.Options{}, func(w http.ResponseWriter, r *http.Request) {
		gateway.CallFrom(r.Context()).Fail(w, rop.CodeBusinessError, gateway.SubError{Code: "isv.taken", Message: `"tom" <is> taken`})
	})
	const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	logon := testkit.Rop("user.logon")
	for _, test := range []struct {
		params            testkit.Params
		contentType, body string
	}{
		{logon.Signed(rop.SHA1), "application/json;charset=utf-8",
			`{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"9","message":"The service refused the call","solution":"See the sub-errors for the reason.",` +
				`"subErrors":[{"code":"isv.taken","message":"\"tom\" \u003cis\u003e taken"}]}` + "\n"},
		{logon.With("format", "xml", "locale", "zh-TW").Signed(rop.SHA1), "application/xml;charset=utf-8",
			declaration + `<error errorToken="@@$-ERROR_TOKEN$-@@" code="9"><message>服务拒绝了本次调用</message><solution>具体原因请查看子错误。</solution>` +
				`<subErrors><subError code="isv.taken"><message>&#34;tom&#34; &lt;is&gt; taken</message></subError></subErrors></error>`},
		{logon.Without("format", "locale"), "application/xml;charset=utf-8",
			declaration + `<error errorToken="@@$-ERROR_TOKEN$-@@" code="24"><message>缺少签名</message><solution>请使用应用密钥对调用签名。</solution></error>`},
	} {
		if got := testkit.Send(t, handler, test.params.Request("POST")); got.Body != test.body || got.ContentType != test.contentType {
			t.Errorf("got  %s %s\nwant %s %s", got.ContentType, got.Body, test.contentType, test.body)
		}
	}
}

func TestAFailedLookupIsNotTheCallersFault(t *testing.T) {
	down := errors.New("the database is down")
	for _, options := range []gateway.Options{
		{Secrets: gateway.SecretFunc(func(context.Context, string) (string, error) { return testkit.Secret, down })},
		{Sessions: gateway.SessionFunc(func(context.Context, string, string) (bool, error) { return true, down })},
	} {
		var cause error
		options.OnRefusal = func(_ *http.Request, refusal *gateway.Refusal) { cause = refusal.Cause }
		reply := wantCode(t, guarded(t, testkit.Sample(t), options, nil), testkit.Rop("user.create").Signed(rop.SHA1).Request("POST"), "1")
		if !errors.Is(cause, down) || strings.Contains(reply.Body, "database") {
			t.Errorf("the owner got %v, and the caller %s", cause, reply.Body)
		}
	}
}

func TestUnsafeSettingsAreRefused(t *testing.T) {
	api := testkit.Sample(t)
	for want, options := range map[string]gateway.Options{
		"Options.Secrets is nil":  {Sessions: sessions},
		"Options.Sessions is nil": {Secrets: secrets},
		"negative":                {Secrets: secrets, Sessions: sessions, MaxBodyBytes: -1},
	} {
		if _, err := gateway.New(api, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := gateway.Load("absent.yaml", gateway.Options{Secrets: secrets}); err == nil || !strings.Contains(err.Error(), "absent.yaml") {
		t.Errorf("got %v, want the spec's fault", err)
	}
}
