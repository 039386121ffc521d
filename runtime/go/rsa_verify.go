package rop

import (
	"crypto"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"os"
	"slices"
	"strings"
)

// Only an SDK that uses RSA has this file.

// WithSignedReplies says that the platform signs its replies in a member of this name, and takes its key from
// ROP_PLATFORM_KEY. A generated client gives this itself. Unless a key is required, no reply is checked until there is one.
func WithSignedReplies(member string, requireKey bool) Option {
	return func(s *settings) {
		s.replySign = member
		if key := os.Getenv("ROP_PLATFORM_KEY"); key != "" || requireKey {
			WithPlatformKey(key)(s)
		}
	}
}

// WithPlatformKey sets the platform's RSA public key, in place of ROP_PLATFORM_KEY. A reply is then a success only if
// this key signed it. The key is PEM or bare base64, and an empty one is refused.
func WithPlatformKey(publicKey string) Option {
	key, err := parsePlatformKey(publicKey)
	return func(s *settings) {
		s.badPlatformKey = err
		if s.replySign == "" {
			s.badPlatformKey = errors.New("there is a platform key, but this platform signs no replies")
		}
		s.parseSignedReply = func(c *call, content string) (*node, error) { return c.verifiedReply(key, content) }
	}
}

func parsePlatformKey(text string) (*rsa.PublicKey, error) {
	if text == "" {
		return nil, errors.New("there is no platform key: give the platform's RSA public key, or set ROP_PLATFORM_KEY")
	}
	der := decodeKey(text)
	key, err := x509.ParsePKCS1PublicKey(der)
	if err != nil {
		parsed, _ := x509.ParsePKIXPublicKey(der)
		if key, _ = parsed.(*rsa.PublicKey); key == nil {
			return nil, errors.New("the platform key is not an RSA public key: give PEM or bare base64, and not a private key or a certificate")
		}
	}
	return key, nil
}

func verifyPKCS1v15(key *rsa.PublicKey, text, signature string, output Output) bool {
	decode := hex.DecodeString
	if output == Base64 {
		decode = base64.StdEncoding.DecodeString
	}
	decoded, err := decode(signature)
	sum := sha256.Sum256([]byte(text))
	return err == nil && rsa.VerifyPKCS1v15(key, crypto.SHA256, sum[:], decoded) == nil
}

// verifiedReply is parseReply for a client that has the platform's key. It returns what was signed, or else an unsigned failure.
func (c *call) verifiedReply(key *rsa.PublicKey, content string) (*node, error) {
	c.isReplyVerified = false
	root, err := parseReply(content, c.header.Get("Content-Type"))
	if errors.Is(err, errEmpty) {
		root = &node{kind: nodeNull} // A method with no result must not take an empty reply for a success.
	} else if err != nil {
		return nil, err
	}
	if root.kind != nodeObject || root.childText(c.replySign) == "" {
		// A gateway can't sign every failure, such as that of an unknown app. To refuse those would hide their cause.
		if c.findFailure(root) != nil {
			return root, nil //nolint:nilerr // The caller reads the failure from the root.
		}
		return nil, errors.New("it has no signature")
	}
	written := membersAsWritten(content)
	if len(written) < len(root.children) {
		return nil, errors.New("a name in it is repeated, so its signature may be for another copy")
	}
	holder, signed := c.locate(root, c.Reply.Error, nil)
	if holder != root || signed == nil || signed.kind == nodeNull {
		holder, signed = c.locate(root, c.Reply.Result, nil)
	}
	if holder != root || signed == nil || !verifyPKCS1v15(key, written[signed.name], root.childText(c.replySign), c.Signature.Output) {
		return nil, errors.New("its signature is wrong: check that the platform key is the platform's, and not this app's own")
	}
	c.isReplyVerified = true
	// Nothing else is signed, so nothing else is read, but for a request id to quote in an error.
	kept := append(strings.Split(c.Reply.RequestID, "|"), signed.name)
	root.children = slices.DeleteFunc(root.children, func(member node) bool { return !slices.Contains(kept, member.name) })
	return root, nil
}

// membersAsWritten returns the text of each value in a valid JSON object, by its name.
func membersAsWritten(content string) map[string]string {
	members := map[string]string{}
	p := jsonParser{text: content, at: strings.IndexByte(content, '{')}
	for p.take('{') || p.take(',') {
		name := p.value(0).text
		p.skipSpace()
		p.take(':')
		p.skipSpace()
		start := p.at
		p.value(0)
		members[name] = content[start:p.at]
		p.skipSpace()
	}
	return members
}
