package gateway_test

import (
	"context"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type payment struct {
	Note   string      `json:"note"`
	Amount rop.Decimal `json:"amount"`
	ID     int64       `json:"order_id"`
	Lines  []paidLine  `json:"lines"`
}

type paidLine struct {
	SKU string `json:"sku"`
}

func notifier(t *testing.T, settings, mediaType, platformKey string) (*gateway.Gateway, *model.API) {
	path := filepath.Join(t.TempDir(), "spec.yaml")
	spec := fmt.Sprintf("openapi: 3.1.0\ninfo: {title: T, version: '1'}\nx-rop: {%s}\npaths: {/a.b: {post: {}}}\n"+
		"webhooks: {paid: {post: {x-rop-event: '7', requestBody: {content: {%s: {schema: {properties: {note: {type: string}}}}}}}}}", settings, mediaType)
	if err := os.WriteFile(path, []byte(spec), 0o666); err != nil {
		t.Fatal(err)
	}
	api := testkit.Load(t, path)
	secrets := gateway.SecretFunc(func(_ context.Context, appKey string) (string, error) {
		return map[string]string{"app": "s3cret"}[appKey], nil
	})
	guard, err := gateway.New(api, gateway.Options{Secrets: secrets, PlatformKey: platformKey})
	if err != nil {
		t.Fatal(err)
	}
	return guard, api
}

func TestAnSDKReadsBackEachSendersNotification(t *testing.T) {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	if err != nil {
		t.Fatal(err)
	}
	private, public := base64.StdEncoding.EncodeToString(x509.MarshalPKCS1PrivateKey(key)), base64.StdEncoding.EncodeToString(x509.MarshalPKCS1PublicKey(&key.PublicKey))
	senders := []string{
		`webhooks: {sign: "header:S", digest: hmac-sha1, signature: {text: "{url}|{body}", output: base64}, fields: {type: kind, id: id, time: at}}`,
		`webhooks: {sign: s, pairs: [query], digest: sha256, signature: {text: "{body}{secret}"}, fields: {type: a.kind, data: a.data, appKey: app}}`,
		`webhooks: {sign: s, pairs: [form], digest: hmac-md5, signature: {text: "{url}{method}{pairs}", blank: empty}, fields: {type: kind, data: data}}`,
		`webhooks: {sign: s, pairs: [query], digest: rsa-sha256, fields: {id: id}}`,
	}
	for _, preset := range profile.Presets() {
		senders = append(senders, "profile: "+preset)
	}
	data := payment{Note: "绿茶 1+1 100% a&b=<c> {secret}", Amount: "10.50", ID: 9007199254740993, Lines: []paidLine{{"a"}, {"b"}}}
	at := time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC)
	for _, settings := range senders {
		for _, mediaType := range []string{"application/json", "text/xml", "application/x-www-form-urlencoded"} {
			t.Run(settings+" "+mediaType, func(t *testing.T) {
				guard, api := notifier(t, settings, mediaType, private)
				request, err := guard.NewNotification(t.Context(), gateway.Notification{
					Event: "paid", URL: "https://partner.example/hook?tenant=7", AppKey: "app", ID: "m1", Time: at, Data: data,
				})
				if err != nil {
					t.Fatal(err)
				}
				kinds := map[string]rop.EventKind{"7": {Data: new(payment)}}
				receiver, err := rop.NewWebhooks(api.Profile, api.Sender, kinds, rop.WebhookConfig{AppKey: "app", Secret: "s3cret", PublicKey: public})
				if err != nil {
					t.Fatal(err)
				}
				events, err := receiver.ParseRequest(request)
				if err != nil || len(events) != 1 {
					t.Fatalf("got %v, %v", events, err)
				}
				got := events[0]
				if got.Type != "7" || !reflect.DeepEqual(got.Data, &data) || api.Sender.ID != "" && got.ID != "m1" || api.Sender.Time != "" && !got.Time.Equal(at) {
					t.Errorf("got %+v with %+v", got, got.Data)
				}
			})
		}
	}
}

func TestNotificationsLookLikeTheirSenders(t *testing.T) {
	n := gateway.Notification{Event: "paid", URL: "http://partner.example", AppKey: "app", ID: "m1", Time: time.Unix(1767294245, 0), Data: map[string]int{"n": 1}}
	for preset, want := range map[string]string{
		"douyin": `[{"data":"{\"n\":1}","msg_id":"m1","tag":"7"}]`,
		"lazada": `{"data":{"n":1},"message_type":7,"timestamp":1767294245000}`,
	} {
		guard, _ := notifier(t, "profile: "+preset, "application/json", "")
		request, err := guard.NewNotification(t.Context(), n)
		if err != nil {
			t.Fatal(err)
		}
		if body, _ := io.ReadAll(request.Body); string(body) != want {
			t.Errorf("got %s, want %s", body, want)
		}
	}
}

func TestNotificationsThatCannotBeSigned(t *testing.T) {
	for _, c := range []struct{ settings, event, appKey, url, want string }{
		{"", "other", "app", "http://a", "no webhook"},
		{"", "paid", "stranger", "http://a", "has no secret"},
		{"", "paid", "app", "a/b", "the URL must be"},
		{"profile: top", "paid", "app", "http://a?n=1&n=2", "twice"},
		{"profile: alipay", "paid", "app", "http://a", "PlatformKey"},
		{"profile: sop, webhooks: {sign: s, pairs: [form], digest: md5}", "paid", "app", "http://a", "public keys"},
	} {
		guard, _ := notifier(t, c.settings, "application/json", "")
		_, err := guard.NewNotification(t.Context(), gateway.Notification{Event: c.event, URL: c.url, AppKey: c.appKey})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestCheckAck(t *testing.T) {
	guard, _ := notifier(t, "profile: douyin", "application/json", "")
	if err := guard.CheckAck("paid", 200, []byte(`{"msg": "success", "code": 0}`)); err != nil {
		t.Error(err)
	}
	if guard.CheckAck("paid", 200, []byte("success")) == nil || guard.CheckAck("paid", 302, []byte(`{"code":0,"msg":"success"}`)) == nil {
		t.Error("a wrong answer was taken for an acknowledgement")
	}
}
