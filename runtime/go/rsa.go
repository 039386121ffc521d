package rop

import (
	"crypto"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"regexp"
)

// Only an SDK that signs with RSA has this file, and with it these imports.
func init() { signRSA = signPKCS1v15 }

var notBase64 = regexp.MustCompile(`-----[^-]*-----|\s`)

func signPKCS1v15(secret string, text []byte) ([]byte, error) {
	der, _ := base64.StdEncoding.DecodeString(notBase64.ReplaceAllString(secret, ""))
	key, err := x509.ParsePKCS1PrivateKey(der)
	if err != nil {
		parsed, _ := x509.ParsePKCS8PrivateKey(der)
		if key, _ = parsed.(*rsa.PrivateKey); key == nil {
			return nil, errors.New("the secret is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64")
		}
	}
	sum := sha256.Sum256(text)
	return rsa.SignPKCS1v15(nil, key, crypto.SHA256, sum[:])
}
