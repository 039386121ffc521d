package conformance

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// randomSender makes up settings, and a message under them with the events that it holds.
type randomSender struct {
	*rand.Rand
	rules harness.WebhookRules
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func newRandomSender(r *rand.Rand) randomSender {
	rules := harness.WebhookRules{
		Sign: "header:X-Sign", Digest: oneOf(r, "md5", "sha1", "sha256", "hmac-md5", "hmac-sha1", "hmac-sha256", "rsa-sha256"),
		Pair: oneOf(r, "{name}{value}", "{name}={value}", "{value}<{name}>"), Join: oneOf(r, "", "&", "\n"), Output: oneOf(r, "HEX", "hex", "base64"),
		Blank: oneOf(r, "sign", "skip", "empty"), Unsigned: oneOf(r, []string{}, []string{"trace", "hop"}),
		Type: "kind", ID: oneOf(r, "", "id"), Time: oneOf(r, "", "at"), AppKey: oneOf(r, "", "app"),
	}
	pieces := oneOf(r, []string{"{pairs}"}, []string{"{body}"}, []string{"{pairs}", "{body}"})
	if hasPairs := pieces[0] == "{pairs}"; hasPairs {
		rules.Query = len(pieces) == 2 || r.IntN(2) == 0
		rules.Form, rules.HeaderList = !rules.Query || r.IntN(2) == 0, oneOf(r, "", "X-Signed")
		rules.Sign, pieces = oneOf(r, rules.Sign, "sig"), append(pieces, oneOf(r, "", "{method}"))
	} else {
		rules.Type, rules.Data = oneOf(r, "kind", "meta.kind", "header:X-Kind", ""), oneOf(r, "", "data", "meta.data")
		// The query may be read only to find the signature.
		rules.Query = r.IntN(3) == 0
		rules.Sign = map[bool]string{false: rules.Sign, true: "sig"}[rules.Query]
	}
	if rules.Type == "" {
		rules.DefaultType = "only"
	}
	if rules.Sign != "sig" || !rules.Query {
		pieces = append(pieces, oneOf(r, "", "{url}"))
	}
	if pieces = append(pieces, oneOf(r, "", "{appKey}"), oneOf(r, "", "|", "签")); !strings.Contains(rules.Digest, "-") {
		pieces = append(pieces, "{secret}")
	}
	r.Shuffle(len(pieces), func(i, j int) { pieces[i], pieces[j] = pieces[j], pieces[i] })
	rules.Text = strings.Join(pieces, "")
	return randomSender{r, rules}
}

func (s randomSender) signs(placeholder string) bool {
	return strings.Contains(s.rules.Text, placeholder)
}

func (s randomSender) text() (text string) {
	for range s.IntN(4) {
		text += oneOf(s.Rand, "a", "Z", "007", " ", "\t", "\n", "+", "%41", "&", "=", `"`, `\`, "茶", "😀", "\uFF5E", "{body}", "{secret}", "$0", "<")
	}
	return text
}

// event returns an event with no data, and the pairs that say so.
func (s randomSender) event() (event harness.Event, parts []pair) {
	event.Type = "only"
	if s.rules.Type != "" {
		event.Type = "t" + strconv.Itoa(s.IntN(100))
		parts = append(parts, pair{s.rules.Type, event.Type})
	}
	if s.rules.ID != "" {
		event.ID = "i" + s.text()
		parts = append(parts, pair{s.rules.ID, event.ID})
	}
	if at := time.Unix(1e9+s.Int64N(1e9), 0).UTC(); s.rules.Time != "" {
		event.Time = at.Format(time.RFC3339)
		written := oneOf(s.Rand, event.Time, fmt.Sprint(at.Unix()), fmt.Sprint(at.UnixMilli()), at.Add(8*time.Hour).Format(time.DateTime))
		parts = append(parts, pair{s.rules.Time, written})
	}
	if s.rules.AppKey != "" {
		parts = append(parts, pair{s.rules.AppKey, appKey})
	}
	return event, parts
}

func (s randomSender) fields() (fields []pair) {
	for i := range 1 + s.IntN(4) {
		fields = append(fields, pair{oneOf(s.Rand, "a", "B", "_", "😀", "\uFF5E") + s.text() + strconv.Itoa(i), s.text()})
	}
	return fields
}

func objectOf(pairs []pair) object {
	members := object{}
	for _, p := range pairs {
		members[p[0]] = p[1]
	}
	return members
}

func setPath(item object, path string, value any) {
	if outer, inner, isNested := strings.Cut(path, "."); isNested {
		if item[outer] == nil {
			item[outer] = object{}
		}
		item, path = item[outer].(object), inner
	}
	item[path] = value
}

func (s randomSender) message() (message, []harness.Event) {
	if s.signs("{pairs}") {
		return s.messageOfPairs()
	}
	// None of this query becomes data, and it can't stand in for what is in the body.
	m := message{path: "/a", query: []pair{{"kind", "forged"}, {"id", "forged"}, {"data", "forged"}}}
	var events []harness.Event
	var items []any
	name, typeInHeader := strings.CutPrefix(s.rules.Type, "header:")
	for len(items) == 0 || !typeInHeader && s.IntN(2) == 0 {
		event, parts := s.event()
		data := objectOf(s.fields())
		item := data
		if s.rules.Data != "" {
			item = object{}
			setPath(item, s.rules.Data, oneOf[any](s.Rand, data, asJSON(data)))
		}
		if typeInHeader {
			m.headers, parts = []pair{{name, event.Type}}, parts[1:]
		}
		for _, part := range parts {
			setPath(item, part[0], part[1])
		}
		event.Data = data
		events, items = append(events, event), append(items, item)
	}
	if m.body = asJSON(items); len(items) == 1 && s.IntN(2) == 0 {
		m.body = asJSON(items[0])
	}
	return m, events
}

func (s randomSender) messageOfPairs() (message, []harness.Event) {
	event, pairs := s.event()
	pairs = append(pairs, s.fields()...)
	if len(s.rules.Unsigned) > 0 {
		pairs = append(pairs, pair{"trace", "unsigned"})
	}
	m, hasForm := message{path: "/a"}, s.rules.Form && (!s.rules.Query || s.IntN(2) == 0)
	for _, p := range pairs {
		if hasForm && (!s.rules.Query || s.IntN(2) == 0) {
			m.form = append(m.form, p)
		} else {
			m.query = append(m.query, p)
		}
	}
	if s.rules.HeaderList != "" {
		m.listed = []pair{{"X-Shop", s.text()}}
	}
	event.Data = objectOf(slices.DeleteFunc(slices.Concat(pairs, m.listed), func(p pair) bool { return !isSignedPair(s.rules, p) }))
	if body := objectOf(s.fields()); m.form == nil {
		// A body that is not signed is not read.
		if m.body = asJSON(body); s.signs("{body}") {
			event.Data = body
		}
	}
	return m, []harness.Event{event}
}

// changes returns a copy of the message for each of its signed bytes, with that byte changed.
func (s randomSender) changes(m message) (changed []message) {
	eachByte := func(text string, store func(copied *message, text string)) {
		for i := range len(text) {
			copied := message{slices.Clone(m.query), slices.Clone(m.form), slices.Clone(m.listed), m.headers, m.body, m.path}
			store(&copied, text[:i]+string([]byte{text[i] ^ 1})+text[i+1:])
			changed = append(changed, copied)
		}
	}
	if s.signs("{body}") {
		eachByte(m.body, func(copied *message, text string) { copied.body = text })
	}
	if s.signs("{url}") {
		eachByte(m.path, func(copied *message, text string) { copied.path = text })
	}
	lists := func(m *message) [][]pair { return [][]pair{m.query, m.form, m.listed} }
	for list, pairs := range lists(&m) {
		for i, p := range pairs {
			for side := range p {
				if isSignedPair(s.rules, p) || list == 0 && s.signs("{url}") {
					eachByte(p[side], func(copied *message, text string) { lists(copied)[list][i][side] = text })
				}
			}
		}
	}
	return changed
}

func TestWebhooksUnderRandomSettings(t *testing.T) {
	const senders = 60
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner, refused := newRunner(t, tools), 0
		for i := range uint64(senders) {
			t.Run(fmt.Sprint(i), func(t *testing.T) {
				s := newRandomSender(rand.New(rand.NewPCG(seed(t), i)))
				m, events := s.message()
				signature := m.signature(s.rules)
				under := func(m message) harness.Notification {
					n := m.withSignature(s.rules, signature)
					n.Rules = &s.rules
					return n
				}
				if sameEvents(t, accept(t, runner, "notify.yaml", under(m)).Events, events...); t.Failed() {
					t.Fatal(describeNotification(under(m)))
				}
				for _, changed := range s.changes(m) {
					refuse(t, runner, "notify.yaml", under(changed), "webhook", "")
					refused++
				}
			})
		}
		t.Logf("%d changes of one byte were refused", refused)
	})
}
