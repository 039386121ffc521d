package conformance

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// keyForms holds one key as PEM.
type keyForms struct{ pkcs1, pkcs8, public, publicPKCS1 string }

var rsaKeys = sync.OnceValue(newRSAKeys)

func newRSAKeys() keyForms {
	key := must(rsa.GenerateKey(rand.Reader, 2048))
	return keyForms{
		pkcs1:       asPEM("RSA PRIVATE KEY", x509.MarshalPKCS1PrivateKey(key)),
		pkcs8:       asPEM("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(key))),
		public:      asPEM("PUBLIC KEY", must(x509.MarshalPKIXPublicKey(&key.PublicKey))),
		publicPKCS1: asPEM("RSA PUBLIC KEY", x509.MarshalPKCS1PublicKey(&key.PublicKey)),
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func asPEM(label string, der []byte) string {
	return string(pem.EncodeToMemory(&pem.Block{Type: label, Bytes: der}))
}

var armour = regexp.MustCompile(`-----.*-----|\n`)

func bare(key string) string { return armour.ReplaceAllString(key, "") }

func signedWith(key string) harness.Case {
	c := plainCase(ownSpec("sop.yaml"), "member.info.get", map[string]any{"title": "中+"})
	c.Call.Secret, c.Reply.Body = harness.Text(key), `{"member_info_get_response":{"code":"10000"}}`
	c.Expect.Result = map[string]any{"code": "10000"}
	return c
}

func TestRSAKeys(t *testing.T) {
	keys, other := rsaKeys(), newRSAKeys()
	curve := asPEM("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)))))
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for name, key := range map[string]string{
			"PKCS1 as PEM": keys.pkcs1, "PKCS8 as PEM": keys.pkcs8, "bare PKCS1": bare(keys.pkcs1), "bare PKCS8": bare(keys.pkcs8),
			"PEM from Windows": strings.ReplaceAll(keys.pkcs8, "\n", "\r\n"), "bare with a newline": bare(keys.pkcs8) + "\n",
		} {
			t.Run(name, func(t *testing.T) { check(t, runner.Run(signedWith(key))) })
		}
		for name, key := range savedForms(keys.pkcs8) {
			t.Run(name, func(t *testing.T) {
				c := signedWith(keys.pkcs8) // The harness verifies with the clean key.
				c.Call.Client = map[string]any{"secret": key}
				check(t, runner.Run(c))
			})
		}
		t.Run("a call's own key", func(t *testing.T) {
			check(t, runner.Run(signedWith(keys.pkcs8)))
			c := signedWith(other.pkcs8)
			c.Call.Client = map[string]any{"secret": keys.pkcs8}
			c.Call.Options = map[string]any{"appKey": appKey, "secret": other.pkcs8}
			check(t, runner.Run(c))
		})
		t.Run("an error doesn't show it", func(t *testing.T) {
			c := signedWith(bare(keys.pkcs8))
			c.Reply.Body = `{"error_response":{"code":"40002","msg":"` + bare(keys.pkcs8) + `"}}`
			c.Expect = harness.Expect{Error: &harness.ExpectedError{Code: new(harness.Text("40002"))}}
			check(t, runner.Run(c))
		})
		for name, key := range map[string]string{
			"a shared secret": secret, "a public key": keys.public, "a key that is cut short": bare(keys.pkcs8)[:800],
			"a key that is not base64": strings.Replace(keys.pkcs1, "\nMII", "\n!?", 1), "an elliptic key": curve,
		} {
			t.Run(name, func(t *testing.T) {
				c := signedWith(key)
				c.Expect = harness.Expect{Error: &harness.ExpectedError{Kind: "refused", Mentions: "RSA"}}
				check(t, runner.Run(c))
			})
		}
	})
}

// rsaCode matches the libraries that each language would sign with.
var rsaCode = map[string]*regexp.Regexp{
	"go":         regexp.MustCompile(`"crypto/(rsa|x509)"`),
	"java":       regexp.MustCompile(`SHA256withRSA|KeyFactory|PKCS8EncodedKeySpec`),
	"python":     regexp.MustCompile(`cryptography|pycryptodome|(import|from) (rsa|Crypto)\b`),
	"typescript": regexp.MustCompile(`createSign|createPrivateKey|RSASSA|node-forge`),
	"php":        regexp.MustCompile(`openssl_(sign|pkey)|ext-openssl|phpseclib`),
}

func TestOnlyAnSDKThatSignsWithRSAHasItsCode(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for _, name := range []string{"sop.yaml", "rop.yaml", "top.yaml", "jd.yaml", "home.yaml"} {
			product, err := workshop.Product(ownSpec(name), tools)
			check(t, err)
			var found []string
			check(t, filepath.WalkDir(product.SDK.Dir, func(path string, entry fs.DirEntry, err error) error {
				if err != nil || entry.IsDir() {
					return err
				}
				content, err := os.ReadFile(path)
				if match := rsaCode[tools.Language()].Find(content); match != nil {
					found = append(found, entry.Name()+": "+string(match))
				}
				return err
			}))
			if want := name == "sop.yaml"; (found != nil) != want {
				t.Errorf("the SDK of %s has %q; should it have code for RSA: %t", name, found, want)
			}
		}
	})
}
