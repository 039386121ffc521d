package rop

import (
	"cmp"
	"slices"
	"strings"
)

// In these rules a list is one string with spaces between its items, so that profiles can be compared with ==.

// SignatureRules say what is hashed, and how the hash is written. Each has a default.
type SignatureRules struct {
	// Text may hold {secret}, {pairs}, {methodIfPath}, and what RequestRules.Path may.
	Text string
	// Pair is one parameter, with {name} and {value}, and Join stands between two.
	Pair, Join string
	Output     Output
	// Unsigned lists the names that no call signs.
	Unsigned string
	// SignsBlank tells the serving side that blank values are signed where others send them, despite OmitBlank.
	SignsBlank bool
}

// Output is how a signature is written.
type Output string

// The ways to write a signature.
const (
	UpperHex Output = "HEX"
	LowerHex Output = "hex"
	Base64   Output = "base64"
)

// RequestRules say where a call's parameters go.
type RequestRules struct {
	// Path is added to the URL's, and may hold {method}, {method/}, {version} and {appKey}.
	Path string
	// Pack names the parameter that holds all business parameters but uploads, as one JSON object.
	Pack string
	// Unpacked lists the business parameters that go beside the pack, with the system parameters.
	Unpacked string
	// PackEncoded URL-encodes that JSON before it is signed.
	PackEncoded bool
	Body        Body
	// ListsAsJSON sends a list of scalars as JSON, and not joined by commas.
	ListsAsJSON bool
}

// Packs reports whether a business parameter of this name goes inside the pack, unless it is an upload.
func (r RequestRules) Packs(name string) bool { return r.Pack != "" && !isListed(r.Unpacked, name) }

// Body is what the body of a POST holds.
type Body string

// A body is a form, one JSON object of the parameters, or the packed JSON itself.
const (
	FormBody Body = "form"
	JSONBody Body = "json"
	PackBody Body = "pack"
)

// ReplyRules say where a reply has its result or its failure. A path is keys joined by dots, in which * matches any text.
type ReplyRules struct {
	// Result is a path, or empty for the whole reply. Error is the path of an object whose presence means failure.
	Result, Error string
	// Status is the path of a value that is in the list OK unless the call failed. OK lists an empty value as "".
	Status, OK string
	// OKIfPresent has further statuses, which a reply may lack. It is a query of paths and their lists: "code=0+200&success=true".
	OKIfPresent string
	// These are the keys of a failure's parts, in the error object or else beside the status.
	// Each may have alternatives, of which the first with any text is used: "msg|message".
	Code, Message, SubCode, SubMessage, RequestID string
	// WrappedLists means that a list may come inside a wrapper of any name.
	WrappedLists bool
	// RopErrors recognises the forms in which Rop writes a failure.
	RopErrors bool
}

// CodeRules list the codes that the client acts on. A * matches any text, and a pattern that is not all
// digits matches sub-codes too.
type CodeRules struct {
	// NotRun means that the method did not run, so any call is retried. Transient means that it may have, so only an idempotent one is.
	NotRun, Transient string
	// Session means that the session is missing or has expired, and RateLimit that there were too many calls.
	Session, RateLimit string
}

// Resolved returns the profile with every default filled in.
func (p Profile) Resolved() Profile {
	// Enveloped picks the rules for replies and codes, unless the caller has written some of its own.
	bare, enveloped := RopProfile(), TopProfile()
	for _, stock := range [...]Profile{{}, bare, enveloped} {
		if p.Reply == stock.Reply && p.Codes == stock.Codes {
			p.Reply, p.Codes = bare.Reply, bare.Codes
			if p.Enveloped {
				p.Reply, p.Codes = enveloped.Reply, enveloped.Codes
			}
			break
		}
	}
	if p.Request.Pack != "" || p.Request.Body == JSONBody {
		p.NestedAsJSON, p.Request.ListsAsJSON = true, true
	}
	p.Signature, p.Request.Body = p.Signature.resolved(p.Digest), cmp.Or(p.Request.Body, FormBody)
	return p
}

func (s SignatureRules) resolved(digest Digest) SignatureRules {
	// An HMAC or RSA takes the secret as its key, so its text needs none. Only their names have a hyphen.
	if s.Text == "" && strings.Contains(string(digest), "-") {
		s.Text = "{pairs}"
	}
	s.Text, s.Pair, s.Output = cmp.Or(s.Text, "{secret}{pairs}{secret}"), cmp.Or(s.Pair, plainPair), cmp.Or(s.Output, UpperHex)
	return s
}

func isListed(list, text string) bool {
	return list != "" && slices.Contains(strings.Fields(list), text)
}

// matches reports whether text fits a pattern, in which * stands for any text.
func matches(pattern, text string) bool {
	start, rest, wild := strings.Cut(pattern, "*")
	if !wild {
		return pattern == text
	}
	text, ok := strings.CutPrefix(text, start)
	for ok {
		var piece string
		if piece, rest, wild = strings.Cut(rest, "*"); !wild {
			return strings.HasSuffix(text, piece)
		}
		_, text, ok = strings.Cut(text, piece)
	}
	return false
}
