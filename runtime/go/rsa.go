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

// Only an SDK that uses RSA has this file, and with it these imports.
func init() { signRSA = signPKCS1v15 }

// notBase64 matches what surrounds a key as people save it: a byte-order mark, whatever comes before PEM's first
// line, that line and the last, white space, quotes, and the escapes of JSON or a .env file.
var notBase64 = regexp.MustCompile(`(?s)^.*?-----BEGIN[^-]*KEY-----|-----END.*|\\[nr]?|[\s"'\x{FEFF}]`)

func decodeKey(text string) []byte {
	der, _ := base64.StdEncoding.DecodeString(notBase64.ReplaceAllString(text, "")) // A key that is cut short fails to parse.
	return der
}

func signPKCS1v15(secret string, text []byte) ([]byte, error) {
	der := decodeKey(secret)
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
