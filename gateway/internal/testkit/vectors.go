package testkit

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// HomeGrown is the x-rop of the example in docs/reference/profiles.md.
const HomeGrown = `{params: {appKey: appid, method: "", version: "", format: "", locale: "", nonce: nonce_str}, methodFrom: path, digest: md5,
  signature: {text: "{pairs}&key={secret}", pair: "{name}={value}", join: "&"}, request: {path: "/{method/}", blank: omit, nested: json},
  reply: {result: data, ok: {code: [0]}, fields: {code: code, message: msg}}}`

// Platform loads a spec that has this x-rop, and then the rest of a YAML document.
func Platform(t testing.TB, settings, rest string) *model.API {
	t.Helper()
	path := filepath.Join(t.TempDir(), "platform.yaml")
	if err := os.WriteFile(path, []byte("openapi: 3.1.0\ninfo: {title: Test, version: \"1\"}\nx-rop: "+settings+"\n"+rest), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(t, path)
}

// RSAKeys returns a private key as PEM, and its public key as bare base64.
var RSAKeys = sync.OnceValues(func() (private, public string) {
	key, _ := rsa.GenerateKey(rand.Reader, 1024)
	der, _ := x509.MarshalPKIXPublicKey(&key.PublicKey)
	return string(pem.EncodeToMemory(&pem.Block{Type: "RSA PRIVATE KEY", Bytes: x509.MarshalPKCS1PrivateKey(key)})), base64.StdEncoding.EncodeToString(der)
})

// Vector is a request that a vendor's SDK made.
type Vector struct {
	Preset, Name, AppKey, Secret, PublicKey, Method, Sign string
	Args                                                  map[string]any
	Request                                               struct {
		HTTP, Path, ContentType, Body string
		Query, Form                   Params
		Files                         map[string]struct{ Filename, Content string }
	}
}

// Vectors returns those of every preset that has any.
func Vectors(t testing.TB) (vectors []Vector) {
	t.Helper()
	for _, preset := range profile.Presets() {
		data, err := os.ReadFile(toolchain.Root("conformance", "gateways", preset+".json"))
		if os.IsNotExist(err) {
			continue
		}
		var file struct{ Requests []Vector }
		if err := cmp.Or(err, json.Unmarshal(data, &file)); err != nil {
			t.Fatal(err)
		}
		for _, vector := range file.Requests {
			vector.Preset, vector.Name = preset, preset+"/"+vector.Name
			vectors = append(vectors, vector)
		}
	}
	if len(vectors) == 0 {
		t.Fatal("there are no vectors")
	}
	return vectors
}

// Key returns what the serving side holds.
func (v Vector) Key() string { return cmp.Or(v.PublicKey, v.Secret) }

// API returns the vector's gateway with its one method.
func (v Vector) API(t testing.TB) *model.API {
	t.Helper()
	api, err := profile.Preset(v.Preset)
	if err != nil {
		t.Fatal(err)
	}
	method := &model.Method{Name: v.Method, Version: api.Profile.Version, Verb: v.Request.HTTP, Request: &model.Named{}}
	if api.MethodFromPath {
		method.Name = strings.ReplaceAll(strings.Trim(v.Method, "/"), "/", ".")
	}
	method.Profile = profile.PresetMethods(v.Preset).Profile(method.Name, nil, &diag.List{})
	for name := range v.Request.Files {
		method.Request.Fields = append(method.Request.Fields, &model.Field{Name: name, Type: &model.Type{Kind: model.File}})
	}
	api.Methods = []*model.Method{method}
	return api
}

// Pasted returns the request as someone would paste it: a URL, then a form or JSON.
func (v Vector) Pasted() []string {
	return []string{"https://example.com" + v.Request.Path + "?" + v.Request.Query.Encode(), cmp.Or(v.Request.Body, v.Request.Form.Encode())}
}

// HTTP returns the request as it was sent.
func (v Vector) HTTP() *http.Request {
	pasted, contentType := v.Pasted(), v.Request.ContentType
	body := bytes.NewBufferString(pasted[1])
	if contentType == "multipart/form-data" {
		body.Reset()
		writer := multipart.NewWriter(body)
		for name, value := range v.Request.Form {
			_ = writer.WriteField(name, value)
		}
		for name, file := range v.Request.Files {
			part, _ := writer.CreateFormFile(name, file.Filename)
			_, _ = io.WriteString(part, file.Content)
		}
		_ = writer.Close()
		contentType = writer.FormDataContentType()
	}
	request := httptest.NewRequest(v.Request.HTTP, pasted[0], body)
	request.Header.Set("Content-Type", contentType)
	return request
}
