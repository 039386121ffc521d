package spec_test

import "testing"

func TestNamesakesOfSystemParameters(t *testing.T) {
	for parameters, warning := range map[string]string{
		`{name: format, in: query, required: true, schema: {type: string, enum: [csv, pdf]}}`: `it takes "csv"`,
		`{name: format, in: query, example: pdf, schema: {type: string}}`:                     `it takes "pdf"`,
		`{name: format, in: query, required: true, schema: {type: string}}`:                   "it is required",
		`{name: locale, in: query, schema: {type: string, default: Xiamen}}`:                  `it takes "Xiamen"`,
		`{name: sign, in: query, schema: {type: boolean}}`:                                    "its type is bool",
		`{name: sessionId, in: query, schema: {type: array, items: {}}}`:                      "its type is list",
		`{name: method, in: query, example: alipay, schema: {type: string}}`:                  `it takes "alipay"`,
		`{name: v, in: query, example: red, schema: {type: string}}`:                          `it takes "red"`,

		`{name: format, in: query, required: true, schema: {enum: [JSON, xml]}}`:                          "",
		`{name: format, in: query, required: true}, {name: appKey, in: query, schema: {type: integer}}`:   "",
		`{name: locale, in: query, schema: {type: string}}, {name: v, in: query, schema: {default: 1.0}}`: "",
		`{name: locale, in: query, schema: {enum: [zh_CN, en]}}, {name: method, in: query, example: a.b}`: "",
	} {
		t.Run(parameters, func(t *testing.T) {
			equal(t, load(t, operation("parameters: ["+parameters+"]", "")).expect(t, warning).parameters(), "")
		})
	}
}

func TestCallbackIsTakenForJSONP(t *testing.T) {
	for _, c := range []struct{ gateway, name, warning string }{
		{"{}", "callback", "jsonp-param-name"},
		{"{jsonp: cb}", "cb", `takes "cb" for JSONP`},
		{"{jsonp: cb}", "callback", ""},
		{`{jsonp: ""}`, "callback", ""},
		{"{profile: top}", "callback", ""},
	} {
		l := load(t, operation("parameters: [{name: "+c.name+", in: query}]", "x-rop: "+c.gateway))
		equal(t, l.expect(t, c.warning).parameters(), c.name+":string")
	}
}
