package mock_test

import (
	"errors"
	"fmt"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const shop = `paths:
  /order.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [ids, lines]
              properties:
                ids: {type: array, items: {type: integer, minimum: 1}}
                lines: {type: array, items: {required: [sku], properties: {sku: {type: string}}}}
      responses:
        "200":
          description: The order.
          content:
            application/json:
              schema: {properties: {title: {type: string}, tags: {type: array, items: {type: string}}}}
              example: {title: "茶 <&>", tags: [a, b]}
  /order.count: {get: {responses: {"200": {description: A count., content: {application/json: {schema: {type: integer}, example: 7}}}}}}
  /order.ids: {get: {responses: {"200": {description: Some., content: {application/json: {schema: {type: array, items: {type: integer}}, example: [4, 5]}}}}}}
  /order.drop: {post: {responses: {"200": {description: Nothing.}}}}
`

type line struct {
	SKU string `json:"sku"`
}

type putRequest struct {
	IDs   []int64 `json:"ids"`
	Lines []line  `json:"lines"`
}

func TestTheRuntimeReadsEveryGatewaysAnswers(t *testing.T) {
	all := []string{testkit.HomeGrown, `{reply: {result: a.b, error: a.fault, ok: {head.ok: [true]}}}`, `{reply: {result: response, ok: {code: [OK]}}}`}
	for _, preset := range profile.Presets() {
		all = append(all, "{profile: "+preset+"}")
	}
	for _, settings := range all {
		for _, format := range []string{"json", "xml"} {
			t.Run(format+settings[:min(len(settings), 30)], func(t *testing.T) { callTheShop(t, "{format: "+format+", "+settings[1:]) })
		}
	}
}

func callTheShop(t *testing.T, settings string) {
	api := testkit.Platform(t, settings, shop)
	secret, held := testkit.Secret, testkit.Secret
	if api.Profile.Digest == rop.RSASHA256 {
		secret, held = testkit.RSAKeys()
	}
	var log strings.Builder
	handler, err := mock.New(api, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{testkit.AppKey: held}), Log: &log})
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(handler)
	defer server.Close()
	client, err := rop.NewClient(api.Profile, rop.WithURL(server.URL+"/router"), rop.WithCredentials(testkit.AppKey, secret), rop.WithRetries(0))
	if err != nil {
		t.Fatal(err)
	}

	var order struct {
		Title string   `json:"title"`
		Tags  []string `json:"tags"`
	}
	var count int64
	var ids []int64
	put, drop := rop.Method{Name: "order.put"}, rop.Method{Name: "order.drop"}
	err = errors.Join(client.Call(t.Context(), put, putRequest{[]int64{1, 2}, []line{{"a"}}}, &order), client.Call(t.Context(), drop, nil, nil))
	// A status inside the result leaves no room for a result that is no object.
	if !strings.HasPrefix(api.Profile.Reply.Status, api.Profile.Reply.Result+".") {
		err = errors.Join(err, client.Call(t.Context(), rop.Method{Name: "order.count", Verb: "GET"}, nil, &count),
			client.Call(t.Context(), rop.Method{Name: "order.ids", Verb: "GET"}, nil, &ids))
		if count != 7 || fmt.Sprint(ids) != "[4 5]" {
			t.Errorf("got %v and %v", count, ids)
		}
	}
	if err != nil || fmt.Sprint(order) != "{茶 <&> [a b]}" || strings.Contains(log.String(), "ignoring") {
		t.Errorf("got %v, %v\n%s", order, err, &log)
	}

	wantFailure := func(err error, code, text string) {
		t.Helper()
		failure, is := errors.AsType[*rop.GatewayError](err)
		if !is || code != "" && string(failure.Code) != code || !strings.Contains(fmt.Sprint(failure.Message, failure.SubErrors), text) {
			t.Errorf("got %v, want %s %s", err, code, text)
		}
	}
	wantFailure(client.Call(t.Context(), put, putRequest{[]int64{1, 0}, []line{{"a"}}}, &order), "", "isv.invalid-parameter:ids[1]")
	wantFailure(client.Call(t.Context(), put, nil, &order), "", "isv.missing-parameter:ids")
	wantFailure(client.Call(t.Context(), drop, nil, nil, rop.WithParam(mock.ErrorParam, "4711:isv.taken")), "4711", "isv.taken")
	if secret == held {
		wantFailure(client.Call(t.Context(), drop, nil, nil, rop.WithCredentials(testkit.AppKey, secret+" ")), "", "")
		if !strings.Contains(log.String(), "the secret had white space after it") || strings.Contains(log.String(), secret) {
			t.Errorf("the log is\n%s", &log)
		}
	}
	for _, code := range api.Codes {
		wantFailure(client.Call(t.Context(), drop, nil, nil, rop.WithParam(mock.ErrorParam, code)), code, "isv.mock-error")
	}
	for good := range strings.FieldsSeq(api.Profile.Reply.OK) {
		wantFailure(client.Call(t.Context(), drop, nil, nil, rop.WithParam(mock.ErrorParam, good)), "", "isv.invalid-parameter:mock_error")
	}
}
