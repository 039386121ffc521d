package spec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/internal/platform/profile"
)

// ownSettings lists how the first method's settings differ from the gateway's.
func (l *loaded) ownSettings() string {
	var differences []string
	shared := profile.Settings(l.API)
	for i, own := range profile.MethodSettings(l.API, l.Methods[0]) {
		if own != shared[i] {
			differences = append(differences, own.Key+"="+own.Value)
		}
	}
	return strings.Join(differences, ", ")
}

func unpacked(name, value string) string {
	return fmt.Sprintf("parameters: [{name: %s, in: query, x-rop-unpacked: %s}]", name, value)
}

func TestAMethodsOwnSettings(t *testing.T) {
	const affiliate, upload = "x-rop-method: aliexpress.affiliate.order.list", "x-rop-method: pdd.ddk.report.img.upload, "
	for _, c := range []struct{ gateway, keys, want, warning string }{
		{"{}", "x-rop: {}", "", ""},
		{"{}", "x-rop: {timeZone: UTC, dateFormat: unix}", "dateFormat=unix, timeZone=+00:00", ""},
		{"{}", "x-rop: {request: {pack: p}}", "request.pack=p, request.nested=json, request.lists=json", ""},
		{"{}", `x-rop: {reply: {ok: {error: [""]}}}`, `reply.ok=error: "", codes.notRun=`, ""},
		{"{profile: easyopen}", `x-rop: {request: {pack: ""}}`, "request.pack=, request.packEncoded=false", ""},
		{"{profile: aliexpress}", affiliate, "timeZone=America/Los_Angeles", ""},
		{"{profile: aliexpress, timeZone: UTC}", affiliate, "", ""},
		{`{profile: aliexpress, timeZone: UTC, methods: {"*.list": {timeZone: "+01:00"}}}`, affiliate, "timeZone=+01:00", ""},
		{`{methods: {"a.*": {timeZone: UTC, dateFormat: unix}, c a/b: {timeZone: "+01:00"}}}`, "x-rop: {dateFormat: unix-ms}", "dateFormat=unix-ms, timeZone=+01:00", ""},
		{"{profile: lazada}", "x-rop-method: /auth/token/create", "reply.result=", ""},
		{"{profile: pinduoduo}", upload + result("{properties: {url: {}}}"), "reply.result=response", ""},
		{"{profile: pinduoduo}", upload + result("{properties: {response: {}}}"), "", ""},
		{"{methods: {a: {timeZone: UTC}}}", "", "", "matches no method"},
		{"{profile: sop}", unpacked("notify_url", "true"), "request.unpacked=notify_url", ""},
		{"{profile: alipay}", unpacked("return_url", "false"), "request.unpacked=notify_url auth_token", ""},
		{"{}", unpacked("p", "true"), "", "there is no request.pack"},
		{"{profile: sop}", body("{properties: {p: {properties: {q: {x-rop-unpacked: true}}}}}"), "", "only a whole parameter"},
	} {
		t.Run(c.gateway+c.keys, func(t *testing.T) {
			l := load(t, operation(c.keys, "x-rop: "+c.gateway)).expect(t, c.warning)
			equal(t, l.ownSettings(), c.want)
			equal(t, l.Methods[0].Profile == nil, c.want == "")
		})
	}
}

func TestOwnSettingsThatCannotWork(t *testing.T) {
	for _, c := range []struct{ gateway, keys, fault string }{
		{"{}", "x-rop: {profile: top}", "same for every method"},
		{"{}", "x-rop: {timezone: UTC}", "did you mean timeZone?"},
		{"{}", "x-rop: {request: {pack: method}}", "wire name of both"},
		{"{profile: sop}", unpacked("charset", "true"), "can't go beside the pack"},
		{"{}", body("{properties: {p: {format: date, x-rop-date-format: yyyyMMddZ}}}"), "a date has no offset"},
	} {
		load(t, operation(c.keys, "x-rop: "+c.gateway)).expectFault(t, c.fault)
	}
}

func TestEqualSettingsShareAProfile(t *testing.T) {
	l := load(t, header+"paths: {/a: {post: {x-rop: {timeZone: UTC}}}, /b: {post: {x-rop: {timeZone: Z}}}, /c: {post: {}}}").expect(t, "")
	equal(t, len(l.MethodProfiles()), 1)
}

func TestAnOperationsServers(t *testing.T) {
	const shared = `servers: [{url: "https://live/"}, {url: "https://sandbox"}]`
	for _, c := range []struct{ own, want, warning string }{
		{`{url: "https://auth"}`, "[{https://live https://auth} {https://sandbox https://auth}]", ""},
		{`{url: "https://auth"}, {url: "https://{h}", variables: {h: {default: test}}}`, "[{https://live https://auth} {https://sandbox https://test}]", ""},
		{`{url: "https://sandbox/"}, {url: "https://live"}`, "[]", ""},
		{`{url: "https://me:pass@auth"}, {url: "https://sandbox"}`, "[{https://live https://auth}]", "left out"},
		{`{url: /auth}`, "[]", "goes to the client's"},
	} {
		equal(t, fmt.Sprint(load(t, operation("servers: ["+c.own+"]", shared)).expect(t, c.warning).Methods[0].Routes), c.want)
	}
}

func TestAResultThatLooksLikeTheWholeReply(t *testing.T) {
	for _, c := range []struct {
		preset, properties, keys string
		warns                    bool
	}{
		{"lazada", "data: {}", "", true},
		{"lazada", "data: {}, success: {}, total: {}", "", true},
		{"lazada", "success: {}, error_code: {}, order_no: {}", "", true},
		{"temu", "result: {}, errorCode: {}", "", true},
		{"top", "a_b_response: {}", "", true},
		{"jd", "a_b_responce: {}, error_response: {}", "", true},
		{"top", "b_response: {}", "", false},
		{"douyin", "data: {}, total: {}", "", false},
		{"douyin", "code: {}, name: {}", "", false},
		{"sop", "code: {}, msg: {}", "", false},
		{"lazada", "data: {}", `, x-rop: {reply: {result: ""}}`, false},
		{"temu", "result: {}", ", x-rop: {reply: {result: result}}", false},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			warning := map[bool]string{true: `add x-rop: {reply: {result: ""}}`}[c.warns]
			load(t, operation(result("{properties: {"+c.properties+"}}")+c.keys, "x-rop: {profile: "+c.preset+"}")).expect(t, warning)
		})
	}
}

func TestPropertiesBesideAdditionalProperties(t *testing.T) {
	load(t, operation(result("{properties: {a: {}}, additionalProperties: {type: string}}"), "")).expect(t, "to keep them, remove properties")
	load(t, operation(result("{properties: {a: {}}, additionalProperties: false}"), "")).expect(t, "")
}

func TestRequiredPropertiesThatMayBeNull(t *testing.T) {
	for schema, want := range map[string]bool{
		`{type: [string, "null"]}`: true, `{type: string, nullable: true}`: true, `{type: string, x-nullable: true}`: true,
		`{anyOf: [{type: string}, {type: "null"}]}`: true, ref("Maybe"): true, `{type: string}`: false, `{type: string, nullable: false}`: false,
	} {
		l := load(t, operation(body("{required: [p], properties: {p: "+schema+", q: "+schema+"}}"), schemas("Maybe: {type: string, nullable: true}")))
		fields := l.expect(t, "").Methods[0].Request.Fields
		equal(t, fmt.Sprint(schema, fields[0].Required, fields[0].Nullable, fields[1].Nullable), fmt.Sprint(schema, true, want, false))
	}
}
