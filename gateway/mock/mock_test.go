package mock_test

import (
	"errors"
	"fmt"
	"image"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

func newMock(t testing.TB, api *model.API, log io.Writer) http.Handler {
	t.Helper()
	handler, err := mock.New(api, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{testkit.AppKey: testkit.Secret}), Log: log})
	if err != nil {
		t.Fatal(err)
	}
	return handler
}

// ropCall returns a signed call to the sample platform, with names and values given in turn.
func ropCall(method string, pairs ...string) *http.Request {
	verb := "POST"
	if slices.Contains([]string{"user.get", "order.search", "report.export", "report.health"}, method) {
		verb = "GET"
	}
	return testkit.Rop(method).With(pairs...).Signed(rop.SHA1, "password", "photo", "device").Request(verb)
}

func topCall(method string, pairs ...string) *http.Request {
	now := time.Now().In(rop.TopProfile().Location()).Format(time.DateTime)
	params := testkit.Params{"app_key": testkit.AppKey, "method": method, "v": "2.0", "format": "json", "session": "s3ssion", "timestamp": now}
	return params.With(pairs...).Signed(rop.HMACSHA256).Request("POST")
}

func TestReplies(t *testing.T) {
	sample, top := newMock(t, testkit.Sample(t), nil), newMock(t, testkit.Top(t), nil)
	logon := []string{"userName", "tomson", "password", "123456"}
	const sku = `{"sku_id":7091800003790954036,"modified":"2025-01-02 15:04:05"}`
	for _, test := range []struct {
		handler http.Handler
		request *http.Request
		want    string
	}{
		{sample, ropCall("user.logon", logon...), `{"sessionId":"AAAA","expiresAt":1893427200000}`},
		{sample, ropCall("user.logon", append(logon, "format", "xml")...),
			declaration + `<logonResponse sessionId="AAAA"><expiresAt>2030-01-01T00:00:00+08:00</expiresAt></logonResponse>`},
		{sample, ropCall("report.health"), `{"up":true,"load":0.25,"details":"example"}`},
		{sample, ropCall("user.logout"), `null`},
		{sample, ropCall("user.logout", "format", "xml"), declaration + `<response></response>`},
		{sample, ropCall("report.export", "format", "stream", "day", "20260102"), "id,name\r\n1,example\r\n"},
		{top, topCall("taobao.item.get", "num_iid", "1"),
			`{"item_get_response":{"listed":"2025-01-02 15:04:05","skus":{"item_sku":[` + sku + `]},"tags":{"string":["example"]}}}`},
		{top, topCall("taobao.item.get", "num_iid", "1", "simplify", "true"),
			`{"item_get_response":{"listed":"2025-01-02 15:04:05","skus":[` + sku + `],"tags":["example"]}}`},
		{top, topCall("taobao.item.get", "num_iid", "1", "format", "xml"),
			declaration + `<item_get_response><listed>2025-01-02 15:04:05</listed><skus><item_sku><sku_id>7091800003790954036</sku_id>` +
				`<modified>2025-01-02 15:04:05</modified></item_sku></skus><tags><string>example</string></tags></item_get_response>`},
		{top, topCall("taobao.item.update", "title", "tea"), `{"item_update_response":{}}`},
	} {
		if got := testkit.Send(t, test.handler, test.request).Body; got != test.want {
			t.Errorf("got  %s\nwant %s", got, test.want)
		}
	}
}

func TestPicturesAreValid(t *testing.T) {
	api := testkit.Sample(t)
	export := api.Methods[slices.IndexFunc(api.Methods, func(m *model.Method) bool { return m.Download != "" })]
	for mediaType, want := range map[string]string{"image/png": "png", "image/jpeg": "jpeg", "image/gif": "gif", "image/*": "png"} {
		export.Download = mediaType
		reply := testkit.Send(t, newMock(t, api, nil), ropCall(export.Name, "format", "stream", "day", "20260102"))
		if _, got, err := image.Decode(strings.NewReader(reply.Body)); got != want || reply.ContentType != "image/"+want {
			t.Errorf("%s: got %s as %s: %v", mediaType, got, reply.ContentType, err)
		}
	}
}

func TestAnSDKCanAskForAnError(t *testing.T) {
	for _, test := range []struct {
		api                                  *model.API
		method, wish, code, subCode, message string
	}{
		{testkit.Sample(t), "user.logout", "21", "21", "isv.mock-error", "会话不存在或已过期"},
		{testkit.Sample(t), "user.create", "9:isv.user:TAKEN", "9", "isv.user:TAKEN", "服务拒绝了本次调用"},
		{testkit.Sample(t), "user.logout", "999", "999", "isv.mock-error", "调用失败"},
		{testkit.Sample(t), "user.logout", "oops", "33", "isv.invalid-parameter:mock_error", "参数不合法"},
		{testkit.Top(t), "taobao.item.update", "27", "27", "isv.mock-error", "The session is unknown or has expired"},
		{testkit.Top(t), "taobao.item.update", "oops", "41", "isv.invalid-parameter:mock_error", "A parameter is invalid"},
	} {
		server := httptest.NewServer(newMock(t, test.api, nil))
		defer server.Close()
		for _, format := range []rop.Format{rop.JSON, rop.XML} {
			client, err := rop.NewClient(test.api.Profile, rop.WithURL(server.URL), rop.WithCredentials(testkit.AppKey, testkit.Secret), rop.WithFormat(format))
			if err != nil {
				t.Fatal(err)
			}
			err = client.Call(t.Context(), rop.Method{Name: test.method}, nil, nil, rop.WithSession("open"), rop.WithParam(mock.ErrorParam, test.wish))
			failure, ok := errors.AsType[*rop.GatewayError](err)
			if !ok || string(failure.Code) != test.code || failure.Message != test.message || string(failure.SubErrors[0].Code) != test.subCode {
				t.Errorf("%s in %s: got %v", test.wish, format, err)
			}
		}
	}
}

func TestLog(t *testing.T) {
	var log strings.Builder
	handler := newMock(t, testkit.Sample(t), &log)
	logon := testkit.Rop("user.logon").With("userName", "tomson", "password", "pa55word")
	wrong := logon.Signed(rop.SHA1)
	right := logon.Signed(rop.SHA1, "password")["sign"]
	for _, request := range []*http.Request{
		ropCall("user.logout"),
		ropCall("user.logout", "a\n12:00:00 forged\x1b[2J", "1", "s3ssion", "1"),
		ropCall("user.add", "userName", "tomson", "salary", "1", "password", "pa55"),
		ropCall("user.logout", "appKey", testkit.Secret),
		ropCall("x\r\n" + testkit.Secret),
		testkit.Form("POST", "/", testkit.Secret+"&"+testkit.Secret),
		wrong.Request("POST"),
	} {
		if reply := testkit.Send(t, handler, request); strings.Contains(reply.Body, right) || strings.Contains(reply.Body, "pa55") {
			t.Errorf("the caller was told too much: %s", reply.Body)
		}
	}
	want := fmt.Sprintf(`POST 000001 user.logout 1.0: ok
POST 000001 user.logout 1.0: ok, ignoring what the spec lacks: a\n12:00:00 forged\x1b[2J, <hidden>
POST 000001 user.add 1.0: error 33: A parameter is invalid: salary must be at least 1000; password must have a length of at least 6
POST ? user.logout 1.0: error 23: The app key is unknown
POST 000001 ? ?: error 27: The method is unknown: There is no method "x\r\n<secret>"
POST ? ? ?: error 33: A parameter is invalid: ? was sent more than once
POST 000001 user.logon 1.0: error 25: The signature is wrong
    Method:    user.logon 1.0
    Digest:    sha1
    Hashed:    <secret>appKey000001formatjsonlocaleenmethoduser.logonsessionId<hidden>userNametomsonv1.0<secret>
    Left out:  password: it is marked x-ignore-sign
               sign: it is the signature
    Right:     %s
    Given:     %s
    Verdict:   the signature is wrong, and this reproduces it
    Mistake:   an unsigned parameter was signed: password
`, right, wrong["sign"])
	if got := regexp.MustCompile(`(?m)^\d\d:\d\d:\d\d `).ReplaceAllString(log.String(), ""); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
