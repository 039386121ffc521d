package rop

import (
	"cmp"
	"crypto/subtle"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"
)

// notification is a request from the platform. Once it is authenticated, its pairs and body hold only what was signed.
type notification struct {
	url, body string
	header    http.Header
	// pairs is an object of strings, so that it can be read as data.
	pairs node
}

// verifier reports whether a signature is right for a text.
type verifier func(text, signature string) bool

// newRSAVerifier is nil unless the package has webhooks_rsa.go.
var newRSAVerifier func(publicKey string, output Output) (verifier, error)

var errNotUTF8 = errors.New("it is not correctly encoded UTF-8")

func (w *Webhooks) signs(placeholder string) bool {
	return strings.Contains(w.rules.Signature.Text, placeholder)
}

// authenticate checks the signature, and removes from the message whatever that doesn't cover.
func (w *Webhooks) authenticate(message *notification) error {
	if err := w.collectPairs(message); err != nil {
		return err
	}
	if !w.signs("{body}") {
		message.body = ""
	}
	if !utf8.ValidString(message.body) {
		return errNotUTF8
	}
	signature := message.find(w.rules.Sign, &node{}).text
	if signature == "" {
		return fmt.Errorf("it has no signature at %s", w.rules.Sign)
	}
	// Alipay leaves sign_type out of some signatures and not of others, so the unsigned names are tried both ways.
	received := message.pairs.children
	for _, unsigned := range slices.Compact([]string{w.rules.Signature.Unsigned, ""}) {
		message.pairs.children = slices.DeleteFunc(slices.Clone(received), func(pair node) bool {
			return isListed(unsigned, pair.name) || !w.signsPair(pair)
		})
		if w.verify(w.signedText(message), signature) {
			return nil
		}
	}
	return errors.New("its signature is wrong: check the key, and that the body and the query are passed on exactly as they came")
}

func (w *Webhooks) signsPair(pair node) bool {
	isSkipped := w.rules.Blank == "skip" && IsBlank(pair.text) || w.rules.Blank == "empty" && pair.text == ""
	return w.signs("{pairs}") && pair.name != w.rules.Sign && pair.name != "" && !isSkipped
}

func (w *Webhooks) collectPairs(message *notification) (err error) {
	message.pairs.kind = nodeObject
	if _, query, _ := strings.Cut(message.url, "?"); w.rules.Query {
		err = appendPairs(&message.pairs, query)
	}
	if w.rules.Form && strings.HasPrefix(strings.ToLower(message.headerValue("Content-Type")), "application/x-www-form-urlencoded") {
		err = cmp.Or(err, appendPairs(&message.pairs, message.body))
		message.body = ""
	}
	for _, name := range strings.FieldsFunc(message.headerValue(w.rules.HeaderList), func(r rune) bool { return r == ',' || r == ' ' }) {
		err = cmp.Or(err, appendPair(&message.pairs, name, message.headerValue(name)))
	}
	return cmp.Or(err, checkRepeats(&message.pairs))
}

// appendPairs reads a query or a form. url.ParseQuery would refuse a semicolon, which a sender need not escape.
func appendPairs(pairs *node, encoded string) error {
	for _, pair := range strings.FieldsFunc(encoded, func(r rune) bool { return r == '&' }) {
		name, value, _ := strings.Cut(pair, "=")
		if err := appendPair(pairs, name, value); err != nil {
			return err
		}
	}
	return nil
}

func appendPair(pairs *node, encodedName, encodedValue string) error {
	name, nameErr := url.QueryUnescape(encodedName)
	value, valueErr := url.QueryUnescape(encodedValue)
	if nameErr != nil || valueErr != nil || !utf8.ValidString(name) || !utf8.ValidString(value) {
		return errNotUTF8
	}
	pairs.children = append(pairs.children, node{kind: nodeString, name: name, text: value})
	return nil
}

// checkRepeats refuses an object that has a name twice, at any depth, since another reader might take the other value.
func checkRepeats(n *node) error {
	seen := map[string]bool{}
	for i := range n.children {
		child := &n.children[i]
		if n.kind == nodeObject && seen[child.name] {
			return fmt.Errorf("the name %.40q is repeated", child.name)
		}
		seen[child.name] = true
		if err := checkRepeats(child); err != nil {
			return err
		}
	}
	return nil
}

// headerValue joins the values of a repeated header, as a proxy may, so that none of them passes for the only one.
func (m *notification) headerValue(name string) string {
	return strings.Join(m.header.Values(name), ", ")
}

// find returns the value at a place, or a null. The item is one event's part of the body.
func (m *notification) find(place string, item *node) *node {
	if name, isHeader := strings.CutPrefix(place, "header:"); isHeader {
		return &node{kind: nodeString, text: m.headerValue(name)}
	}
	if place == "" {
		return &node{}
	}
	for _, key := range strings.Split(place, ".") {
		item = cmp.Or(item.child(key), &node{})
	}
	return cmp.Or(m.pairs.child(place), item)
}

// signedText fills the template in one pass, so that nothing in the body is taken for a placeholder.
func (w *Webhooks) signedText(message *notification) string {
	params := make([]Param, len(message.pairs.children))
	for i, pair := range message.pairs.children {
		params[i] = Param{pair.name, pair.text}
	}
	by := Signer{Method: message.find(w.rules.Type, &node{}).text, AppKey: w.appKey, Secret: w.secret()}
	var text []byte
	for rest := w.rules.Signature.Text; rest != ""; {
		var before, placeholder string
		before, placeholder, rest = nextPlaceholder(rest)
		switch text = append(text, before...); placeholder {
		case "{body}":
			text = append(text, message.body...)
		case "{url}":
			text = append(text, message.url...)
		default:
			text = w.rules.Signature.expand(text, placeholder, &by, params)
		}
	}
	return string(text)
}

func (w *Webhooks) verifyWithSecret(text, signature string) bool {
	// Under these rules, the signer hashes exactly the value of its one parameter.
	verbatim := SignatureRules{Text: "{pairs}", Pair: "{value}", Output: w.rules.Signature.Output}
	right, err := verbatim.sign(w.rules.Digest, Signer{Secret: w.secret()}, []Param{{Value: text}})
	return err == nil && subtle.ConstantTimeCompare([]byte(signature), []byte(right)) == 1
}
