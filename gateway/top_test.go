package gateway_test

import (
	"bytes"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var noon = time.Date(2016, 1, 1, 4, 0, 0, 0, time.UTC) // In China.

func atNoon() gateway.Options { return gateway.Options{Now: func() time.Time { return noon }} }

func topCall(method string) testkit.Params {
	return testkit.Params{
		"app_key": testkit.AppKey, "method": method, "v": "2.0", "format": "json", "session": "open",
		"timestamp": "2016-01-01 12:00:00", "sign_method": "hmac-sha256",
	}
}

// upload puts params in the query. Each part is a name, a file name or nothing, and content.
func upload(params testkit.Params, parts ...[3]string) *http.Request {
	var body bytes.Buffer
	writer := multipart.NewWriter(&body)
	for _, part := range parts {
		if part[1] == "" {
			_ = writer.WriteField(part[0], part[2])
			continue
		}
		file, _ := writer.CreateFormFile(part[0], part[1])
		_, _ = io.WriteString(file, part[2])
	}
	_ = writer.Close()
	request := httptest.NewRequest("POST", "/?"+params.Encode(), &body)
	request.Header.Set("Content-Type", writer.FormDataContentType())
	return request
}

func TestTopsPublishedVector(t *testing.T) {
	api := testkit.Top(t)
	api.Methods[0].Name = "taobao.item.seller.get"
	options := atNoon()
	options.Secrets = gateway.FixedSecrets(map[string]string{"12345678": "helloworld"})
	wantCode(t, guarded(t, api, options, nil), httptest.NewRequest("GET", "/?method=taobao.item.seller.get&app_key=12345678&session=test"+
		"&timestamp=2016-01-01+12%3A00%3A00&format=json&v=2.0&sign_method=md5&fields=num_iid,title,nick,price,num&num_iid=11223344"+
		"&sign=66987CB115214E59E6EC978214934FB8", nil), "")
}

func TestTopCodesAndDigests(t *testing.T) {
	handler := guarded(t, testkit.Top(t), atNoon(), nil)
	call := topCall("taobao.item.update")
	signed := func(params testkit.Params) testkit.Params { return params.Signed(rop.HMACSHA256) }
	for _, test := range []struct {
		params testkit.Params
		code   string
	}{
		{signed(call), ""},
		{signed(topCall("taobao.item.get")), ""},
		{signed(call.Without("sign_method")), ""},
		{call.With("sign_method", "md5").Signed(rop.MD5), ""},
		{call.With("sign_method", "hmac").Signed(rop.HMACMD5), ""},
		{call.Signed(rop.MD5), "25"},
		{call.With("sign_method", "sha1").Signed(rop.SHA1), "25"},
		{signed(call).With("note", " \t", "title", ""), ""},
		{signed(call.With("note", "")), "25"},
		{signed(call).With("note", "\u00a0"), "25"},
		{call.With("app_key", " "), "28"},
		{call.With("app_key", "nobody"), "29"},
		{call.Without("session"), "26"},
		{call.With("session", "gone"), "27"},
		{call.Without("method"), "21"},
		{call.With("method", "taobao.nope"), "22"},
		{call.Without("v"), "32"},
		{call.With("v", "1.0"), "34"},
		{call, "24"},
		{signed(call.With("format", "yaml")), "23"},
		{signed(call.Without("timestamp")), "30"},
		{signed(call.With("timestamp", "2016-01-01 11:50:00")), ""},
		{signed(call.With("timestamp", "2016-01-01 12:10:00")), ""},
		{signed(call.With("timestamp", "2016-01-01 11:49:59")), "31"},
		{signed(call.With("timestamp", "2016-01-01 12:10:01")), "31"},
		{signed(call.With("timestamp", "2016-01-01 04:00:00")), "31"},
		{signed(call.With("timestamp", "1451620800")), "31"},
		{signed(call).With("timestamp", "2016-01-01 12:00:01"), "25"},
	} {
		wantCode(t, handler, test.params.Request("POST"), test.code)
	}
	wantCode(t, handler, signed(call).Request("GET"), "9")
}

func TestTimestampsOfForks(t *testing.T) {
	number := func(n int64) string { return strconv.FormatInt(n, 10) }
	for _, test := range []struct{ format, text, code string }{
		{rop.UnixMillis, number(noon.UnixMilli() - 60_000), ""},
		{rop.UnixMillis, number(noon.UnixMilli() - 60_001), "33"},
		{rop.UnixMillis, number(noon.Unix()), "33"},
		{rop.UnixSeconds, number(noon.Unix() + 60), ""},
		{rop.UnixSeconds, number(noon.UnixMilli()), "33"},
		{rop.UnixSeconds, "9223372036854775807", "33"},
		{"yyyyMMdd", "20160101", ""},
		{"yyyyMMdd", "20151231", "33"},
	} {
		api, options := testkit.Sample(t), atNoon()
		api.Profile.Timestamp, api.Profile.Params.Timestamp, options.MaxSkew = test.format, "t", time.Minute
		handler, call := guarded(t, api, options, nil), testkit.Rop("user.logon")
		wantCode(t, handler, call.With("t", test.text).Signed(rop.SHA1).Request("POST"), test.code)
		wantCode(t, handler, call.Signed(rop.SHA1).Request("POST"), "32")
	}
}

func TestMultipart(t *testing.T) {
	query := topCall("taobao.item.update").With("title", "茶").Signed(rop.HMACSHA256).Without("title")
	title, image := [3]string{"title", "", "茶"}, [3]string{"image", "tea.png", "\xff\x00"}
	handler := guarded(t, testkit.Top(t), atNoon(), func(w http.ResponseWriter, r *http.Request) {
		call := gateway.CallFrom(r.Context())
		_, header, _ := r.FormFile("image")
		_, hasBlank := call.Params["note"]
		fmt.Fprintln(w, call.Params["title"], r.FormValue("title"), call.Files["image"], header.Size, hasBlank, r.Form.Has("note"))
	})
	const want = "茶 茶 {tea.png png [255 0]} 2 false false\n"
	if got := testkit.Send(t, handler, upload(query, title, image, [3]string{"note", "", " "})).Body; got != want {
		t.Errorf("got %q, want %q", got, want)
	}

	handler = guarded(t, testkit.Top(t), atNoon(), nil)
	wantCode(t, handler, upload(query, [3]string{"title", "", "酒"}, image), "25")
	wantCode(t, handler, upload(query, title, image, image), "41")
	wantCode(t, handler, upload(query, title, [3]string{"title", "a.txt", "酒"}), "41")
	wantCode(t, handler, upload(query, title, [3]string{"note", "a.txt", "unsigned"}), "3")
	wantCode(t, handler, upload(query, title, [3]string{"image", "", "png@AA=="}), "3")
	cutOff := upload(query, title, image)
	cutOff.Body = io.NopCloser(io.LimitReader(cutOff.Body, cutOff.ContentLength-10))
	wantCode(t, handler, cutOff, "47")
}

func TestTopErrorForms(t *testing.T) {
	handler := guarded(t, testkit.Top(t), atNoon(), func(w http.ResponseWriter, r *http.Request) {
		gateway.CallFrom(r.Context()).Fail(w, rop.CodeBusinessError, gateway.SubError{Code: "isv.sold-out", Message: "售罄"})
	})
	for format, want := range map[string]string{
		"json": `^{"error_response":{"code":15,"msg":"The service refused the call","sub_code":"isv.sold-out","sub_msg":"售罄","request_id":"\w{16}"}}\n$`,
		"xml": `\n<error_response><code>15</code><msg>The service refused the call</msg><sub_code>isv.sold-out</sub_code><sub_msg>售罄</sub_msg>` +
			`<request_id>\w{16}</request_id></error_response>$`,
	} {
		request := topCall("taobao.item.get").With("format", format).Signed(rop.HMACSHA256).Request("GET")
		if got := testkit.Send(t, handler, request).Body; !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("got %s", got)
		}
	}
}
