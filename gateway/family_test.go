package gateway_test

import (
	"context"
	"crypto/md5"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const orders = `paths:
  /get: {post: {x-rop-method: get, responses: {"200": {description: Nothing.}}}}
  /order/get:
    post:
      x-rop-method: order.get
      requestBody: {content: {application/x-www-form-urlencoded: {schema: {properties: {id: {type: string}, trace: {type: string, x-ignore-sign: true}}}}}}
      responses: {"200": {description: Nothing.}}
  /order/get2: {post: {x-rop-method: order.get, x-rop-version: "2", responses: {"200": {description: Nothing.}}}}
`

// wantOutcome takes a part of the refusal, or what fmt prints of the call.
func wantOutcome(t *testing.T, api *model.API, request *http.Request, want string) {
	t.Helper()
	call, got := outcome(t, api, gateway.Options{}, request)
	if call != nil {
		got = fmt.Sprint("passed ", call, " ", call.Params)
	}
	if !strings.Contains(got, want) || (call != nil) != strings.HasPrefix(want, "passed") {
		t.Errorf("%s: want %q, got %q", request.URL, want, got)
	}
}

func TestThePathNamesTheMethod(t *testing.T) {
	api := testkit.Platform(t, `{params: {method: "", version: ""}, request: {path: "/{appKey}/v{version}/{method/}"}}`, orders)
	params := testkit.Rop("").Without("method", "v").Signed(rop.SHA1).Encode()
	for path, want := range map[string]string{
		"/000001/v1.0/order/get": "passed 000001 order.get 1.0", "/any/where/000001/v2/order/get": "passed 000001 order.get 2",
		"/000001/v1.0/get": "passed 000001 get 1.0", "/000002/v1.0/get": "no method at", "/000001/v3/order/get": "no method at",
		"/000001/v1.0/order%2Fget": "no method at", "/000001/v1.0/order.get": "no method at", "/x000001/v1.0/get": "no method at",
	} {
		wantOutcome(t, api, testkit.Form("POST", path, params), want)
	}

	api = testkit.Platform(t, `{request: {path: "/v{version}/{method/}"}}`, orders)
	params = testkit.Rop("order.get").Signed(rop.SHA1).Encode()
	for path, want := range map[string]string{"/a/v1.0/order/get": "passed", "/v1.0/get": "must end in", "/v2/order/get": "must end in", "/": "must end in"} {
		wantOutcome(t, api, testkit.Form("POST", path, params), want)
	}
}

func TestAHomeGrownSignature(t *testing.T) {
	api := testkit.Platform(t, strings.Replace(testkit.HomeGrown, "{params", "{constants: {c: x}, params", 1), strings.Split(orders, "  /order/get2")[0])
	signed := func(query string) *http.Request {
		return testkit.Form("POST", "/api/order/get", fmt.Sprintf("%s&trace=t&blank=&sign=%X", query, md5.Sum([]byte(query+"&key="+testkit.Secret))))
	}
	wantOutcome(t, api, signed("appid=000001&c=x&id=7&nonce_str=n"), "passed 000001 order.get")
	wantOutcome(t, api, signed("appid=000001&c=x&id=7"), "nonce_str is required")
	wantOutcome(t, api, signed("appid=000001&id=7&nonce_str=n"), "c is required")
	wantOutcome(t, api, signed("appid=000001&c=X&id=7&nonce_str=n"), "c must be x")
}

func TestNothingPassesForAPackedParameter(t *testing.T) {
	api, call := testkit.Platform(t, `{request: {pack: p}, signature: {unsigned: [id]}}`, orders), testkit.Rop("order.get")
	for _, test := range []struct {
		params testkit.Params
		want   string
	}{
		{call.With("p", `{"v":[1, 2],"trace":"\u0041","none":null,"blank":""}`, "id", "smuggled").Signed(rop.SHA1, "id"), "passed 000001 order.get 1.0 map[blank: trace:A v:[1, 2]]"},
		{call.Signed(rop.SHA1), "passed 000001 order.get 1.0 map[]"},
		{call.With("p", "{}", "trace", "smuggled").Signed(rop.SHA1, "trace"), "signature is wrong"},
		{call.With("p", `{"id":"1","\u0069d":"2"}`).Signed(rop.SHA1), "id was sent more than once"},
		{call.With("p", `{}{}`).Signed(rop.SHA1), "p must be a JSON object"},
		{call.With("p", `[]`).Signed(rop.SHA1), "p must be a JSON object"},
	} {
		wantOutcome(t, api, test.params.Request("POST"), test.want)
	}
	handler := guarded(t, api, gateway.Options{}, func(w http.ResponseWriter, r *http.Request) { fmt.Fprint(w, r.Form) })
	if got := testkit.Send(t, handler, call.With("p", `{"a":1}`, "id", "7").Signed(rop.SHA1, "id").Request("POST")).Body; got != "map[a:[1]]" {
		t.Errorf("the form is %s", got)
	}
}

func TestAJSONBodyIsSignedAsSent(t *testing.T) {
	api := testkit.Platform(t, `{request: {body: json, system: query, blank: omit}}`, orders)
	query := testkit.Rop("order.get").With("id", "é", "n", "1.50", "o", `{"b": 1, "a": 2}`).Signed(rop.SHA1).Without("id", "n", "o").Encode()
	const members = `"id": "\u00e9", "n": 1.50, "o": {"b": 1, "a": 2}`
	request := func(body string) *http.Request {
		request := httptest.NewRequest("POST", "/?"+query, strings.NewReader(body))
		request.Header.Set("Content-Type", "application/json")
		return request
	}
	for body, want := range map[string]string{
		"{" + members + "}": "passed", "{" + members + `, "id": ""}`: "more than once", "{" + members + `, "v": "2"}`: "more than once",
		"{" + members + "} {}": "one JSON object", "{" + members + ", \"\xff\": \"\"}": "one JSON object", "{" + members + `, "x": null}`: "signature is wrong",
		"{" + strings.Replace(members, "1.50", "1.5", 1) + "}": "signature is wrong",
	} {
		wantOutcome(t, api, request(body), want)
	}
	wantOutcome(t, api, testkit.Form("POST", "/?"+query, "id=1"), "must be application/json")
	echo := guarded(t, api, gateway.Options{}, func(w http.ResponseWriter, r *http.Request) { _, _ = io.Copy(w, r.Body) })
	if got := testkit.Send(t, echo, request("{"+members+`, "ID": " "}`)).Body; got != `{"id":"é","n":1.50,"o":{"b": 1, "a": 2}}` {
		t.Errorf("the handler's body is %s", got)
	}
}

func TestNoCallerChoosesADigestThatNeedsNoSecret(t *testing.T) {
	call := testkit.Rop("get").With("sign_method", "md5")
	var pairs string
	for _, name := range slices.Sorted(maps.Keys(call)) {
		pairs += name + call[name]
	}
	api := testkit.Platform(t, `{params: {signMethod: sign_method}, digest: hmac-sha1, signature: {text: "{pairs}"}}`, orders)
	wantOutcome(t, api, call.With("sign", fmt.Sprintf("%X", md5.Sum([]byte(pairs)))).Request("POST"), "must be hmac, hmac-sha256 or hmac-sha1")

	_, public := testkit.RSAKeys()
	api = testkit.Platform(t, `{params: {signMethod: sign_method}, digest: rsa-sha256}`, orders)
	forged := call.With("sign", fmt.Sprintf("%X", md5.Sum([]byte(public+pairs+public))))
	options := gateway.Options{Secrets: gateway.FixedSecrets(map[string]string{testkit.AppKey: public})}
	if _, refusal := outcome(t, api, options, forged.Request("POST")); !strings.Contains(refusal, "must be rsa-sha256") {
		t.Errorf("got %q", refusal)
	}
}

func TestOnlyPublicKeysAreHeld(t *testing.T) {
	api := testkit.Platform(t, `{digest: rsa-sha256}`, orders)
	private, _ := testkit.RSAKeys()
	for key, want := range map[string]string{private: "openssl pkey -pubout", testkit.Secret: "not an RSA public key"} {
		_, err := gateway.New(api, gateway.Options{Secrets: gateway.FixedSecrets(map[string]string{testkit.AppKey: key})})
		var cause error
		wantCode(t, guarded(t, api, gateway.Options{
			Secrets:   gateway.SecretFunc(func(context.Context, string) (string, error) { return key, nil }),
			OnRefusal: func(_ *http.Request, refusal *gateway.Refusal) { cause = refusal.Cause },
		}, nil), testkit.Rop("get").With("sign", "00").Request("POST"), "1")
		for _, err := range []error{err, cause} {
			if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), key) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func TestFailuresTakeThePlatformsFormAndCodes(t *testing.T) {
	const wrong = `"The signature is wrong"`
	for settings, want := range map[string]string{
		`{reply: {ok: {code: [0]}}}`:                                              `{"code":99025,"message":` + wrong,
		`{reply: {ok: {code: [0]}}, codes: {transient: ["9*"]}}`:                  `{"code":-99025,`,
		`{profile: rop, reply: {ok: {code: [25]}}}`:                               `{"code":99025,`,
		`{profile: rop, reply: {ok: {head.ok: [true]}, fields: {message: m}}}`:    `{"head":{"ok":false,"code":25,"m":` + wrong,
		`{reply: {error: a.b}, codes: {names: {invalidSignature: BadSign}}}`:      `{"a":{"b":{"code":"BadSign","message":` + wrong,
		`{reply: {ok: {status: [OK]}}, codes: {names: {invalidSignature: "07"}}}`: `{"status":"07","code":"07",`,
	} {
		handler := guarded(t, testkit.Platform(t, settings, orders), gateway.Options{}, nil)
		if got := testkit.Send(t, handler, testkit.Rop("get").With("sign", "0").Request("POST")).Body; !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", settings, got, want)
		}
	}
	wantCode(t, guarded(t, &model.API{Profile: rop.TopProfile()}, gateway.Options{}, nil), testkit.Params{}.Request("GET"), "28")
}

func TestAParameterStaysInThePostsQueryAndReachesTheBody(t *testing.T) {
	handler := guarded(t, testkit.Sample(t), gateway.Options{}, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		fmt.Fprintln(w, r.URL.Query()["userName"], r.PostFormValue("userName"), r.Form["userName"], strings.Count(string(body), "userName=tom"))
	})
	request := httptest.NewRequest("POST", "/?"+testkit.Rop("user.logon").With("userName", "tom").Signed(rop.SHA1).Encode(), nil)
	if got, want := testkit.Send(t, handler, request).Body, "[tom] tom [tom] 1\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAValueFromTheQueryAddsNoPart(t *testing.T) {
	const name, title = "a\r\n\"b", "\r\n--x\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nunsigned"
	handler := guarded(t, testkit.Top(t), atNoon(), func(w http.ResponseWriter, r *http.Request) {
		again := &http.Request{Method: r.Method, Header: r.Header, Body: r.Body}
		fmt.Fprintln(w, again.FormValue(name) == title, len(again.Form))
	})
	query := topCall("taobao.item.update").With(name, title).Signed(rop.HMACSHA256).Encode()
	request := httptest.NewRequest("POST", "/?"+query, strings.NewReader("--x--\r\n"))
	request.Header.Set("Content-Type", "multipart/form-data; boundary=x")
	if got, want := testkit.Send(t, handler, request).Body, "true 1\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
