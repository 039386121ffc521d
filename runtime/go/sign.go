package rop

import (
	"bytes"
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"hash"
	"slices"
	"strings"
)

// Param is a parameter as it is signed and sent, before any URL encoding.
type Param struct {
	Name  string
	Value string
}

// Signer holds the values, besides the parameters, that a signature's text or a request's path can include.
type Signer struct{ Method, Version, AppKey, Secret string }

// Sign is Profile.Sign with the default rules. It panics where that returns an error.
func Sign(digest Digest, secret string, params []Param) string {
	signature, err := SignatureRules{}.sign(digest, Signer{Secret: secret}, params)
	if err != nil {
		panic("rop: " + err.Error())
	}
	return signature
}

// Sign returns the signature of exactly the parameters given, which may be in any order. The caller
// leaves out the unsigned ones.
func (p Profile) Sign(by Signer, params []Param) (string, error) {
	return p.Signature.sign(p.Digest, by, params)
}

// SignedText returns the text that Sign hashes, which may hold the secret.
func (p Profile) SignedText(by Signer, params []Param) string {
	rules := p.Signature.resolved(p.Digest)
	return string(rules.expand(nil, rules.Text, &by, params))
}

var plainPath = lazyRegexp(`^(/[\w~-]+(\.[\w~-]+)*)*/?$`)

// Path returns what a call adds to the URL's path. It refuses one that could lead anywhere else.
func (p Profile) Path(by Signer) (string, error) {
	by.Method, by.Secret = strings.TrimPrefix(by.Method, "/"), ""
	path := string(p.Signature.expand(nil, p.Request.Path, &by, nil))
	if path != "" && !plainPath().MatchString(path) {
		return "", fmt.Errorf("its path %q is not words of ASCII letters, digits, _, - and ~ between single dots and slashes", path)
	}
	return path, nil
}

const plainPair = "{name}{value}"

// signRSA is nil unless the package has rsa.go, which only an SDK that signs with RSA does.
var signRSA func(secret string, text []byte) ([]byte, error)

var hmacs = map[Digest]func() hash.Hash{HMACMD5: md5.New, HMACSHA1: sha1.New, HMACSHA256: sha256.New}

func (s SignatureRules) sign(digest Digest, by Signer, params []Param) (_ string, err error) {
	s = s.resolved(digest)
	var buffer [512]byte
	var sum []byte
	// The text is cloned wherever it would escape, so that the buffer can stay on the stack.
	switch text := s.expand(buffer[:0], s.Text, &by, params); {
	case digest == SHA1:
		sum = Ptr(sha1.Sum(text))[:]
	case digest == MD5:
		sum = Ptr(md5.Sum(text))[:]
	case digest == SHA256:
		sum = Ptr(sha256.Sum256(text))[:]
	case hmacs[digest] != nil:
		mac := hmac.New(hmacs[digest], []byte(by.Secret))
		mac.Write(bytes.Clone(text))
		sum = mac.Sum(nil)
	case digest == RSASHA256 && signRSA != nil:
		sum, err = signRSA(by.Secret, bytes.Clone(text))
	default:
		err = fmt.Errorf("unknown digest %q", digest)
	}
	if s.Output == Base64 {
		return base64.StdEncoding.EncodeToString(sum), err
	}
	digits, alphabet := buffer[:0], "0123456789abcdef"
	if s.Output == UpperHex {
		alphabet = upperHexDigits
	}
	for _, b := range sum {
		digits = append(digits, alphabet[b>>4], alphabet[b&0xF])
	}
	return string(digits), err
}

// nextPlaceholder splits a template around its first {word}. The placeholder is empty if there is none.
func nextPlaceholder(template string) (before, placeholder, after string) {
	end := strings.IndexByte(template, '}') + 1
	if end == 0 {
		return template, "", ""
	}
	start := max(strings.LastIndexByte(template[:end], '{'), 0)
	return template[:start], template[start:end], template[end:]
}

// expand appends a template with its placeholders filled. It makes one pass, so no value is taken for a placeholder.
func (s *SignatureRules) expand(text []byte, template string, by *Signer, params []Param) []byte {
	for template != "" {
		var before, value string
		before, value, template = nextPlaceholder(template)
		switch text = append(text, before...); value {
		case "{secret}":
			value = by.Secret
		case "{pairs}":
			text, value = s.appendPairs(text, params), ""
		case "{method}":
			value = by.Method
		case "{method/}":
			value = strings.ReplaceAll(strings.TrimPrefix(by.Method, "/"), ".", "/")
		case "{methodIfPath}":
			if value = by.Method; !strings.Contains(value, "/") {
				value = ""
			}
		case "{version}":
			value = by.Version
		case "{appKey}":
			value = by.AppKey
		}
		text = append(text, value...)
	}
	return text
}

func (s *SignatureRules) appendPairs(text []byte, params []Param) []byte {
	var buffer [24]Param
	sorted := append(buffer[:0], params...)
	slices.SortStableFunc(sorted, func(a, b Param) int { return CompareNames(a.Name, b.Name) })
	for i, param := range sorted {
		if i > 0 {
			text = append(text, s.Join...)
		}
		if s.Pair == plainPair {
			text = append(append(text, param.Name...), param.Value...)
			continue
		}
		for rest := s.Pair; rest != ""; {
			var before, value string
			switch before, value, rest = nextPlaceholder(rest); value {
			case "{name}":
				value = param.Name
			case "{value}":
				value = param.Value
			}
			text = append(append(text, before...), value...)
		}
	}
	return text
}
