package conformance

import (
	"encoding/json"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// signedVector is a notification or a reply that the vendors' code has judged.
type signedVector struct {
	Name, Query, Body         string
	Headers                   map[string]string
	AppKey, Secret, PublicKey string
	Events                    []harness.Event
	Valid                     bool
	Advice                    *struct{ Accept bool }
}

func (v signedVector) isRight() bool {
	if v.Advice != nil {
		return v.Advice.Accept
	}
	return v.Valid
}

func signedVectors(t *testing.T, name string) []signedVector {
	var file struct{ Vectors, Disputed []signedVector }
	check(t, json.Unmarshal(must(os.ReadFile(toolchain.Shared(t, "notifications", name))), &file))
	if len(file.Vectors) == 0 {
		t.Fatalf("%s has no vectors", name)
	}
	return slices.Concat(file.Vectors, file.Disputed)
}

// utcOf takes Unix milliseconds, or a time on a Chinese clock.
func utcOf(text string) string {
	at, err := time.Parse(time.DateTime+"Z07:00", text+"+08:00")
	if millis, notANumber := strconv.ParseInt(text, 10, 64); notANumber == nil {
		at = time.UnixMilli(millis)
	} else if err != nil {
		return text
	}
	return at.UTC().Format(time.RFC3339Nano)
}

func TestWebhookVectors(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for file, spec := range map[string]string{
			"alipay-notify.json": "notify.yaml", "taobao-spi.json": "top.yaml", "douyin-push.json": "douyin.yaml", "lazada-push.json": "lazada.yaml",
		} {
			for _, v := range signedVectors(t, file) {
				t.Run(file+"/"+v.Name, func(t *testing.T) {
					n := harness.Notification{
						Config: harness.WebhookConfig{AppKey: v.AppKey, Secret: v.Secret, PublicKey: v.PublicKey},
						URL:    strings.TrimSuffix(notificationURL+"?"+v.Query, "?"), Body: []byte(v.Body),
					}
					for name, value := range v.Headers {
						n.Headers = append(n.Headers, pair{name, value})
					}
					if !v.isRight() {
						refuse(t, runner, spec, n, "webhook", "")
						return
					}
					events := accept(t, runner, spec, n).Events
					if text := asJSON(events); len(events) == 0 || strings.Contains(v.Name, "emoji") && !strings.Contains(text, "绿茶 1+1 100% %41 a") {
						t.Errorf("got the events %s", text)
					}
					if v.Events == nil {
						return
					}
					for i := range v.Events {
						v.Events[i].Time = utcOf(v.Events[i].Time)
					}
					for i := range events {
						events[i].Data = nil
					}
					sameEvents(t, events, v.Events...)
				})
			}
		}
	})
}

func TestSignedReplyVectors(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for file, call := range map[string]pair{"alipay-reply.json": {"notify.yaml", "alipay.trade.query"}, "sop-reply.json": {"sop.yaml", "member.info.get"}} {
			for _, v := range signedVectors(t, file) {
				t.Run(file+"/"+v.Name, func(t *testing.T) {
					c := callWithPlatformKey(call[0], call[1], v.Body)
					c.Call.Client["platformKey"] = v.PublicKey
					trace, err := runner.Observe(c)
					check(t, err)
					got, want := "success", "success"
					if failure := trace.Answer.Error; failure != nil {
						got = failure.Kind
					}
					if !v.isRight() {
						want = "unreadable"
					} else if strings.Contains(v.Body, `"code":"40004"`) {
						want = "gateway"
					}
					if got != want {
						t.Errorf("got %s (%v), want %s", got, trace.Answer.Error, want)
					}
				})
			}
		}
	})
}
