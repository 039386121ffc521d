package gateway_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
)

func TestRecordedCalls(t *testing.T) {
	exchanges, specs := testkit.Exchanges(t)
	// What the recorded gateway left unsigned, stated here so as not to rest on the loader.
	unsigned := []string{"password", "photo", "file", "token", "memo"}
	// A change to one of these fails an earlier check than the signature's.
	earlier := map[string]string{"appKey": "23", "method": "27", "v": "30"}
	for _, exchange := range exchanges {
		t.Run(exchange.Name, func(t *testing.T) {
			options := gateway.Options{Secrets: gateway.FixedSecrets(testkit.RecordedSecrets)}
			handler := guarded(t, specs[exchange.Call.Spec], options, nil)
			params, verb, code := exchange.Request.Params, exchange.Request.HTTP, exchange.Expect.Error.Code
			if code == "21" || code == "23" || code == "25" {
				if reply := wantCode(t, handler, params.Request(verb), code); reply.ContentType != exchange.Reply.ContentType {
					t.Errorf("the content type is %s, want %s", reply.ContentType, exchange.Reply.ContentType)
				}
				return
			}
			wantCode(t, handler, params.Request(verb), "")
			if code == "8" {
				options.RefuseDeprecated = true
				wantCode(t, guarded(t, specs[exchange.Call.Spec], options, nil), params.Request(verb), "8")
			}
			for name, value := range params {
				want, isEarlier := earlier[name]
				if !isEarlier && params["sign"] != "" && !slices.Contains(unsigned, name) {
					want = "25"
					if name != "sign" && name != "sessionId" {
						wantCode(t, handler, params.Without(name).Request(verb), want)
					}
				}
				if params["sign"] != "" || !strings.Contains(name, "Format") {
					wantCode(t, handler, params.With(name, "x"+value).Request(verb), want)
				}
			}
		})
	}
}
