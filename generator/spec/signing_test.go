package spec_test

import "testing"

func TestUnsignedCalls(t *testing.T) {
	const on, off = "x-ignore-sign: true", "x-ignore-sign: false"
	for _, c := range []struct {
		document, path, operation string
		unsigned                  bool
		warning                   string
	}{
		{},
		{operation: off},
		{document: on, unsigned: true},
		{path: on, unsigned: true},
		{document: off, operation: on, unsigned: true},
		{document: on, operation: off, unsigned: true, warning: "can't undo"},
		{path: on, operation: off, unsigned: true, warning: "can't undo"},
		{operation: on + ", parameters: [{name: p, in: query, " + off + "}]", unsigned: true, warning: "can't undo"},
	} {
		l := load(t, header+c.document+"\npaths:\n  /a.b:\n    "+c.path+"\n    post: {"+c.operation+"}").expect(t, c.warning)
		equal(t, l.Methods[0].Unsigned, c.unsigned)
		equal(t, l.Unsigned, c.document == on)
	}
}

var markedTypes = `components:
  parameters:
    P: {name: p, in: query, schema: {type: string}}
  schemas:
    Text: {type: string}
    Marked: {x-ignore-sign: true, properties: {a: {}}}
    Alias: ` + ref("Marked") + `
    Child: {allOf: [` + ref("Alias") + `], properties: {b: {}}}
    Holder: {properties: {inner: {type: string, x-ignore-sign: true}}}
`

func twoForms(multipart, json string) string {
	return "requestBody: {content: {multipart/form-data: {schema: " + multipart + "}, application/json: {schema: " + json + "}}}"
}

func TestMarksOnAGetThatItsPostReplaces(t *testing.T) {
	const plain, marked = "parameters: [{name: p, in: query}]", "parameters: [{name: p, in: query, x-ignore-sign: true}]"
	for _, c := range []struct{ get, post, warning string }{
		{"x-ignore-sign: true", "", "post is used in place of its get"},
		{"x-ignore-sign: true", "x-ignore-sign: true", ""},
		{marked, plain, "post is used in place of its get"},
		{marked, marked, ""},
	} {
		load(t, header+"paths: {/a.b: {get: {"+c.get+"}, post: {"+c.post+"}}}").expect(t, c.warning)
	}
}

func TestUnsignedParameters(t *testing.T) {
	property := func(schema string) string { return body("{properties: {p: " + schema + "}}") }
	for _, c := range []struct{ keys, want, warning string }{
		{`parameters: [{name: p, in: query, x-ignore-sign: true}]`, "p:string!", ""},
		{`parameters: [{name: p, in: query, schema: {type: string, x-ignore-sign: true}}]`, "p:string!", ""},
		{`parameters: [{$ref: "#/components/parameters/P", x-ignore-sign: true}]`, "p:string!", ""},
		{`parameters: [{name: p, in: query, x-ignore-sign: true, schema: {x-ignore-sign: false}}]`, "p:any!", "can't undo"},
		{`parameters: [{name: sessionId, in: query, x-ignore-sign: true}, {name: sign, in: query, x-ignore-sign: true}]`, "", "always signed"},
		{body(`{properties: {p: {$ref: "#/components/schemas/Text", x-ignore-sign: true}, q: ` + ref("Text") + `}}`), "p:string! q:string", ""},
		{property(ref("Marked")), "p:schemas/Marked!", ""},
		{property(ref("Alias")), "p:schemas/Marked!", ""},
		{property(ref("Child")), "p:schemas/Child!", ""},
		{property(`{$ref: "#/components/schemas/Child", x-ignore-sign: false}`), "p:schemas/Child!", "can't undo"},
		{property(`{format: binary, x-ignore-sign: false}`), "p:file!", "never signed"},
		{property(`{items: {type: string}, x-ignore-sign: true}`), "p:list<string>!", ""},
		{property(`{items: {type: string, x-ignore-sign: true}}`), "p:list<string>", "on its items"},
		{property(`{items: ` + ref("Marked") + `}`), "p:list<schemas/Marked>", "on its items"},
		{property(`{items: {properties: {}}, x-ignore-sign: true}`), "p:list<methods/a.b@1.0/request/p/~items>", "exact names"},
		{property(`{additionalProperties: {type: string}, x-ignore-sign: true}`), "p:map<string>", "exact names"},
		{property(`{oneOf: [{type: string, x-ignore-sign: true}, {type: integer}]}`), "p:any", "one choice"},
		{property(ref("Holder")), "p:schemas/Holder", "inside an object parameter"},
		{property(`{$ref: "#/components/schemas/Holder", x-ignore-sign: true}`), "p:schemas/Holder!", ""},
		{body(ref("Holder")) + ", " + result(ref("Holder")), "inner:string!", ""},
		{body(`{allOf: [` + ref("Holder") + `], properties: {inner: {type: integer}}}`), "inner:int64!", ""},
		{`parameters: [{name: p, in: query, content: {text/plain: {x-ignore-sign: true, schema: {type: string}}}}]`, "p:string", "beside name and in"},
		{twoForms(`{properties: {inner: {type: string}}}`, ref("Holder")), "inner:string", "multipart/form-data schema is used"},
		{twoForms(ref("Holder"), ref("Holder")), "inner:string!", ""},
		{result(ref("Holder")), "", "in a result"},
		{result(ref("Marked")), "", ""},
		{`responses: {200: {x-ignore-sign: true}}`, "", "no effect on a response"},
	} {
		t.Run(c.keys, func(t *testing.T) {
			equal(t, load(t, operation(c.keys, markedTypes)).expect(t, c.warning).parameters(), c.want)
		})
	}
}

func TestTopSendsAMapUnderItsOwnName(t *testing.T) {
	l := load(t, operation(body(`{properties: {p: {additionalProperties: {type: string}, x-ignore-sign: true}}}`), "x-rop: {profile: top}"))
	equal(t, l.expect(t, "").parameters(), "p:map<string>!")
}

func TestMarkOnAWholeBodyIsRefused(t *testing.T) {
	for _, keys := range []string{
		`requestBody: {x-ignore-sign: true}`,
		`requestBody: {content: {x-ignore-sign: true, application/json: {}}}`,
		`requestBody: {content: {application/json: {x-ignore-sign: true}}}`,
		body(`{x-ignore-sign: true, properties: {a: {}}}`),
		body(ref("Child")),
		twoForms(ref("Holder"), ref("Marked")),
		`parameters: [{name: b, in: body, x-ignore-sign: true, schema: ` + ref("Holder") + `}]`,
	} {
		load(t, operation(keys, markedTypes)).expectFault(t, "put it on the operation; to sign the call")
	}
}

func TestNearMissesOfExtensions(t *testing.T) {
	for key, meant := range map[string]string{
		"x-ignore-sing": "x-ignore-sign", "x-ignoreSign": "x-ignore-sign", "X-Ignore-Sign": "x-ignore-sign", "ignoreSign": "x-ignore-sign",
		"x_ignore_sign": "x-ignore-sign", "x-ignore-signature": "x-ignore-sign", "x-rop-ignore-sign": "x-ignore-sign", "x–ignore–sign": "x-ignore-sign",
		"x-rop-sesion": "x-rop-session", "x-rpo-method": "x-rop-method", "x-rop-dateFormat": "x-rop-date-format", "x-rop-retry": "x-rop-idempotent",
	} {
		load(t, operation(key+": true", "")).expectFault(t, meant)
	}
	load(t, operation("", "x-rpo: {}")).expectFault(t, "did you mean x-rop?")
	load(t, operation("x-go-name: A, x-api-version: 1, x-rpc-method: a, x-ignore: true, x-ignore-case: true, x-order: 1", "")).expect(t, "")
}
