package spec_test

import (
	"testing"
	"time"

	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestMethodNamesAndVersions(t *testing.T) {
	const fixed = `parameters: [{name: method, in: query, schema: {const: p.p}}, {name: v, in: query, schema: {enum: [3.10]}}]`
	for _, c := range []struct{ path, keys, want, warning string }{
		{"/s.s?method=q.q&v=2.0", "x-rop-method: x.x, x-rop-version: 1.10, " + fixed, "x.x@1.10", ""},
		{"/s.s?method=q.q&v=2.0", fixed, "q.q@2.0", ""},
		{"/router#method=f%2Ef", "", "f.f@4.0", ""},
		{"/s.s", "operationId: o.o, " + fixed, "p.p@3.10", ""},
		{"/s.s", body(`{properties: {method: {enum: [b.b]}, v: {default: 5.0}}}`), "b.b@5.0", ""},
		{"/s.s", "operationId: o.o", "o.o@4.0", ""},
		{"/api/s.s/", "operationId: plain", "s.s@4.0", ""},
		{"/api/last", "operationId: plain", "plain@4.0", ""},
		{"/api/last", "", "last@4.0", ""},
		{"/user.add/0.9", "", "0.9@4.0", "if that is a version"},
		{"/s.s?other=1", "", "s.s@4.0", "only a label"},
		{"/router", "parameters: [{name: method, in: query, schema: {enum: [a.a, b.b]}}]", "router@4.0", "several values"},
	} {
		l := load(t, header+"x-rop: {version: 4.0}\npaths: {'"+c.path+"': {get: {"+c.keys+"}}}").expect(t, c.warning)
		equal(t, l.Methods[0].ID(), c.want)
		equal(t, l.parameters(), "")
	}
}

func TestVerbsGroupsAndPathParameters(t *testing.T) {
	l := load(t, header+`tags: [{name: 用户, description: People., x-rop-name: users}]
paths:
  /z.both:
    parameters: [{name: a, in: query}, {name: b, in: query}]
    get: {}
    post:
      parameters: [{name: a, in: query, required: true}, {name: Content-Type, in: header}]
  /a.read: {get: {tags: [用户, other], x-rop-session: true}}
`).expect(t, "")
	equal(t, len(l.Methods), 2)
	read, both := l.Methods[0], l.Methods[1]
	equal(t, [4]any{read.Verb, read.Idempotent, read.NeedsSession, read.Group}, [4]any{"GET", true, true, "用户"})
	equal(t, [4]any{both.Verb, both.Idempotent, both.NeedsSession, both.Group}, [4]any{"POST", false, false, "z"})
	equal(t, showFields(both.Request), "a:string* b:string")
	equal(t, l.Groups[1].Rename+" "+l.Groups[1].Doc, "users People.")
}

func TestProfiles(t *testing.T) {
	fork := rop.RopProfile()
	fork.Version, fork.Format, fork.Locale, fork.Digest, fork.Timestamp = "1.10", rop.XML, "en", rop.MD5, rop.UnixMillis
	fork.DateFormat, fork.UTCOffset = "yyyyMMdd", -(3*time.Hour + 30*time.Minute)
	fork.Params.Timestamp, fork.Params.Format = "timestamp", "messageFormat"
	top := rop.TopProfile()
	top.Digest, top.SignMethod, top.Params.Timestamp = rop.HMACMD5, "hmac", "t"
	for settings, want := range map[string]rop.Profile{
		`{}`:             rop.RopProfile(),
		`{profile: top}`: rop.TopProfile(),
		`{digest: hmac-md5, params: {timestamp: t}, profile: top}`: top,
		`{version: 1.10, format: xml, locale: en, digest: md5, timestamp: unix-ms, dateFormat: yyyyMMdd, timeZone: -03:30, params: {format: messageFormat}}`: fork,
	} {
		equal(t, load(t, operation("", "x-rop: "+settings)).expect(t, "").Profile, want)
	}
}

func TestRenamedSystemParametersFreeTheirNames(t *testing.T) {
	l := load(t, operation(body(`{properties: {format: {}, messageFormat: {}, timestamp: {}}}`), "x-rop: {params: {format: messageFormat}}"))
	equal(t, l.expect(t, "").parameters(), "format:any timestamp:any")
}

func TestServers(t *testing.T) {
	for _, c := range []struct{ spec, want, warning string }{
		{operation("", `servers: [{url: "https://{h}:{p}/r", variables: {h: {default: example.com}, p: {default: 8443}}}]`), "https://example.com:8443/r", ""},
		{operation("", `servers: [{url: /router}]`), "", "no default"},
		{operation("", `servers: [{url: "https://me:pass@example.com/r"}]`), "https://example.com/r", "left out"},
		{operation(`servers: [{url: "https://example.com"}]`, ""), "", "no whole URL"},
		{"swagger: 2.0\ninfo: {title: T}\nhost: example.com\npaths: {/a: {get: {}}}", "https://example.com/", ""},
		{"swagger: 2.0\ninfo: {title: T}\nhost: example.com\nbasePath: /r\nschemes: [http]\npaths: {/a: {get: {}}}", "http://example.com/r", ""},
	} {
		equal(t, load(t, c.spec).expect(t, c.warning).ServerURL, c.want)
	}
}

func TestMissingTitle(t *testing.T) {
	equal(t, load(t, "openapi: 3.0\npaths: {/a: {get: {}}}").expect(t, "no title").Title, "API")
}

func TestSwagger2(t *testing.T) {
	l := load(t, `swagger: "2.0"
info: {title: T}
parameters:
  Page: {name: page, in: query, type: integer, minimum: 1}
paths:
  /a.b:
    post:
      produces: [application/pdf]
      parameters:
        - {name: whole, in: body, schema: {properties: {z: {$ref: "#/definitions/T", x-ignore-sign: true}, a: {$ref: "#/definitions/T"}}}}
        - $ref: "#/parameters/Page"
        - {name: lone, in: body, schema: {type: string}}
      responses: {200: {schema: {type: file}}}
definitions:
  T: {type: string}
`).expect(t, "")
	equal(t, l.parameters(), "page:int64[1,] lone:string z:string! a:string")
	equal(t, l.Methods[0].Download, "application/pdf")
}
