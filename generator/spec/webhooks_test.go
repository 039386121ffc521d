package spec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/spec"
)

func formBody(schema string) string {
	return "requestBody: {content: {application/x-www-form-urlencoded: {schema: " + schema + "}}}"
}

func (l *loaded) events() string {
	var shown []string
	for _, event := range l.Events {
		data := showType(event.Data)
		if event.Data.Named != nil {
			data = event.Data.Named.Name + " " + showFields(event.Data.Named)
		}
		shown = append(shown, strings.TrimSpace(fmt.Sprint(event.Name, "=", event.Type, " ", event.Format, " ", data, " ", event.Ack.Body)))
	}
	return strings.Join(shown, "; ")
}

const (
	oneField    = "{properties: {n: {type: integer}}}"
	signsBodies = `x-rop: {webhooks: {sign: "header:S", digest: hmac-sha256, signature: {text: "{body}"}, fields: {type: t}}}` + "\n"
)

func TestWebhooksBecomeEvents(t *testing.T) {
	for _, c := range []struct{ more, events, warning string }{
		{"webhooks: {a: {post: {x-rop-event: 101, " + formBody(oneField) + "}}}", "a=101 form aData n:int64", ""},
		{"x-webhooks: {a: {post: {}}}", "a=a json any", ""},
		{"webhooks: {a: {post: {parameters: [{name: n, in: query, schema: {type: integer}}, {name: S, in: header, required: true}]}}}", "a=a form aData n:int64", ""},
		{signsBodies + "webhooks: {a: {post: {" + body("{type: array, items: "+ref("N")+"}") + "}}}\n" + schemas("N: "+oneField), "a=a json N n:int64", ""},
		{signsBodies + "webhooks: {a: {post: {" + result(`{properties: {ok: {const: true}, why: {type: string}}}`) + "}}}", `a=a json any {"ok":true}`, ""},
		{signsBodies + "webhooks: {a: {post: {" + result(oneField) + "}}}", "a=a json any", "has no example"},
		{signsBodies + "webhooks: {a: {post: {" + body("{type: string}") + "}}}", "a=a json any", "only an object"},
		{"webhooks: {a: {post: {" + body(oneField) + "}}}", "a=a form aData n:int64", "only pairs are signed"},
		{"x-rop: {profile: douyin}\nwebhooks: {a: {post: {" + body("{properties: {tag: {}, data: {}}}") + "}}}", "a=a json aData tag:any data:any", "inside data"},
		{"webhooks: {a: {post: {}}, b: {post: {x-rop-event: a}}}", "a=a json any", "the same type"},
	} {
		t.Run(c.more, func(t *testing.T) {
			equal(t, loadFile(t, write(t, operation("", c.more))).expect(t, c.warning).events(), c.events)
		})
	}
}

// Each of these generated before webhooks were read.
func TestAWebhookThatCannotBeCarriedIsAWarning(t *testing.T) {
	for bad, warning := range map[string]string{
		"{put: {}}":                     "a post or a get",
		"{get: {}}":                     "doesn't sign",
		"7":                             "one operation",
		`{$ref: "#/nowhere"}`:           "refers to nothing",
		`{$ref: "absent.yaml"}`:         "absent.yaml",
		"{post: {x-rop-session: true}}": "no meaning",
		"{post: {" + formBody(`{$ref: "#/components/schemas/None"}`) + "}}":                   "refers to nothing",
		"{post: {" + formBody(`{$ref: "other.yaml#/Loop"}`) + "}}":                            "itself",
		"{post: {" + formBody(ref("Odd")) + "}}":                                              "x-rop-date-format",
		"{post: {requestBody: {content: {multipart/form-data: {schema: " + oneField + "}}}}}": "multipart",
	} {
		t.Run(bad, func(t *testing.T) {
			more := "webhooks: {bad: " + bad + ", good: {post: {}}}\n" + schemas("Odd: {properties: {at: {type: string, format: date, x-rop-date-format: QQ}}}")
			l := loadFile(t, write(t, operation("", more), "other.yaml", `Loop: {allOf: [{$ref: "#/Loop"}]}`))
			if l.Failed() || !strings.Contains(l.printed, `the webhook "bad" is left out`) || !strings.Contains(l.printed, warning) {
				t.Fatalf("want a warning with %q, got\n%s", warning, l.printed)
			}
			equal(t, l.events(), "good=good json any")
		})
	}
	for more, warning := range map[string]string{
		"webhooks: [a]": "is ignored",
		"x-ignore-sign: true\nwebhooks: {a: {post: {}}}":                                            "no call is signed",
		strings.Replace(signsBodies, "type: t", "", 1) + "webhooks: {a: {post: {}}, b: {post: {}}}": "fields.type",
	} {
		equal(t, loadFile(t, write(t, operation("", more))).expect(t, warning).events(), "")
	}
}

func TestExcludeDropsAWebhook(t *testing.T) {
	path := write(t, operation("", "webhooks: {bad: {put: {tags: [old]}}, good: {post: {}}}"))
	equal(t, loadWith(t, path, spec.Options{Exclude: []spec.Setting{{Text: "tag:old"}}}).expect(t, "").events(), "good=good json any")
}

func TestSendersThatCannotWorkAreFaults(t *testing.T) {
	for settings, fault := range map[string]string{
		`profile: top, webhooks: {ack: ok}`:                                                              "inherits nothing",
		`webhooks: {sign: "header:S", digest: md5, signature: {text: "{body}"}}`:                         "anyone could sign",
		`webhooks: {sign: "header:S", digest: md5, signature: {text: "{secret}{url}"}}`:                  "neither {pairs} nor {body}",
		`webhooks: {sign: "header:S", digest: md5}`:                                                      "lists nothing",
		`webhooks: {sign: s, pairs: [form], digest: hmac-md5, signature: {text: "{body}"}}`:              "would not be signed",
		`webhooks: {sign: s, digest: hmac-md5, signature: {text: "{body}"}}`:                             "can't hold its own",
		`webhooks: {sign: s, pairs: [body], digest: md5}`:                                                "may list query",
		`webhooks: {sign: s, pairs: [form], digest: md5, signature: {unsigned: [t]}, fields: {type: t}}`: "is unsigned",
		`webhooks: {sign: s, pairs: [form], digest: md5, fields: {data: "header:D"}}`:                    "can't be in a header",
		`reply: {sign: sign}`:                               "the digest is not",
		`profile: sop, reply: {sign: sig, ok: {code: [0]}}`: "outside the result",
	} {
		t.Run(settings, func(t *testing.T) {
			loadFile(t, write(t, operation("", "x-rop: {"+settings+"}"))).expectFault(t, fault)
		})
	}
	loadFile(t, write(t, operation("", strings.Replace(signsBodies, "type: t", `type: "header:T"`, 1)))).expect(t, "is not signed")
}

func TestWhichRepliesAreSigned(t *testing.T) {
	for _, c := range []struct{ settings, want, warning string }{
		{"profile: alipay", "sign true", ""},
		{"profile: sop", "sign false", ""},
		{"profile: top, digest: rsa-sha256, reply: {sign: sig}", "sig true", ""},
		{`profile: alipay, reply: {sign: ""}`, " false", ""},
		// These two generated before replies were checked.
		{"profile: sop, digest: hmac-sha256", " false", ""},
		{`profile: sop, reply: {result: "", ok: {code: [0]}}`, " false", "won't check"},
	} {
		l := loadFile(t, write(t, operation("", "x-rop: {"+c.settings+"}"))).expect(t, c.warning)
		equal(t, fmt.Sprint(l.ReplySign, " ", l.NeedsPlatformKey), c.want)
	}
}
