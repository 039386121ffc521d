package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// receive starts a handler that has the keys in the environment, and answers with whatever its path names.
func receive(t *testing.T, path string) (url string, received chan rop.Event) {
	api := spec.Load(path, &diag.List{})
	webhooks, err := rop.NewWebhooks(api.Profile, api.Sender, nil, rop.WebhookConfig{})
	if err != nil {
		t.Fatal(err)
	}
	received = make(chan rop.Event, 10)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		events, err := webhooks.ParseRequest(r)
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		received <- events[0]
		_, _ = io.WriteString(w, r.URL.Path[1:])
	}))
	t.Cleanup(server.Close)
	return server.URL, received
}

func TestTrigger(t *testing.T) {
	t.Setenv("ROP_APP_KEY", "app")
	t.Setenv("ROP_APP_SECRET", "s3cret")
	sample := toolchain.Root("specs", "sample.yaml")
	url, received := receive(t, sample)
	command := "trigger " + sample + " order.paid --to " + url

	expectRun(t, command+"/ok amount=0.01", 0, `answered 200 with the body "ok"`, "the platform expects")
	if data := (<-received).Data.(map[string]any); data["amount"] != "0.01" || data["orderId"] != "7091800003790954036" {
		t.Errorf("got %v", data)
	}
	expectRun(t, command+"/ok --dry-run", 0, "POST /ok HTTP/1.1\n", "method=order.paid", "&sign=")
	if len(received) > 0 {
		t.Error("--dry-run sent a notification")
	}
	expectRun(t, command+"/", 1, "would send this again", "the body is empty")
	expectRun(t, command+" amont=1", 2, "did you mean amount")
	expectRun(t, command+" orderId=x", 2, "must be an integer")
	expectRun(t, command+" --id 1", 2, "have none")
	expectRun(t, "trigger "+sample+" order.pad --to "+url, 2, "did you mean order.paid")
	expectRun(t, "trigger "+sample+" order.paid", 2, `"to" not set`)
	t.Setenv("ROP_APP_SECRET", "another")
	expectRun(t, command+"/ok", 1, "answered 400", "signature is wrong")
	t.Setenv("ROP_APP_SECRET", "")
	expectRun(t, command+"/ok", 2, "set ROP_APP_SECRET")
}

func TestTheMocksKeysServeSignedRepliesAndTrigger(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, "init --profile alipay", 0)
	rewrite(t, "openapi.yaml", "openapi.yaml", func(text string) string {
		return text + "webhooks: {paid: {post: {requestBody: {content: {application/x-www-form-urlencoded: {example: {n: 1}}}}}}}\n"
	})
	t.Setenv(platformKeyVariable, "")
	expectRun(t, "trigger paid --to http://127.0.0.1:0 --dry-run", 2, platformKeyVariable)
	pasteMock(t)

	url, received := receive(t, "openapi.yaml")
	expectRun(t, "trigger paid --id m1 free=form --to "+url+"/success", 0, "the platform expects")
	if event := <-received; event.ID != "m1" || event.Data.(map[string]any)["free"] != "form" || event.Data.(map[string]any)["n"] != "1" {
		t.Errorf("got %+v", event)
	}
	// The sender's own constants take the place of made-up values.
	expectRun(t, "trigger "+toolchain.Root("conformance", "cases", "specs", "notify.yaml")+" tradeChanged --dry-run --to "+url, 0, "sign_type=RSA2")
	expectRun(t, "trigger paid --to "+url+"/ok", 1, `expects the body "success"`)

	var offered strings.Builder
	run(t.Context(), []string{"__complete", "call", ""}, nil, &offered, io.Discard)
	call := "call " + strings.Fields(offered.String())[0] + " userId=1"
	expectRun(t, call+" --raw", 0, `},"sign":"`)
	appKey := os.Getenv("ROP_APP_KEY")
	t.Setenv("ROP_APP_KEY", "stranger")
	if printed := expectRun(t, call, 1, "gateway error"); strings.Contains(printed, "unverified") {
		t.Errorf("the middleware's refusal is not signed: %s", printed)
	}
	t.Setenv("ROP_APP_KEY", appKey)
	_, otherKey, err := makeUpKeyPair()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("ROP_PLATFORM_KEY", otherKey)
	expectRun(t, call, 1, "signature is wrong")
	t.Setenv("ROP_PLATFORM_KEY", "")
	expectRun(t, call, 2, "set ROP_PLATFORM_KEY")
}
