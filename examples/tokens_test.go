package examples_test

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	tokenFields    = `"access_token":"access-N","refresh_token":"refresh-N","expires_in":3600`
	appTokenFields = `"code":"10000","app_auth_token":"access-N","app_refresh_token":"refresh-N"`
)

// tokenReplies has replies in each vendor's shape: a token, in which N is its number, an expired token, and an order.
// place is a part of the URL at which tokens are given.
var tokenReplies = map[string]struct{ place, token, expired, order string }{
	"top": {
		"eco.taobao.com", fmt.Sprintf(`{"top_auth_token_create_response":{"token_result":%q}}`, "{"+tokenFields+"}"),
		`{"error_response":{"code":27}}`, `{"order_get_response":{"id":7}}`,
	},
	"jd":         {"open-oauth.jd.com/oauth2/", `{"code":0,` + tokenFields + `}`, `{"error_response":{"code":"19"}}`, `{"a_responce":{"id":7}}`},
	"pinduoduo":  {"pinduoduo.com", `{"a_response":{` + tokenFields + `}}`, `{"error_response":{"error_code":10019}}`, `{"a_response":{"id":7}}`},
	"temu":       {"temu.com", `{"success":true,"result":{"accessToken":"access-N"}}`, "", `{"success":true,"result":{"id":7}}`},
	"aliexpress": {"aliexpress.com", `{"code":"0",` + tokenFields + `}`, `{"error_response":{"code":"IllegalAccessToken"}}`, `{"a_response":{"id":7}}`},
	"lazada":     {"auth.lazada.com/rest/auth/", `{"code":"0",` + tokenFields + `}`, `{"code":"IllegalAccessToken"}`, `{"code":"0","data":{"id":7}}`},
	"douyin": {
		"jinritemai.com/token/", `{"code":10000,"data":{` + tokenFields + `}}`,
		`{"code":40003,"sub_code":"isv.access-token-expired"}`, `{"code":10000,"data":{"id":7}}`,
	},
	"alipay": {"alipay.com", `{"a_response":{` + appTokenFields + `}}`, `{"a_response":{"code":"20001"}}`, `{"a_response":{"code":"10000","id":7}}`},
	"sop":    {"example.com", `{"a_response":{` + appTokenFields + `}}`, `{"error_response":{"code":"20001"}}`, `{"a_response":{"code":"10000","id":7}}`},
}

const tokenSpec = `openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
%s%s  /order.get:
    post:
      x-rop-session: true
      responses: {"200": {description: An order., content: {application/json: {schema: {properties: {id: {type: integer}}}}}}}
`

const tokenProgram = `import os

from shop import Client

app_secret, saved = os.environ["ROP_APP_SECRET"], []
save_token, load_token = saved.append, lambda: saved[-1]
%s
%s
save_token(create("the-code"))
print(client.order.get().id, client.order.get().id, load_token().access_token)
client.close()
`

var presetLine = regexp.MustCompile(`profile: (\w+)`)

func TestTheTokenPageGetsAndRefreshesTokens(t *testing.T) {
	blocks := readPage(t, toolchain.Root("docs", "reference", "tokens.md")).blocks
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		shown := []string{"rop", "easyopen"} // These have no method for tokens.
		for section := range slices.Chunk(blocks[2:], 2) {
			preset := presetLine.FindStringSubmatch(section[0].code)[1]
			shown = append(shown, preset)
			t.Run(preset, func(t *testing.T) {
				spec, program := fmt.Sprintf(tokenSpec, blocks[0].code, section[0].code), fmt.Sprintf(tokenProgram, blocks[1].code, section[1].code)
				runTokenProgram(t, tools, preset, spec, program)
			})
		}
		if slices.Sort(shown); !slices.Equal(shown, slices.Sorted(slices.Values(profile.Presets()))) {
			t.Errorf("the page covers only %v", shown)
		}
	})
}

func runTokenProgram(t *testing.T, tools toolchain.Toolchain, preset, spec, program string) {
	server, folder := httptest.NewUnstartedServer(nil), t.TempDir()
	defer server.Close()
	// Each of the vendor's hosts becomes a folder on loopback.
	spec = strings.ReplaceAll(spec, "https://", "http://"+server.Listener.Addr().String()+"/")
	// The stand-in for the vendor signs no replies.
	spec = strings.Replace(spec, "profile: alipay", "profile: alipay, reply: {platformKey: optional}", 1)
	options := generator.Options{Spec: write(t, folder, "spec.yaml", spec), Output: t.TempDir(), Languages: []string{"python"}}
	var diags diag.List
	result, err := generator.Generate(t.Context(), options, &diags)
	if err != nil || len(diags.Warnings) > 0 {
		t.Fatal(err, diags)
	}
	input := result.Inputs["python"]
	secret, held := keysFor(t, input.API)
	vendor := &tokenGateway{preset: preset, sessionName: input.API.Profile.Params.Session}
	server.Config.Handler = must(gateway.New(input.API, gateway.Options{
		Secrets:  gateway.FixedSecrets(map[string]string{"000001": held}),
		Sessions: gateway.SessionFunc(func(context.Context, string, string) (bool, error) { return true, nil }),
	}))(t).Wrap(vendor)
	server.Start()

	write(t, folder, "main.py", program)
	command := must(tools.Program(t.Context(), toolchain.SDK{Dir: filepath.Join(options.Output, "python"), Work: t.TempDir(), Input: input}, folder))(t)
	command.Env = append(command.Env, "ROP_URL=", "ROP_APP_KEY=000001", "ROP_APP_SECRET="+secret, "no_proxy=127.0.0.1")
	printed := must(command.Run(t.Context()))(t)

	wantPrinted, wantCalls := "7 7 access-2\n", "token for the-code, order with access-1, token for refresh-1, order with access-2, order with access-2"
	if preset == "temu" {
		wantPrinted, wantCalls = "7 7 access-1\n", "token for the-code with the-code, order with access-1, order with access-1"
	}
	vendor.mu.Lock()
	defer vendor.mu.Unlock()
	if calls := strings.Join(vendor.calls, ", "); printed != wantPrinted || calls != wantCalls {
		t.Errorf("it printed %q after: %s", printed, calls)
	}
}

// keysFor returns the partner's secret, and what the gateway holds.
func keysFor(t *testing.T, api *model.API) (secret, held string) {
	if api.Profile.Digest != rop.RSASHA256 {
		return "abcdef", "abcdef"
	}
	key := must(rsa.GenerateKey(rand.Reader, 2048))(t)
	encode := base64.StdEncoding.EncodeToString
	return encode(x509.MarshalPKCS1PrivateKey(key)), encode(must(x509.MarshalPKIXPublicKey(&key.PublicKey))(t))
}

// tokenGateway stands in for a vendor whose first token has already expired.
type tokenGateway struct {
	preset, sessionName string

	mu     sync.Mutex
	calls  []string
	issued int
}

func (g *tokenGateway) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	g.mu.Lock()
	defer g.mu.Unlock()
	call, replies := gateway.CallFrom(r.Context()), tokenReplies[g.preset]
	session := cmp.Or(call.Params[g.sessionName], call.BesidePack[g.sessionName])
	entry, reply := "order", replies.order
	switch {
	case call.Method.Name != "order.get" && strings.Contains(r.URL.Path, replies.place):
		g.issued++
		entry, reply = "token for "+call.Params["code"]+call.Params["refresh_token"], strings.ReplaceAll(replies.token, "-N", fmt.Sprint("-", g.issued))
	case session == "access-1":
		reply = cmp.Or(replies.expired, reply)
	}
	if session != "" {
		entry += " with " + session
	}
	g.calls = append(g.calls, entry)
	_, _ = fmt.Fprint(w, reply)
}
