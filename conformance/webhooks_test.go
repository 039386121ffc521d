package conformance

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	// awkwardText is spoilt by decoding twice, by filling a template twice, and by taking a form for a query.
	awkwardText = "绿茶 1+1 100% %41 a&b=c; <好>😀 {secret} $1 \\0"
	// noon is 2026-01-02 12:00:00 on the platforms' clocks.
	noon = "2026-01-02T04:00:00Z"
)

func alipayMessage(more ...pair) message {
	return message{form: append([]pair{
		{"notify_type", "trade_status_sync"}, {"notify_id", "007"}, {"notify_time", "2026-01-02 12:00:00"}, {"app_id", appKey},
	}, more...)}
}

func topMessage(body string, more ...pair) message {
	return message{body: body, query: append([]pair{{"method", "taobao.qimen.deliveryorder.confirm"}, {"timestamp", "2026-01-02 12:00:00"}}, more...)}
}

func lazadaMessage(timestamp any) message {
	return message{body: fmt.Sprintf(`{"message_type":0,"timestamp":%v,"data":{"note":"tea"}}`, timestamp)}
}

func trade(data object) harness.Event {
	return harness.Event{Type: "trade_status_sync", ID: "007", Time: noon, Data: data}
}

func delivery(data object) harness.Event {
	return harness.Event{Type: "taobao.qimen.deliveryorder.confirm", Time: noon, Data: data}
}

// notificationCase is accepted if it has no refusal, which is a part of the error's text.
type notificationCase struct {
	name, spec string
	message    message
	// change is applied after the message is signed.
	change  func(*harness.Notification)
	events  []harness.Event
	refusal string
}

func appendToBody(text string) func(*harness.Notification) {
	return func(n *harness.Notification) { n.Body = append(n.Body, text...) }
}

func withHeader(name, value string) func(*harness.Notification) {
	return func(n *harness.Notification) { n.Headers = append(n.Headers, pair{name, value}) }
}

func withMaxAge(age time.Duration) func(*harness.Notification) {
	return func(n *harness.Notification) { n.Config.MaxAgeMs = age.Milliseconds() }
}

func notificationCases() []notificationCase {
	const alipay, top, douyin, lazada = "notify.yaml", "top.yaml", "douyin.yaml", "lazada.yaml"
	one := func(event harness.Event) []harness.Event { return []harness.Event{event} }
	tea := func(at string) []harness.Event {
		return one(harness.Event{Type: "0", Time: at, Data: object{"note": "tea"}})
	}
	recently := time.Now().Add(-time.Minute).UTC().Truncate(time.Second)
	padded := func(size int) message { return message{body: "[" + strings.Repeat(" ", size-2) + "]"} }
	withSignType := presetRules[alipay]
	withSignType.Unsigned = nil
	return []notificationCase{
		{name: "a form has typed data", spec: alipay,
			message: alipayMessage(pair{"subject", awkwardText}, pair{"total_amount", "10.50"}, pair{"paid", "true"}, pair{"note", ""},
				pair{"at", "2026-01-02 12:00:00"}, pair{"state", "new"}, pair{"parts", `[{"sku":"a","count":2}]`}),
			events: one(trade(object{"subject": awkwardText, "total_amount": "10.50", "paid": true, "note": "", "at": noon, "state": "new",
				"parts": []any{object{"sku": "a", "count": "2"}}}))},
		{name: "an unsigned name is not data", spec: alipay, message: alipayMessage(pair{"sign_type", "RSA2"}), events: one(trade(object{}))},
		{name: "a name that may be unsigned is data when it is signed", spec: alipay, events: one(trade(object{"sign_type": "RSA2"})),
			change: func(n *harness.Notification) { *n = alipayMessage(pair{"sign_type", "RSA2"}).signed(withSignType) }},
		{name: "an unsigned query is not data", spec: alipay, message: alipayMessage(), events: one(trade(object{})),
			change: func(n *harness.Notification) { n.URL += "?note=x&notify_type=refund&notify_id=1&a=%ff&a=2" }},
		{name: "a pair with no name is not data", spec: alipay, message: alipayMessage(), change: appendToBody("&=x&&"), events: one(trade(object{}))},
		{name: "a semicolon need not be escaped", spec: alipay, message: alipayMessage(pair{"note", "a;b=c"}), events: one(trade(object{"note": "a;b=c"})),
			change: func(n *harness.Notification) {
				n.Body = []byte(strings.Replace(string(n.Body), "a%3Bb%3Dc", "a;b=c", 1))
			}},
		{name: "an unknown type has its pairs, without the signature", spec: alipay,
			message: message{form: []pair{{"notify_type", "constructor"}, {"app_id", appKey}, {"a.b[c] d", "1"}, {"__proto__", "2"}, {"7", "3"}}},
			events:  one(harness.Event{Type: "constructor", Data: object{"notify_type": "constructor", "app_id": appKey, "a.b[c] d": "1", "__proto__": "2", "7": "3"}})},
		{name: "an added pair", spec: alipay, message: alipayMessage(), change: appendToBody("&note="), refusal: "signature"},
		{name: "a name twice in a form", spec: alipay, message: alipayMessage(pair{"note", "a"}), change: appendToBody("&%6eote=a"), refusal: "repeated"},
		{name: "an unsigned name twice", spec: alipay, message: alipayMessage(pair{"sign_type", "a"}), change: appendToBody("&sign_type=b"), refusal: "repeated"},
		{name: "a signature that is not base64", spec: alipay, refusal: "signature",
			change: func(n *harness.Notification) { *n = alipayMessage().withSignature(presetRules[alipay], "中!") }},
		{name: "another app's", spec: alipay, message: alipayMessage(), change: func(n *harness.Notification) { n.Config.AppKey = "1" }, refusal: "another app"},
		{name: "no app's", spec: alipay, message: message{form: []pair{{"notify_type", "trade_status_sync"}}}, refusal: "another app"},
		{name: "a form in GBK", spec: alipay, message: alipayMessage(pair{"note", "\xb2\xe8"}), refusal: "UTF-8"},
		{name: "a value of the wrong type", spec: alipay, message: alipayMessage(pair{"p_id", "x"}), refusal: "p_id"},

		{name: "XML", spec: top, message: topMessage("\uFEFF<request><note>a&amp;b</note><p_id>7</p_id></request>\r\n", pair{"remark", "not in the body"}),
			events: one(delivery(object{"note": "a&b", "p_id": "7"}))},
		{name: "the content type doesn't choose how a signed body is read", spec: top, message: topMessage(`{"note":"&remark=x&"}`),
			change: withHeader("Content-Type", "text/xml"), events: one(delivery(object{"note": "&remark=x&"}))},
		{name: "with no body the pairs are the data", spec: top, message: topMessage("", pair{"note", awkwardText}), events: one(delivery(object{"note": awkwardText}))},
		{name: "only listed headers are pairs", spec: top, change: withHeader("subject", "unsigned"),
			message: message{query: topMessage("").query, listed: []pair{{"note", awkwardText}, {"remark", ""}}},
			events:  one(delivery(object{"note": awkwardText, "remark": ""}))},
		{name: "a name in the query and the form", spec: top, message: message{query: []pair{{"note", "a"}}, form: []pair{{"note", "b"}}}, refusal: "repeated"},
		{name: "a name in the query and a listed header", spec: top, message: message{query: []pair{{"note", "a"}}, listed: []pair{{"note", "b"}}}, refusal: "repeated"},
		{name: "a listed header twice", spec: top, message: message{listed: []pair{{"note", "a"}}}, change: withHeader("Note", "a"), refusal: "signature"},
		{name: "a DTD", spec: top, message: topMessage(`<!DOCTYPE request [<!ENTITY a "b">]><request><note>&a;</note></request>`), refusal: "DTD"},
		{name: "the signature is checked before the body is read", spec: top, message: topMessage("<request/>"), change: appendToBody("<"), refusal: "signature"},

		{name: "several events", spec: douyin,
			message: message{body: `[{"tag":"100","msg_id":"m1","data":"{\"p_id\":6900000000000000001}"},{"tag":101,"msg_id":9007199254740993,"data":{"note":"b"}},` +
				`{"tag":"0","data":"{not JSON"},{"tag":"7","data":"{\"a\":[9007199254740993]}"},{"tag":"*/ \"$2\\","data":"12"},{"msg_id":null}]`},
			events: []harness.Event{
				{Type: "100", ID: "m1", Data: object{"p_id": "6900000000000000001"}}, {Type: "101", ID: "9007199254740993", Data: object{"note": "b"}},
				{Type: "0", Data: "{not JSON"}, {Type: "7", Data: object{"a": []any{object{"#number": "9007199254740993"}}}}, {Type: `*/ "$2\`, Data: "12"}, {},
			}},
		{name: "a name twice in JSON", spec: douyin, message: message{body: `[{"tag":"100","data":{},"\u0074ag":"101"}]`}, refusal: "repeated"},
		{name: "a name twice deep in a string of JSON", spec: douyin, message: message{body: `[{"tag":"7","data":"{\"a\":[{\"b\":1,\"b\":1}]}"}]`}, refusal: "repeated"},
		{name: "a name in two objects is not repeated", spec: douyin, message: message{body: `{"tag":"7","data":{"data":{"tag":"tag"},"tag":"\"tag\":"}}`},
			events: one(harness.Event{Type: "7", Data: object{"data": object{"tag": "tag"}, "tag": `"tag":`}})},
		{name: "a known type with no data", spec: douyin, message: message{body: `[{"tag":"100"}]`}, refusal: "data"},
		{name: "a known type whose data is not JSON", spec: douyin, message: message{body: `[{"tag":"100","data":"{no"}]`}, refusal: "data"},
		{name: "broken JSON", spec: douyin, message: message{body: `[{"tag":`}, refusal: "JSON"},
		{name: "a body in GBK", spec: douyin, message: message{body: "[\"\xb2\xe8\"]"}, refusal: "UTF-8"},
		{name: "no signature", spec: douyin, message: message{body: "[]"}, change: func(n *harness.Notification) { n.Headers = nil }, refusal: "no signature"},
		{name: "a second signature", spec: douyin, message: message{body: "[]"}, change: withHeader("Event-Sign", "0"), refusal: "signature"},
		{name: "a header's name in another case", spec: douyin, message: message{body: "[]"}, change: func(n *harness.Notification) { n.Headers[0][0] = "EVENT-Sign" }},
		{name: "a body at the cap", spec: douyin, message: padded(1 << 20)},
		{name: "a body over the cap", spec: douyin, message: padded(1<<20 + 1), refusal: "1048576"},
		{name: "a cap of one's own counts bytes", spec: douyin, message: message{body: `{"tag":"茶茶茶"}`},
			change: func(n *harness.Notification) { n.Config.MaxBodyBytes = 18 }, refusal: "18 bytes"},

		{name: "milliseconds", spec: lazada, message: lazadaMessage(1767326400123), events: tea("2026-01-02T04:00:00.123Z")},
		{name: "seconds", spec: lazada, message: lazadaMessage(`"1767326400"`), events: tea(noon)},
		{name: "no time", spec: lazada, message: lazadaMessage("null"), events: tea("")},
		{name: "a time that is none", spec: lazada, message: lazadaMessage(`"soon"`), refusal: "timestamp"},
		{name: "young enough", spec: lazada, message: lazadaMessage(recently.Unix()), change: withMaxAge(24 * time.Hour), events: tea(recently.Format(time.RFC3339))},
		{name: "too old", spec: lazada, message: lazadaMessage(recently.Unix()), change: withMaxAge(30 * time.Second), refusal: "older"},
		{name: "no time under a greatest age", spec: lazada, message: lazadaMessage("null"), change: withMaxAge(24 * time.Hour), refusal: "older"},
	}
}

func TestWebhookCases(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, c := range notificationCases() {
			t.Run(c.name, func(t *testing.T) {
				n := c.message.signed(presetRules[c.spec])
				if c.change != nil {
					c.change(&n)
				}
				if c.refusal != "" {
					refuse(t, runner, c.spec, n, "webhook", c.refusal)
				} else {
					sameEvents(t, accept(t, runner, c.spec, n).Events, c.events...)
				}
			})
		}
		t.Run("acknowledgements", func(t *testing.T) { testAcks(t, runner) })
		t.Run("settings", func(t *testing.T) { testWebhookSettings(t, runner) })
		t.Run("the environment", func(t *testing.T) {
			runner := newRunner(t, tools, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "ROP_PLATFORM_KEY="+platformKeys().public)
			for spec, m := range map[string]message{"notify.yaml": alipayMessage(), "douyin.yaml": {body: "[]"}} {
				n := m.signed(presetRules[spec])
				n.Config = harness.WebhookConfig{}
				accept(t, runner, spec, n)
			}
			// One app's secret must not stand in for another's.
			refuse(t, runner, "douyin.yaml", harness.Notification{Config: harness.WebhookConfig{AppKey: "other"}}, "refused", "secret")
		})
	})
}

func testAcks(t *testing.T, runner *harness.Runner) {
	for _, c := range []struct {
		spec    string
		message message
		want    harness.Ack
	}{
		{"notify.yaml", alipayMessage(), harness.Ack{ContentType: "text/plain; charset=utf-8", Body: "success"}},
		{"douyin.yaml", message{body: "[]"}, harness.Ack{ContentType: "application/json", Body: `{"code":0,"msg":"success"}`}},
		{"top.yaml", topMessage(""), harness.Ack{ContentType: "application/xml; charset=utf-8", Body: "<response><code>0</code><flag>success</flag></response>"}},
		{"top.yaml", message{query: []pair{{"method", "new"}}}, harness.Ack{}},
		{"lazada.yaml", lazadaMessage(1), harness.Ack{}},
	} {
		if got := accept(t, runner, c.spec, c.message.signed(presetRules[c.spec])).Ack; got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.spec, got, c.want)
		}
	}
}

// savedForms returns a key in PEM as people save it.
func savedForms(key string) map[string]string {
	return map[string]string{
		"PEM": key, "bare base64": bare(key), "a byte-order mark": "\uFEFF" + strings.ReplaceAll(key, "\n", "\r\n"), "bare with a mark": "\uFEFF" + bare(key) + "\n",
		"literal line ends": `"` + strings.ReplaceAll(key, "\n", `\r\n`) + `"`, "escaped slashes": strings.ReplaceAll(bare(key), "/", `\/`),
		"on one line":         strings.ReplaceAll(key, "\n", " "),
		"from pkcs12":         "Bag Attributes\n    friendlyName: my-key\nKey Attributes: <No Attributes>\n" + key,
		"after a certificate": "Bag Attributes\nsubject=CN = app\n" + asPEM("CERTIFICATE", []byte("a certificate")) + "Bag Attributes\n" + key,
	}
}

func testWebhookSettings(t *testing.T, runner *harness.Runner) {
	n := alipayMessage().signed(presetRules["notify.yaml"])
	for _, key := range []string{platformKeys().public, platformKeys().publicPKCS1} {
		for name, saved := range savedForms(key) {
			n.Config.PublicKey = saved
			t.Run(name, func(t *testing.T) { accept(t, runner, "notify.yaml", n) })
		}
	}
	n.Config.PublicKey = rsaKeys().public
	refuse(t, runner, "notify.yaml", n, "webhook", "signature")
	for _, key := range slices.Concat(badPlatformKeys(), []string{""}) {
		n.Config.PublicKey = key
		refuse(t, runner, "notify.yaml", n, "refused", "public key")
	}
	for mentions, config := range map[string]harness.WebhookConfig{
		"secret": {AppKey: appKey}, "app key": {Secret: secret}, "no time": {AppKey: appKey, Secret: secret, MaxAgeMs: 1000},
	} {
		refuse(t, runner, "douyin.yaml", harness.Notification{Config: config}, "refused", mentions)
	}
	// Taobao's notifications neither name nor sign the app key.
	n = topMessage("").signed(presetRules["top.yaml"])
	n.Config.AppKey = ""
	accept(t, runner, "top.yaml", n)
}

func badPlatformKeys() []string {
	return []string{secret, platformKeys().pkcs1, platformKeys().pkcs8, bare(platformKeys().public)[:200]}
}
