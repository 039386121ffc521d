package main

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
)

// savedKeys returns a bare key as editors, .env files and openssl pkcs12 leave it.
func savedKeys(label, bare string) map[string]string {
	pem := "-----BEGIN " + label + "-----\n" + bare[:64] + "\n" + bare[64:] + "\n-----END " + label + "-----\n"
	attributes := "Bag Attributes\n    localKeyID: 5A 0C\nKey Attributes: <No Attributes>\n"
	return map[string]string{
		"a mark": "\uFEFF" + pem, "bare with a mark": "\uFEFF" + bare, "escapes": strings.ReplaceAll(pem, "\n", `\n`),
		"attributes": attributes + pem, "a certificate": "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n" + attributes + pem,
	}
}

func TestRSAKeysAreReadAsPeopleSaveThem(t *testing.T) {
	private, public := rsaKeys(t)
	sop := toolchain.Root("conformance", "cases", "specs", "sop.yaml")
	api := spec.Load(sop, &diag.List{})
	t.Setenv(secretVariable, private)
	sign := strings.TrimSpace(expectRun(t, "sign --digest rsa-sha256 a=1", 0))
	for name, privateKey := range savedKeys("RSA PRIVATE KEY", private) {
		t.Run(name, func(t *testing.T) {
			publicKey := savedKeys("RSA PUBLIC KEY", public)[name]
			t.Setenv(secretVariable, privateKey)
			expectRun(t, "sign --digest rsa-sha256 a=1", 0, sign)
			t.Setenv(secretVariable, publicKey)
			expectRun(t, "sign --digest rsa-sha256 --explain a=1&sign="+sign, 0, "is right")
			expectRun(t, "sign --guess a=1&sign="+sign, 0, "rsa-sha256")

			file := filepath.Join(t.TempDir(), "secrets.properties")
			line := "000001=" + strings.NewReplacer("\n", `\n`, `\`, `\\`).Replace(publicKey)
			if err := os.WriteFile(file, []byte(line), 0o666); err != nil {
				t.Fatal(err)
			}
			secrets, _, err := gateway.LoadSecrets(file)
			var handler http.Handler
			if err == nil {
				handler, err = mock.New(api, mock.Options{Secrets: secrets})
			}
			if err != nil {
				t.Fatal(err)
			}
			serveCalls(t, handler.ServeHTTP)
			t.Setenv(secretVariable, privateKey)
			runCall(t, 0, "", sop, "member.info.get", "title=a")
		})
	}
}
