package signing

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"hash"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// This file has the steps of signing one by one, for the packages explain and guess, which vary each of them.

// maxMountDepth bounds the ways to part a path into a mount point and a method.
const maxMountDepth = 8

var hashes = map[rop.Digest]func() hash.Hash{
	rop.SHA1: sha1.New, rop.MD5: md5.New, rop.SHA256: sha256.New,
	rop.HMACSHA1: sha1.New, rop.HMACMD5: md5.New, rop.HMACSHA256: sha256.New, rop.RSASHA256: sha256.New,
}

// IsHMAC reports whether the secret is the digest's key.
func IsHMAC(digest rop.Digest) bool { return strings.HasPrefix(string(digest), "hmac-") }

// NewHash returns a digest's hash. For RSA that is the one whose sum is signed.
func NewHash(digest rop.Digest, secret string) hash.Hash {
	if IsHMAC(digest) {
		return hmac.New(hashes[digest], []byte(secret))
	}
	return hashes[digest]()
}

var pairPiece = regexp.MustCompile(`(?s)\{name\}|\{value\}|.`)

// Pairs joins parameters in the order given.
func Pairs(pair, join string, params form.Params) string {
	var text strings.Builder
	pieces := pairPiece.FindAllString(pair, -1)
	for i, param := range params {
		if i > 0 {
			text.WriteString(join)
		}
		for _, piece := range pieces {
			switch piece {
			case "{name}":
				piece = param.Name
			case "{value}":
				piece = param.Value
			}
			text.WriteString(piece)
		}
	}
	return text.String()
}

// Fill returns a signature's text with these pairs in it.
func Fill(text string, by rop.Signer, pairs string) string {
	if text == "" {
		return ""
	}
	return rop.Profile{Signature: rop.SignatureRules{Text: text, Pair: "{value}"}}.SignedText(by, []rop.Param{{Value: pairs}})
}

// Sorted returns parameters in the order of a signature.
func Sorted(params form.Params) form.Params {
	return slices.SortedStableFunc(slices.Values(params), func(a, b form.Param) int { return rop.CompareNames(a.Name, b.Name) })
}

// Ends returns the ends of a path that start at a slash, longest first.
func Ends(path string) (ends []string) {
	for i := len(path) - 2; i >= 0 && len(ends) < maxMountDepth; i-- {
		if path[i] == '/' && path[i+1] != '/' {
			ends = append(ends, path[i:])
		}
	}
	slices.Reverse(ends)
	return ends
}

var pathParts = strings.NewReplacer(
	`\{method\}`, `(?P<method>.+)`, `\{method/\}`, `(?P<slashed>.+)`, `\{version\}`, `(?P<version>[^/]*)`, `\{appKey\}`, `[^/]*`)

// Signers returns the method, version and app key that a call may have signed, with no secret. If only the path names
// the method and no spec knows it, there is one signer for each mount point that the path could have.
func (r Rule) Signers(path string, params form.Params) []rop.Signer {
	p := r.Profile
	by := rop.Signer{Method: params.Get(p.Params.Method), Version: params.Get(p.Params.Version), AppKey: params.Get(p.Params.AppKey)}
	if r.Method != nil {
		by.Method, by.Version = r.Method.Name, r.Method.Version
		return []rop.Signer{by}
	}
	if p.Params.Version == "" {
		by.Version = p.Version
	}
	template, err := regexp.Compile("^" + pathParts.Replace(regexp.QuoteMeta(p.Request.Path)) + "$")
	var signers []rop.Signer
	for _, end := range Ends(path) {
		if err != nil || !template.MatchString(end) {
			continue
		}
		signer := by
		for i, part := range template.FindStringSubmatch(end) {
			switch name := template.SubexpNames()[i]; {
			case name == "method" && by.Method == "":
				signer.Method = part
			case name == "slashed" && by.Method == "":
				signer.Method = strings.ReplaceAll(part, "/", ".")
			case name == "version" && p.Params.Version == "":
				signer.Version = part
			}
		}
		signers = append(signers, signer)
	}
	if len(signers) == 0 {
		return []rop.Signer{by}
	}
	return slices.Compact(signers)
}
