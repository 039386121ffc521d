package explain_test

import (
	"crypto/md5"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// guessed loads the guess as a spec, and checks that it reproduces the signature.
func guessed(t *testing.T, key string, pasted ...string) (string, *model.API) {
	t.Helper()
	block, err := explain.Guess(key, pasted...)
	if err != nil {
		t.Fatalf("%q: %v", pasted, err)
	}
	api := testkit.Platform(t, strings.TrimPrefix(block, "x-rop:"), oneMethod)
	if got := explained(t, api, key, pasted...); !strings.Contains(got.String(), "the signature is right") || strings.Contains(block, key) {
		t.Errorf("%q gives\n%s%s", pasted, block, got)
	}
	return block, api
}

// sent returns what the Go runtime sends to the gateway, and whether the middleware passed it.
func sent(t *testing.T, client, server *model.API, key string, request map[string]any) (pasted []string, passed bool) {
	t.Helper()
	held := key
	if client.Profile.Digest == rop.RSASHA256 {
		_, held = testkit.RSAKeys()
	}
	guard, err := gateway.New(server, gateway.Options{Secrets: gateway.FixedSecrets(map[string]string{testkit.AppKey: held})})
	if err != nil {
		t.Fatal(err)
	}
	listener := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		pasted, r.Body = []string{"http://example.com" + r.RequestURI, string(body)}, io.NopCloser(strings.NewReader(string(body)))
		guard.Wrap(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { passed = true })).ServeHTTP(w, r)
	}))
	caller, err := rop.NewClient(client.Profile, rop.WithURL(listener.URL+"/api"), rop.WithCredentials(testkit.AppKey, key), rop.WithRetries(0))
	if err != nil {
		t.Fatal(err)
	}
	_ = caller.Call(t.Context(), rop.Method{Name: "order.get"}, request, nil) // Only the request matters.
	listener.Close()
	return pasted, passed
}

func TestGuessNamesTheVendorsPreset(t *testing.T) {
	for _, v := range testkit.Vectors(t) {
		t.Run(v.Name, func(t *testing.T) {
			block, _ := guessed(t, v.Key(), v.Pasted()...)
			if strings.Contains(block, "profile: "+v.Preset+"\n") == (v.Name == "lazada/py-empty-false-zero") {
				t.Error(block)
			}
			// With no preset to go by, the search itself must find the same signature.
			renamed := v.Pasted()
			for i := range renamed {
				renamed[i] = strings.NewReplacer("&sign=", "&signature=", `"sign":`, `"signature":`).Replace(renamed[i])
			}
			if block, _ = guessed(t, v.Key(), renamed...); !strings.Contains(block, "sign: signature") {
				t.Error(block)
			}
		})
	}
}

func TestGuessKnowsThePublishedVectors(t *testing.T) {
	for _, test := range []struct{ secret, call, want string }{
		{"abcdef", "appKey=000001&sessionId=AAAA&method=user.create&v=1.0&format=xml&locale=zh_CN&userName=tomson&age=24&sex=1" +
			"&sign=8625FD7EEAE1E68203B48C64DE495792BF59E833", "x-rop:\n  profile: rop\n  #"},
		{"helloworld", "method=taobao.item.seller.get&app_key=12345678&session=test&timestamp=2016-01-01+12%3A00%3A00&format=json&v=2.0&sign_method=md5" +
			"&fields=num_iid,title,nick,price,num&num_iid=11223344&sign=66987CB115214E59E6EC978214934FB8", "x-rop:\n  profile: top\n  digest: md5\n  #"},
	} {
		if block, _ := guessed(t, test.secret, test.call); !strings.HasPrefix(block, test.want) {
			t.Error(block)
		}
	}
}

func TestGuessFindsTheHomeGrownExample(t *testing.T) {
	home := testkit.Platform(t, testkit.HomeGrown, oneMethod)
	pasted, _ := sent(t, home, home, secret, map[string]any{"id": 7, "item": map[string]any{"a": 1}})
	block, api := guessed(t, secret, pasted...)
	got, want := api.Profile, home.Profile
	got.Reply, got.Codes, got.Params.Session = want.Reply, want.Codes, want.Params.Session
	if got != want {
		t.Errorf("got %+v from\n%s", got, block)
	}
	if _, err := explain.Guess("an0ther", pasted...); !errors.Is(err, explain.ErrNoSettings) || strings.Contains(err.Error(), "an0ther") {
		t.Errorf("a wrong secret gives %v", err)
	}
}

// A guess is right if the real gateway accepts another call, from a client that knows only the guess.
func TestGuessFindsRandomSettings(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
		key, method := secret, pick("method", "action", "")
		digest := pick("md5", "sha1", "sha256", "hmac-md5", "hmac-sha1", "hmac-sha256", "rsa-sha256")
		text := pick("{secret}%s{secret}", "%s{secret}", "{secret}%s", "%s&key={secret}", "%s&app_secret={secret}", "%s&{secret}")
		if digest == "rsa-sha256" {
			key, _ = testkit.RSAKeys()
		}
		if digest == "rsa-sha256" || strings.HasPrefix(digest, "hmac") && random.IntN(2) == 0 {
			text = "%s"
		}
		settings := fmt.Sprintf(`{params: {appKey: %s, method: %q, version: %q, format: "", locale: "", sign: %s, nonce: %q}, timestamp: %s, digest: %s,
  signature: {text: %q, %s, output: %s, unsigned: [%s]}, constants: {sign_type: X}, request: {path: %q, %s}}`,
			pick("appid", "client_id", "accessKey"), method, pick("v", "version", ""), pick("sign", "signature", "mac"), pick("", "nonce"),
			pick("unix", "unix-ms", "yyyyMMddHHmmss"), digest, fmt.Sprintf(text, pick("", "", "{method}", "/{method/}")+"{pairs}"),
			pick(`pair: "{name}{value}"`, `pair: "{name}={value}", join: "&"`, `pair: "{name}={value}"`, `pair: "{name}:{value}", join: "&"`),
			pick("HEX", "hex", "base64"), pick("", "", "sign_type"), map[string]string{"": "/{method/}"}[method],
			pick("system: body", "system: query", "body: json", "pack: biz", "pack: data, packEncoded: true, body: json", "pack: body, body: pack, system: query"))
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Log(settings)
			actual := testkit.Platform(t, settings, oneMethod)
			pasted, _ := sent(t, actual, actual, key, map[string]any{"id": 7, "title": "茶 & a=b"})
			block, api := guessed(t, key, pasted...)
			if _, passed := sent(t, api, actual, key, map[string]any{"Zone": "x", "zz": true}); !passed {
				t.Errorf("the gateway refuses a client of\n%s", block)
			}
		})
	}
}

func TestGuessSaysWhatItCannotDescribe(t *testing.T) {
	signed := func(text string) string { return fmt.Sprintf("&sign=%X", md5.Sum([]byte(text))) }
	for pasted, want := range map[string]string{
		"a=1&z=2" + signed("a=1&secret="+secret+"&z=2"): "sorted in among the parameters, as secret",
		"a=1&sign=xyz": "no parameter looks like one", secret + "=1&" + secret + "=2": `"<secret>" is given more than once`, `{"a":`: "not one JSON object",
	} {
		if block, err := explain.Guess(secret, pasted); block != "" || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %s%v", pasted, block, err)
		}
	}
	if block, _ := guessed(t, secret, "a=1&b=2"+signed("a=1&b=2&key="+secret)); !strings.Contains(block, "may instead be sorted in as key") {
		t.Error(block)
	}
	// The request's own text stays text, and its secret stays out.
	block, _ := guessed(t, secret, testkit.Params{"a\n}: #": "1", "charset": secret}.Encode()+signed("a\n}: #1charset"+secret+secret))
	if !strings.Contains(block, `["a\n}: #"]`) {
		t.Error(block)
	}
}
