package reference_test

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"hash"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/reference"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// pagesOf returns the Markdown index and the one group's page, for a small spec behind a gateway.
func pagesOf(t *testing.T, gateway string) (index, group string) {
	t.Helper()
	spec := filepath.Join(t.TempDir(), "spec.yaml")
	must(t, os.WriteFile(spec, []byte(`
openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
x-rop: `+gateway+`
paths:
  /user.get:
    post:
      parameters:
        - {name: name, in: query, required: true, example: 张 三&, schema: {type: string}}
        - {name: Age, in: query, required: true, example: 7, schema: {type: integer}}
        - {name: pin, in: query, required: true, example: x, x-ignore-sign: true, schema: {type: string}}
      responses:
        200:
          description: ok
          content:
            application/json:
              schema: {type: object, properties: {ids: {type: array, example: [9007199254740993], items: {type: integer}}}}
`), 0o666))
	var pages []string
	for _, file := range reference.Markdown(sdksOf(t, spec)[0]) {
		content, err := file.Render()
		must(t, err)
		pages = append(pages, string(content))
	}
	return pages[0], pages[1]
}

func blocks(page, syntax string) (texts []string) {
	for _, match := range regexp.MustCompile("(?s)```"+syntax+"\n(.*?)\n```").FindAllStringSubmatch(page, -1) {
		texts = append(texts, match[1])
	}
	return texts
}

// Each text is written out by hand from the gateway's settings, and hashed with no code of ropgen's.
func TestTheWorkedSignatureIsRight(t *testing.T) {
	const secret = "example-secret"
	keyed := func() hash.Hash { return hmac.New(sha256.New, []byte(secret)) }
	upper := func(sum []byte) string { return fmt.Sprintf("%X", sum) }
	lower := func(sum []byte) string { return fmt.Sprintf("%x", sum) }
	for _, c := range []struct {
		gateway, text string
		hash          func() hash.Hash
		write         func([]byte) string
	}{
		{"{profile: rop}", secret + "Age7appKey12345678formatjsonlocalezh_CNmethoduser.getname张 三&v1.0" + secret, sha1.New, upper},
		{
			"{profile: top}",
			"Age7app_key12345678formatjsonmethoduser.getname张 三&sign_methodhmac-sha256timestamp2026-01-02 11:04:05v2.0", keyed, upper,
		},
		{
			`{params: {method: "", version: "", format: "", locale: "", nonce: nonce}, methodFrom: path, digest: md5, constants: {c: d},
  signature: {text: "{method/}?{pairs}&key={secret}", pair: "{name}={value}", join: "&", output: base64, unsigned: [appKey]},
  request: {path: "/{method/}", body: json}}`,
			"user/get?Age=7&c=d&name=张 三&&nonce=0123456789abcdef0123456789abcdef&key=" + secret, md5.New, base64.StdEncoding.EncodeToString,
		},
		{
			"{digest: hmac-sha256, timestamp: unix, signature: {output: hex}, request: {pack: data, body: pack, system: query}}",
			`appKey12345678data{"Age":7,"name":"张 三&","pin":"x"}formatjsonlocalezh_CNmethoduser.gettimestamp1767323045v1.0`, keyed, lower,
		},
		{gateway: "{digest: rsa-sha256}", text: "Age7appKey12345678formatjsonlocalezh_CNmethoduser.getname张 三&v1.0"},
	} {
		want := "openssl dgst -sha256 -sign private.pem -out signature.bin text.txt"
		if c.hash != nil {
			digest := c.hash()
			digest.Write([]byte(c.text))
			want = c.write(digest.Sum(nil))
		}
		index, _ := pagesOf(t, c.gateway)
		if got := blocks(index, "text"); len(got) != 2 || got[0] != c.text || got[1] != want {
			t.Errorf("%s:\n got %q\nwant %q", c.gateway, got, []string{c.text, want})
		}
	}
}

func TestEveryPresetHasAWorkedSignature(t *testing.T) {
	for _, preset := range profile.Presets() {
		if index, _ := pagesOf(t, "{profile: "+preset+"}"); len(blocks(index, "text")) != 2 {
			t.Errorf("%s has no worked signature", preset)
		}
	}
}

func TestTheExampleReplyIsInTheGatewaysForm(t *testing.T) {
	for _, c := range []struct{ gateway, syntax, want string }{
		{"{profile: rop}", "json", `{"ids":[9007199254740993]}`},
		{"{profile: top}", "json", `{"user_get_response":{"ids":{"number":[9007199254740993]}}}`},
		{"{reply: {result: data, ok: {code: [0]}}}", "json", `{"code":0,"data":{"ids":[9007199254740993]}}`},
		{"{profile: top, format: xml}", "xml", `<user_get_response><ids><number>9007199254740993</number></ids></user_get_response>`},
	} {
		_, group := pagesOf(t, c.gateway)
		if got := strings.Join(strings.Fields(strings.Join(blocks(group, c.syntax), "")), ""); !strings.HasSuffix(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.gateway, got, c.want)
		}
	}
}

func TestTheIndexHasTheSignerOfItsLanguage(t *testing.T) {
	index, _ := pagesOf(t, "{digest: hmac-md5}")
	if code := strings.Join(blocks(index, "go"), ""); !strings.Contains(code, "func SignRequest(") || !strings.Contains(code, "hmac.New(md5.New") {
		t.Errorf("the index has no signer:\n%s", index)
	}
}
