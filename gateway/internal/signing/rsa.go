package signing

import (
	"crypto"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"regexp"
	"strings"

	rop "github.com/ropgen/ropgen/runtime/go"
)

var (
	// ErrPrivateKey is the fault of a private key where a public one belongs.
	ErrPrivateKey = errors.New("it is a private key, which only the partner should hold: give its public key, from openssl pkey -pubout")
	errNoKey      = errors.New("it is not an RSA public key: give PEM or bare base64, which in a file of secrets must be on one line")
	// notBase64 matches what surrounds a key as people save it: all up to PEM's first line and from its last, white space,
	// quotes, the escapes of JSON or a .env file, and a byte-order mark, which a file of secrets reads as Latin-1.
	notBase64 = regexp.MustCompile(`(?s)^.*?-----BEGIN[^-]*KEY-----|-----END.*|\\[nr]?|[\s"'\x{FEFF}]|ï»¿`)
)

// PublicKey reads an RSA key as PEM or bare base64. For a private key it returns the public half,
// and ErrPrivateKey.
func PublicKey(text string) (*rsa.PublicKey, error) {
	der, _ := base64.StdEncoding.DecodeString(notBase64.ReplaceAllString(text, ""))
	parsed, _ := x509.ParsePKIXPublicKey(der)
	if key, isRSA := parsed.(*rsa.PublicKey); isRSA {
		return key, nil
	}
	if key, err := x509.ParsePKCS1PublicKey(der); err == nil {
		return key, nil
	}
	if key, err := x509.ParsePKCS1PrivateKey(der); err == nil {
		return &key.PublicKey, ErrPrivateKey
	}
	parsed, _ = x509.ParsePKCS8PrivateKey(der)
	if key, isRSA := parsed.(*rsa.PrivateKey); isRSA {
		return &key.PublicKey, ErrPrivateKey
	}
	return nil, errNoKey
}

// VerifyRSA reports whether the bytes are the key's signature of the text.
func VerifyRSA(key *rsa.PublicKey, text string, signature []byte) bool {
	sum := sha256.Sum256([]byte(text))
	return rsa.VerifyPKCS1v15(key, crypto.SHA256, sum[:], signature) == nil
}

// Decode returns the bytes of a signature, or nil unless it is written exactly as the output is.
func Decode(output rop.Output, signature string) []byte {
	if output == rop.Base64 {
		if sum, _ := base64.StdEncoding.DecodeString(signature); base64.StdEncoding.EncodeToString(sum) == signature {
			return sum
		}
		return nil
	}
	inCase := strings.ToUpper
	if output == rop.LowerHex {
		inCase = strings.ToLower
	}
	if sum, err := hex.DecodeString(signature); err == nil && inCase(signature) == signature {
		return sum
	}
	return nil
}
