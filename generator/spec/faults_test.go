package spec_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestFaults(t *testing.T) {
	property := func(schema string) string { return operation(body("{properties: {p: "+schema+"}}"), "") }
	gateway := func(settings string) string { return operation("", "x-rop: "+settings) }
	for _, c := range []struct{ spec, want string }{
		{"title: other", "not a spec"},
		{"openapi: 4.0.0", "not supported"},
		{header, "no methods"},
		{header + "paths: [a]", "must be a mapping"},
		{header + "paths: {/a: {put: {}}}", "only GET and POST"},
		{header + "paths: {/a: {POST: {}}}", "lower case"},
		{header + "paths: {/: {get: {}}}", "no method name"},
		{header + "paths: {/a.b: {get: {}}, /x/a.b: {post: {}}}", "already defined"},
		{header + "paths: {/a.b: {x-rop-session: true, get: {}}}", "put it on an operation"},
		{header + "x-rop: {profile: top}\npaths: {/a: {get: {parameters: [{name: f, in: query, type: file}]}}}", "only in a POST"},
		{operation("parameters: [{name: id, in: path}]", ""), "path parameter"},
		{operation("parameters: [{name: X-Token, in: header, required: true}]", ""), "header parameter"},
		{operation("parameters: [{name: id}]", ""), "in: query"},
		{operation("parameters: [{in: query}]", ""), "no name"},
		{operation("parameters: [{name: p, in: query}], "+body("{properties: {p: {}}}"), ""), "already declared"},
		{operation(`x-ignore-sign: "true"`, ""), "without quotes"},
		{operation("x-rop-name: ''", ""), "not blank"},
		{operation(body("{items: {}}"), ""), "must be an object"},
		{operation(body("{oneOf: [{}, {}]}"), ""), "can't be oneOf"},
		{operation("requestBody: {schema: {}}", ""), "the place for a schema"},
		{operation(body("{properties: {a: {}, x-ignore-sign: true}}"), ""), "among the properties"},
		{operation("parameters: [{name: id, in: Query}]", ""), "did you mean query"},
		{property("{type:string}"), "plain space after type"},
		{property("string"), "write {type: string}"},
		{property("{type: intger}"), "did you mean integer"},
		{property("{allOf: [{type: string}, {type: integer}]}"), "both string and integer"},
		{property("{minimum: 1e9999}"), "must be a number"},
		{property("{maxLength: -1}"), "whole number"},
		{property("{format: date, x-rop-date-format: YYYY}"), `"YYYY"`},
		{property(`{$ref: "https://example.invalid/a.yaml#/A"}`), "never uses the network"},
		{property(`{$ref: "none.yaml"}`), "no such file"},
		{property(`{$ref: "."}`), "not an ordinary file"},
		{property(`{$ref: "#"}`), "not one of the schemas"},
		{property(`{$ref: "#name"}`), "path from the top"},
		{property("{$ref: }"), "in quotes"},
		{operation("", schemas("A: "+ref("B")+", B: "+ref("A"))), "includes itself"},
		{operation("", `components: {responses: {A: {$ref: "#/components/responses/A"}}}`), "leads back"},
		{gateway("top"), "must be a mapping"},
		{gateway("{profile: taobao}"), "use one of rop,"},
		{gateway("{timezone: +08:00}"), "did you mean timeZone"},
		{gateway("{timeZone: Asia/Beijing}"), "or a name such as Asia/Shanghai"},
		{gateway("{timeZone: +15:00}"), "fixed offset"},
		{gateway("{digest: SHA-1}"), "did you mean sha1"},
		{gateway("{format: stream}"), "json, xml"},
		{gateway("{version: }"), "not blank"},
		{gateway("{dateFormat: yyyy-MM-dd hh}"), `"hh"`},
		{gateway("{timestamp: millis}"), "unix-ms"},
		{gateway("{params: {sessionId: s}}"), "did you mean session?"},
		{gateway("{params: {appKey: sign}}"), "both sign and appKey"},
		{gateway("{params: {appKey: k, session: k}}"), "both session and appKey"},
		{gateway("{params: {sign: ''}}"), "not blank"},
		{gateway("{params: {timestamp: t}}"), "form is not set"},
	} {
		t.Run(c.want, func(t *testing.T) { load(t, c.spec).expectFault(t, c.want) })
	}
}

// chain returns a spec of schemas S0, S1 and so on, each made from a reference to the next.
func chain(length int, link func(i int, next string) string) string {
	var entries strings.Builder
	for i := range length {
		fmt.Fprintf(&entries, "S%d: %s,\n", i, link(i, ref(fmt.Sprint("S", i+1))))
	}
	return operation(result(ref("S0")), schemas(fmt.Sprintf("%sS%d: {properties: {end: {}}}", entries.String(), length)))
}

func TestChainsOfSchemas(t *testing.T) {
	doubled := load(t, chain(150, func(_ int, next string) string { return "{allOf: [" + next + ", " + next + "]}" }))
	equal(t, showFields(doubled.expect(t, "").Methods[0].Result.Named), "end:any")
	held := load(t, chain(2000, func(_ int, next string) string { return "{properties: {a: " + next + ", b: " + next + "}}" }))
	equal(t, len(held.expect(t, "").Types), 2002)

	load(t, chain(1000, func(_ int, next string) string { return next })).expectFault(t, "limit of 200 levels")
	load(t, chain(250, func(_ int, next string) string { return "{items: " + next + "}" })).expectFault(t, "limit of 200 levels")
}

func TestExpansionIsBounded(t *testing.T) {
	var uses strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&uses, "p%d: %s,", i, ref("Wide"))
	}
	wide := schemas("Wide: {allOf: [" + strings.Repeat("{},", 1500) + "]}")
	load(t, operation(result("{properties: {"+uses.String()+"}}"), wide)).expectFault(t, "allOf expanded")

	var paths strings.Builder
	for i := range 300 {
		fmt.Fprintf(&paths, `/p%d: {$ref: "#/x-item"},`, i)
	}
	item := "x-item: {get: {x-data: [" + strings.Repeat("0,", 10000) + "]}}\n"
	load(t, header+item+"paths: {"+paths.String()+"}").expectFault(t, "repeated by references")
}
