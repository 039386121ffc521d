package rop

import (
	"bytes"
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"hash"
	"slices"
	"strconv"
)

// Param is a parameter as it is signed and sent, before any URL encoding.
type Param struct {
	Name  string
	Value string
}

// Sign returns the signature of exactly the parameters given, which may be in any order. The caller
// leaves out the unsigned ones. Sign panics if digest is not one of this package's constants.
func Sign(digest Digest, secret string, params []Param) string {
	var room [512]byte
	text := append(room[:0], secret...)
	text = appendSorted(text, params)
	switch digest {
	case SHA1:
		sum := sha1.Sum(append(text, secret...))
		return upperHex(sum[:])
	case MD5:
		sum := md5.Sum(append(text, secret...))
		return upperHex(sum[:])
	case SHA256:
		sum := sha256.Sum256(append(text, secret...))
		return upperHex(sum[:])
	case HMACMD5:
		return signHMAC(md5.New, secret, text[len(secret):])
	case HMACSHA256:
		return signHMAC(sha256.New, secret, text[len(secret):])
	default:
		panic("rop: unknown digest " + strconv.Quote(string(digest)))
	}
}

func signHMAC(newHash func() hash.Hash, secret string, text []byte) string {
	mac := hmac.New(newHash, []byte(secret))
	mac.Write(bytes.Clone(text)) // The copy lets Sign keep its buffer on the stack.
	return upperHex(mac.Sum(nil))
}

func appendSorted(text []byte, params []Param) []byte {
	const few = 24
	if len(params) > few {
		params = slices.Clone(params)
		slices.SortStableFunc(params, func(a, b Param) int { return CompareNames(a.Name, b.Name) })
		for _, param := range params {
			text = append(append(text, param.Name...), param.Value...)
		}
		return text
	}
	// An insertion sort of indexes is the quickest way to order a usual call.
	var order [few]uint8
	for i := range params {
		at := i
		for ; at > 0 && CompareNames(params[order[at-1]].Name, params[i].Name) > 0; at-- {
			order[at] = order[at-1]
		}
		order[at] = uint8(i)
	}
	for _, i := range order[:len(params)] {
		text = append(append(text, params[i].Name...), params[i].Value...)
	}
	return text
}

const upperHexDigits = "0123456789ABCDEF"

func upperHex(sum []byte) string {
	var digits [2 * sha256.Size]byte
	for i, b := range sum {
		digits[2*i], digits[2*i+1] = upperHexDigits[b>>4], upperHexDigits[b&0xF]
	}
	return string(digits[:2*len(sum)])
}

// CompareNames orders names by UTF-16 code unit, as Java does. The result is negative if a comes
// first, positive if b does, and zero if they are equal.
func CompareNames(a, b string) int {
	for i := 0; i < len(a) && i < len(b); i++ {
		if a[i] != b[i] {
			return utf16Rank(a[i]) - utf16Rank(b[i])
		}
	}
	return len(a) - len(b)
}

// utf16Rank moves the UTF-8 lead bytes of U+E000 to U+FFFF past those of the characters that UTF-16
// writes as surrogates. The two encodings agree on the order of everything else.
func utf16Rank(b byte) int {
	if b&0xFE == 0xEE {
		return int(b) + 0x100
	}
	return int(b)
}

// IsBlank reports whether text is empty or holds only what Java calls white space.
func IsBlank(text string) bool {
	for _, r := range text {
		if !isJavaSpace(r) {
			return false
		}
	}
	return true
}

func isJavaSpace(r rune) bool {
	if r <= ' ' {
		return '\t' <= r && r <= '\r' || r >= 0x1C
	}
	return r == 0x1680 || 0x2000 <= r && r <= 0x200A && r != 0x2007 ||
		r == 0x2028 || r == 0x2029 || r == 0x205F || r == 0x3000
}
