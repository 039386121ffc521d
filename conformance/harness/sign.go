package harness

import (
	"cmp"
	"crypto"
	"crypto/hmac"
	"crypto/md5"
	"crypto/rsa"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"encoding/pem"
	"errors"
	"fmt"
	"hash"
	"maps"
	"slices"
	"strings"
	"unicode/utf16"
)

var hashes = map[string]func() hash.Hash{"sha1": sha1.New, "md5": md5.New, "sha256": sha256.New}

const rsaDigest = "rsa-sha256"

// signer is a gateway's rules for signatures, where empty means the default, and the call that they are applied to.
type signer struct {
	Digest, Text, Pair, Join, Output string
	Method, Version, AppKey, Secret  string
}

// fill replaces a template's placeholders in one pass, so that no value is taken for one.
func (s signer) fill(template string, more ...string) string {
	ifPath := ""
	if strings.Contains(s.Method, "/") {
		ifPath = s.Method
	}
	return strings.NewReplacer(append(more,
		"{method}", s.Method, "{method/}", strings.ReplaceAll(strings.TrimPrefix(s.Method, "/"), ".", "/"),
		"{methodIfPath}", ifPath, "{version}", s.Version, "{appKey}", s.AppKey)...).Replace(template)
}

// text returns what is hashed: all the parameters but the unsigned ones.
func (s signer) text(params map[string]string, unsigned []string) []byte {
	var pairs []string
	for _, name := range slices.SortedFunc(maps.Keys(params), compareUTF16) {
		if !slices.Contains(unsigned, name) {
			pairs = append(pairs, strings.NewReplacer("{name}", name, "{value}", params[name]).Replace(cmp.Or(s.Pair, "{name}{value}")))
		}
	}
	usual := "{pairs}"
	if hashes[s.Digest] != nil {
		usual = "{secret}{pairs}{secret}"
	}
	return []byte(s.fill(cmp.Or(s.Text, usual), "{secret}", s.Secret, "{pairs}", strings.Join(pairs, s.Join)))
}

// sign returns the signature by any digest but RSA, which verify checks.
func (s signer) sign(params map[string]string, unsigned []string) string {
	hashName, keyed := strings.CutPrefix(s.Digest, "hmac-")
	hasher := hashes[hashName]()
	if keyed {
		hasher = hmac.New(hashes[hashName], []byte(s.Secret))
	}
	hasher.Write(s.text(params, unsigned))
	return s.write(hasher.Sum(nil))
}

func (s signer) write(sum []byte) string {
	switch s.Output {
	case "base64":
		return base64.StdEncoding.EncodeToString(sum)
	case "hex":
		return fmt.Sprintf("%x", sum)
	default:
		return fmt.Sprintf("%X", sum)
	}
}

// verify checks a signature to the letter. For RSA, Secret may be either key of the pair.
func (s signer) verify(signature string, params map[string]string, unsigned []string) error {
	if s.Digest != rsaDigest {
		if right := s.sign(params, unsigned); signature != right {
			return fmt.Errorf("sign is %s, but the parameters received give %s, leaving out %q", signature, right, unsigned)
		}
		return nil
	}
	key, err := publicKeyOf(s.Secret)
	if err != nil {
		return err
	}
	decoded, _ := hex.DecodeString(signature)
	if s.Output == "base64" {
		decoded, _ = base64.StdEncoding.DecodeString(signature)
	}
	text := s.text(params, unsigned)
	sum := sha256.Sum256(text)
	if s.write(decoded) != signature || rsa.VerifyPKCS1v15(key, crypto.SHA256, sum[:], decoded) != nil {
		return fmt.Errorf("sign is %s, but the parameters received give the text %s, of which that is no signature", signature, show(string(text)))
	}
	return nil
}

func publicKeyOf(key string) (*rsa.PublicKey, error) {
	der, _ := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(key), ""))
	if block, _ := pem.Decode([]byte(strings.TrimSpace(key))); block != nil {
		der = block.Bytes
	}
	pkcs8, _ := x509.ParsePKCS8PrivateKey(der)
	pkix, _ := x509.ParsePKIXPublicKey(der)
	if private, err := x509.ParsePKCS1PrivateKey(der); err == nil {
		return &private.PublicKey, nil
	} else if private, isRSA := pkcs8.(*rsa.PrivateKey); isRSA {
		return &private.PublicKey, nil
	} else if public, isRSA := pkix.(*rsa.PublicKey); isRSA {
		return public, nil
	}
	return nil, errors.New("a call was signed, though the secret is no RSA key")
}

// piecesOf cuts up a key, since an error that showed only a line of it would give that much away.
func piecesOf(key string) (pieces []string) {
	const size = 24
	for _, line := range strings.Fields(key) {
		for ; len(line) >= size && !strings.Contains(line, "-"); line = line[size:] {
			pieces = append(pieces, line[:size])
		}
	}
	return pieces
}

func compareUTF16(a, b string) int {
	return slices.Compare(utf16.Encode([]rune(a)), utf16.Encode([]rune(b)))
}
