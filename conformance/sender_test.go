package conformance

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
	"encoding/json"
	"encoding/pem"
	"hash"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf16"

	"github.com/ropgen/ropgen/conformance/harness"
)

// This file signs notifications with no code of the runtime's or of ropgen trigger's, so that their mistakes can't hide.

const (
	formType        = "application/x-www-form-urlencoded; charset=utf-8"
	notificationURL = "https://partner.example/notifications"
)

var platformKeys = sync.OnceValue(newRSAKeys)

type pair = [2]string

// message is a notification before it is encoded.
type message struct {
	query, form, listed, headers []pair
	body, path                   string
}

var presetRules = map[string]harness.WebhookRules{
	"notify.yaml": {Sign: "sign", Form: true, Digest: "rsa-sha256", Text: "{pairs}", Pair: "{name}={value}", Join: "&", Output: "base64", Unsigned: []string{"sign_type"}},
	"top.yaml":    {Sign: "sign", Query: true, Form: true, HeaderList: "top-sign-list", Digest: "md5", Text: "{secret}{pairs}{body}{secret}", Pair: "{name}{value}", Output: "HEX"},
	"douyin.yaml": {Sign: "header:event-sign", Digest: "md5", Text: "{appKey}{body}{secret}", Output: "hex"},
	"lazada.yaml": {Sign: "header:Authorization", Digest: "hmac-sha256", Text: "{appKey}{body}", Output: "hex"},
}

func isSignedPair(rules harness.WebhookRules, p pair) bool {
	isSkipped := rules.Blank == "skip" && strings.Trim(p[1], " \t\n") == "" || rules.Blank == "empty" && p[1] == ""
	return strings.Contains(rules.Text, "{pairs}") && !isSkipped && !slices.Contains(rules.Unsigned, p[0])
}

func (m message) url() string {
	return strings.TrimSuffix(notificationURL+m.path+"?"+encodePairs(m.query), "?")
}

func (m message) signature(rules harness.WebhookRules) string {
	pairs := slices.Concat(m.form, m.listed)
	if rules.Query {
		pairs = append(pairs, m.query...)
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return slices.Compare(utf16.Encode([]rune(a[0])), utf16.Encode([]rune(b[0]))) })
	var written []string
	var method string
	for _, p := range pairs {
		if isSignedPair(rules, p) {
			written = append(written, strings.NewReplacer("{name}", p[0], "{value}", p[1]).Replace(rules.Pair))
		}
		if p[0] == rules.Type {
			method = p[1]
		}
	}
	text := strings.NewReplacer(
		"{secret}", secret, "{appKey}", appKey, "{pairs}", strings.Join(written, rules.Join), "{body}", m.body, "{url}", m.url(), "{method}", method,
	).Replace(rules.Text)
	sum := digestOf(rules.Digest, text)
	return map[string]string{
		"base64": base64.StdEncoding.EncodeToString(sum), "hex": hex.EncodeToString(sum), "HEX": strings.ToUpper(hex.EncodeToString(sum)),
	}[rules.Output]
}

func digestOf(digest, text string) []byte {
	kind, algorithm, isKeyed := strings.Cut(digest, "-")
	newHash := map[string]func() hash.Hash{"md5": md5.New, "sha1": sha1.New, "sha256": sha256.New}[cmp.Or(algorithm, kind)]
	h := newHash()
	if isKeyed && kind == "hmac" {
		h = hmac.New(newHash, []byte(secret))
	}
	h.Write([]byte(text))
	if kind != "rsa" {
		return h.Sum(nil)
	}
	block, _ := pem.Decode([]byte(platformKeys().pkcs1))
	return must(rsa.SignPKCS1v15(nil, must(x509.ParsePKCS1PrivateKey(block.Bytes)), crypto.SHA256, h.Sum(nil)))
}

func encodePairs(pairs []pair) string {
	encoded := make([]string, len(pairs))
	for i, p := range pairs {
		encoded[i] = url.QueryEscape(p[0]) + "=" + url.QueryEscape(p[1])
	}
	return strings.Join(encoded, "&")
}

func (m message) signed(rules harness.WebhookRules) harness.Notification {
	return m.withSignature(rules, m.signature(rules))
}

func (m message) withSignature(rules harness.WebhookRules, signature string) harness.Notification {
	n := harness.Notification{Config: harness.WebhookConfig{AppKey: appKey, Secret: secret}, Headers: slices.Clone(m.headers)}
	if rules.Digest == "rsa-sha256" {
		n.Config = harness.WebhookConfig{AppKey: appKey, PublicKey: platformKeys().public}
	}
	switch name, inHeader := strings.CutPrefix(rules.Sign, "header:"); {
	case inHeader:
		n.Headers = append(n.Headers, pair{name, signature})
	case rules.Query:
		m.query = append(slices.Clip(m.query), pair{name, signature})
	default:
		m.form = append(slices.Clip(m.form), pair{name, signature})
	}
	var names []string
	for _, header := range m.listed {
		if names = append(names, header[0]); header[1] != "" {
			n.Headers = append(n.Headers, pair{header[0], url.QueryEscape(header[1])})
		}
	}
	if names != nil {
		n.Headers = append(n.Headers, pair{rules.HeaderList, strings.Join(names, ",")})
	}
	if n.URL, n.Body = m.url(), []byte(m.body); m.form != nil {
		n.Headers, n.Body = append(n.Headers, pair{"Content-Type", formType}), []byte(encodePairs(m.form))
	}
	return n
}

func asJSON(value any) string { return string(must(json.Marshal(value))) }

// accept returns what an SDK makes of a notification that it must not refuse.
func accept(t *testing.T, runner *harness.Runner, spec string, n harness.Notification) harness.Answer {
	t.Helper()
	answer, err := runner.Parse(ownSpec(spec), n)
	check(t, err)
	if answer.Error != nil {
		t.Fatalf("got %s\nfor %s", answer.Error, describeNotification(n))
	}
	if strings.Contains(asJSON(answer.Printed), secret) {
		t.Errorf("the receiver shows its secret when it is printed: %v", answer.Printed)
	}
	return answer
}

func refuse(t *testing.T, runner *harness.Runner, spec string, n harness.Notification, kind, mentions string) {
	t.Helper()
	answer, err := runner.Parse(ownSpec(spec), n)
	check(t, err)
	switch failure := answer.Error; {
	case failure == nil:
		t.Fatalf("got the events %s\nfor %s", asJSON(answer.Events), describeNotification(n))
	case failure.Kind != kind || !strings.Contains(failure.Text, mentions):
		t.Errorf("got %s, want a %s error that mentions %q", failure, kind, mentions)
	case n.Config.Secret != "" && strings.Contains(failure.Text, n.Config.Secret):
		t.Errorf("the error shows the secret: %s", failure)
	}
}

func describeNotification(n harness.Notification) string {
	return strings.Join([]string{n.URL, asJSON(n.Headers), string(n.Body[:min(len(n.Body), 1000)]), asJSON(n.Rules)}, "\n")
}

func sameEvents(t *testing.T, got []harness.Event, want ...harness.Event) {
	t.Helper()
	if len(got)+len(want) > 0 && asJSON(got) != asJSON(want) {
		t.Errorf("got the events\n%s, want\n%s", asJSON(got), asJSON(want))
	}
}
