package main

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func rsaKeys(t *testing.T) (private, public string) {
	t.Helper()
	key, err := rsa.GenerateKey(rand.Reader, 1024)
	if err != nil {
		t.Fatal(err)
	}
	return base64.StdEncoding.EncodeToString(x509.MarshalPKCS1PrivateKey(key)), base64.StdEncoding.EncodeToString(x509.MarshalPKCS1PublicKey(&key.PublicKey))
}

func TestEachPresetCanBeStartedFrom(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range profile.Presets() {
		expectRun(t, "profile", 0, name+" ")
		for _, command := range []string{"profile ", "init --profile=", "sign --profile="} {
			expectRun(t, "__complete "+command+name[:1], 0, name+"\n")
		}
		started, pasted := filepath.Join(name, "openapi.yaml"), filepath.Join(name, "pasted.yaml")
		expectRun(t, "init --profile "+name+" "+name, 0, "Created "+started)
		block := expectRun(t, "profile "+name, 0, "x-rop:\n  profile: "+name+"\n", "  params: ")
		rewrite(t, started, pasted, func(text string) string {
			return regexp.MustCompile(`x-rop:\n.*\n`).ReplaceAllLiteralString(text, block)
		})
		preset, _ := profile.Preset(name)
		for _, path := range []string{started, pasted} {
			expectRun(t, "check "+path, 0, "2 methods, no faults, 0 warnings")
			api := spec.Load(path, new(diag.List))
			if !slices.Equal(profile.Settings(api), profile.Settings(preset)) {
				t.Errorf("%s has %v", path, profile.Settings(api))
			}
			callTheStarter(t, api)
		}
	}
	expectRun(t, "init --profile jd rop", 0, "--profile changed nothing")
	expectRun(t, "profile jdd", 2, "did you mean jd?")
	expectRun(t, "init --profile jdd new", 2, "did you mean jd?")
	if _, err := os.Stat("new"); err == nil {
		t.Error("a wrong call made the folder")
	}
}

func callTheStarter(t *testing.T, api *model.API) {
	t.Helper()
	secret, held := "s3cret", "s3cret"
	if api.Profile.Digest == rop.RSASHA256 {
		secret, held = rsaKeys(t)
	}
	handler, err := mock.New(api, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{"1": held})})
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(handler)
	defer server.Close()
	client, err := rop.NewClient(api.Profile, rop.WithURL(server.URL+"/router"), rop.WithCredentials("1", secret))
	if err != nil {
		t.Fatal(err)
	}
	var opened, user map[string]string
	logon := rop.Method{Name: "user.logon", UnsignedParams: []string{"password"}}
	if err := client.Call(t.Context(), logon, map[string]string{"userName": "a", "password": "b"}, &opened); err != nil {
		t.Fatal(err)
	}
	err = client.Call(t.Context(), rop.Method{Name: "user.get", Verb: "GET"}, map[string]string{"userId": "7"}, &user, rop.WithSession(opened["sessionId"]))
	if err != nil || user["userName"] == "" {
		t.Errorf("got %v, %v", user, err)
	}
}

func TestSignFollowsAPreset(t *testing.T) {
	const (
		lazada = "access_token=tok-made-up-1 app_key=testkey001 partner_id=lazop-sdk-java-20181207 sign_method=sha256 timestamp=1797644823266 order_id=A1001 page_size=20"
		douyin = "https://example.com/order/searchList?app_key=testkey001&method=order.searchList&sign_method=hmac-sha256&timestamp=1797644836&v=2" +
			"&sign=93292e3816b3ee70a5c9d7e0cbff5892081b6cf16267a6b792d21dc846f21599"
		temu = "{\n \"type\": \"bg.order.list.v2.get\",\n \"app_key\": \"testkey001\", \"access_token\": \"tok-made-up-1\", \"timestamp\": 1797644836,\n" +
			` "data_type": "JSON", "page_size": 20, "order_id": "A1001", "sign": "728FBCD34C2AD7E9D4D5B732F3D811F8"` + "\n}\nhttps://example.com/router\n"
	)
	t.Setenv(secretVariable, "madeupsecret0123456789abcdef0123")
	for _, method := range []string{"orders.get", "/orders/get"} {
		expectRun(t, "sign --profile lazada --method "+method+" "+lazada, 0, "B75469C71C058237C52770446806F5FB35155E1352D72C101136D4D58C16E07D")
	}
	expectRun(t, "sign --profile lazada "+lazada, 2, "--method")
	expectRun(t, "sign --method a.b a=1", 2, "takes no --method")
	expectRun(t, "sign --profile jd a=1", 0, "belong in 360buy_param_json")
	expectRun(t, `sign --explain {"a":1}`, 2, "takes a form")
	expectRun(t, "sign --profile douyin --explain "+douyin+` {"order_id":"A1001","page_size":20}`, 0, "is right")
	expectRun(t, "sign --guess "+douyin+` {"order_id":"A1001","page_size":20}`, 0, "profile: douyin")
	expectRun(t, "sign --guess a=1&sign=00", 1, "no settings reproduce")
	expectRun(t, "sign --guess --profile jd a=1", 2, "guess")
	var printed strings.Builder
	if status := run(t.Context(), []string{"sign", "--guess", "-"}, strings.NewReader(temu), &printed, &printed); status != 0 || !strings.Contains(printed.String(), "profile: temu") {
		t.Errorf("from standard input: exit %d: %s", status, &printed)
	}

	private, public := rsaKeys(t)
	t.Setenv(secretVariable, private)
	sign := strings.TrimSpace(expectRun(t, "sign --digest rsa-sha256 a=1", 0))
	t.Setenv(secretVariable, public)
	expectRun(t, "sign --digest rsa-sha256 --explain a=1&sign="+sign, 0, "is right")
	expectRun(t, "sign --digest rsa-sha256 --explain a=2&sign="+sign, 1, "is wrong")
	expectRun(t, "sign --profile sop a=1", 2, "is a public key")
}
