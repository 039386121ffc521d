package rop

import (
	"crypto"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"os"
	"testing"
)

func TestVendorsSignatures(t *testing.T) {
	var vectors []struct {
		Gateway, Name, Method, Secret, PublicKey, Sign string
		Digest                                         Digest
		SignatureRules
		Params map[string]string
	}
	content, err := os.ReadFile("../../conformance/gateways/signing.json")
	if err != nil || json.Unmarshal(content, &vectors) != nil || len(vectors) == 0 {
		t.Fatal("there are no vectors:", err)
	}
	for _, v := range vectors {
		profile, by := Profile{Digest: v.Digest, Signature: v.SignatureRules}, Signer{Method: v.Method, Secret: v.Secret}
		var params []Param
		for name, value := range v.Params {
			params = append(params, Param{name, value})
		}
		if v.PublicKey != "" {
			err = verifyRSA(v.PublicKey, profile.SignedText(by, params), v.Sign)
		} else if got, _ := profile.Sign(by, params); got != v.Sign {
			t.Errorf("%s %s: got %s, want %s", v.Gateway, v.Name, got, v.Sign)
		}
		if err != nil {
			t.Errorf("%s %s: %v", v.Gateway, v.Name, err)
		}
	}
}

func verifyRSA(publicKey, text, signature string) error {
	block, _ := pem.Decode([]byte(publicKey))
	key, err := x509.ParsePKIXPublicKey(block.Bytes)
	if err != nil {
		return err
	}
	sum := sha256.Sum256([]byte(text))
	decoded, _ := base64.StdEncoding.DecodeString(signature)
	return rsa.VerifyPKCS1v15(key.(*rsa.PublicKey), crypto.SHA256, sum[:], decoded)
}

func TestAPathLeadsNowhereElse(t *testing.T) {
	for _, c := range []struct{ template, method, want string }{
		{"/{method/}", "orders.get", "/orders/get"}, {"/{method/}", "/orders/get", "/orders/get"},
		{"/v{version}/{method}/", "a.b", "/v1.0/a.b/"},
		{"/{method}", "..", ""}, {"/{method}", "a/../../b", ""}, {"/{method/}", "a..b", ""}, {"/{method}", "//evil.example", ""},
		{"/{method}", "%2e%2e", ""}, {"/{method}", `..\a`, ""}, {"/{method}", "a?b", ""}, {"/{method}", "a#b", ""}, {"/{method}", "a\n", ""},
	} {
		got, err := Profile{Request: RequestRules{Path: c.template}}.Path(Signer{Method: c.method, Version: "1.0"})
		if got != c.want || (err == nil) != (c.want != "") {
			t.Errorf("%+v: got %q, %v", c, got, err)
		}
	}
}
