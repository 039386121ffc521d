package harness

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"fmt"
	"hash"
	"maps"
	"slices"
	"strings"
	"unicode/utf16"
)

var hashes = map[string]func() hash.Hash{"sha1": sha1.New, "md5": md5.New, "sha256": sha256.New}

// sign returns the signature of all the parameters but the unsigned ones.
func sign(digest, secret string, params map[string]string, unsigned []string) string {
	var text strings.Builder
	for _, name := range slices.SortedFunc(maps.Keys(params), compareUTF16) {
		if !slices.Contains(unsigned, name) {
			text.WriteString(name + params[name])
		}
	}
	hashName, keyed := strings.CutPrefix(digest, "hmac-")
	hasher, message := hashes[hashName](), secret+text.String()+secret
	if keyed {
		hasher, message = hmac.New(hashes[hashName], []byte(secret)), text.String()
	}
	hasher.Write([]byte(message))
	return fmt.Sprintf("%X", hasher.Sum(nil))
}

func compareUTF16(a, b string) int {
	return slices.Compare(utf16.Encode([]rune(a)), utf16.Encode([]rune(b)))
}
