package explain_test

import (
	"crypto/md5"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const oneMethod = `paths: {/order/get: {post: {x-rop-method: order.get, responses: {"200": {description: Nothing.}}}}}`

func preset(t *testing.T, name string) *model.API {
	t.Helper()
	api, err := profile.Preset(name)
	if err != nil {
		t.Fatal(err)
	}
	return api
}

func TestVendorsRequestsAreExplainedWithNoSpec(t *testing.T) {
	for _, v := range testkit.Vectors(t) {
		got := explained(t, preset(t, v.Preset), v.Key(), v.Pasted()...)
		if v.Name == "lazada/py-empty-false-zero" {
			wantMistakes(t, got, "blank values were signed")
		} else if got.Wrong || len(got.Notes) > 0 || !strings.Contains(got.String(), "is right") || v.Secret != "" && got.Signature != v.Sign {
			t.Errorf("%s:\n%s", v.Name, got)
		}
		if strings.Contains(got.String(), v.Key()[:16]) || strings.Contains(got.String(), "tok-made-up") {
			t.Errorf("%s shows too much:\n%s", v.Name, got)
		}
	}
}

func TestMistakesOfTheFamily(t *testing.T) {
	home := testkit.Platform(t, testkit.HomeGrown, oneMethod)
	for want, text := range map[string]string{
		"joined with nothing between": "a1b2&key=" + secret, "straight after the pairs": "a=1&b=2" + secret, "left out: b": "a=1&key=" + secret,
	} {
		got := explained(t, home, secret, "/api/order/get", fmt.Sprintf("a=1&b=2&sign=%X", md5.Sum([]byte(text))))
		if wantMistakes(t, got, want); !strings.Contains(got.String(), "a=1&b=2&key=<secret>\n") {
			t.Error(got)
		}
	}
	wantMistakes(t, explained(t, preset(t, "lazada"), secret, "/rest/a/b?x=1&sign="+keyed("x1")), "pairs alone")
	wantMistakes(t, explained(t, preset(t, "lazada"), secret, "/rest/a/b?x=1&sign="+strings.ToLower(keyed("/a/bx1"))), "lower-case hex")
	wantMistakes(t, explained(t, preset(t, "douyin"), secret, "?access_token=t&sign="+keyed(secret+"access_tokentparam_json{}"+secret), "{}"),
		"was signed: access_token + must be in lower-case hex")
}

func TestRSAIsExplainedWithEitherKey(t *testing.T) {
	api := preset(t, "sop")
	private, public := testkit.RSAKeys()
	sign, err := api.Profile.Sign(rop.Signer{Secret: private}, []rop.Param{{Name: "a", Value: "1"}})
	if err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]string{private: sign, public: ""} {
		if got := explained(t, api, key, "a=1&sign="+url.QueryEscape(sign)); got.Wrong || got.Signature != want {
			t.Error(got)
		}
		wantMistakes(t, explained(t, api, key, "a=1&b=2&sign="+url.QueryEscape(sign)), "left out: b")
	}
	if _, err := explain.Request(api, secret, explain.Options{}, "a=1"); err == nil || !strings.Contains(err.Error(), "not an RSA key") {
		t.Errorf("got %v", err)
	}
}

func TestAPasswordInAPackIsHidden(t *testing.T) {
	const spec = `paths: {/a.b: {post: {requestBody: {content: {application/x-www-form-urlencoded: {schema: {properties: {pin: {type: string, format: password}}}}}},
  responses: {"200": {description: Nothing.}}}}}`
	api := testkit.Platform(t, "{profile: easyopen}", spec)
	for _, pack := range []string{`{"pin":"PRIVATE"}`, `{"a":{"pwd":"PRIVATE"}}`} {
		if got := explained(t, api, secret, `{"name":"a.b","data":"`+url.QueryEscape(pack)+`"}`).String(); !strings.Contains(got, "data<hidden>") {
			t.Error(got)
		}
	}
}
