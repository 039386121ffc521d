package spec_test

import (
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
)

func excluding(patterns ...string) (options spec.Options) {
	for _, pattern := range patterns {
		options.Exclude = append(options.Exclude, spec.Setting{Text: pattern})
	}
	return options
}

func (l *loaded) ids() string {
	var ids []string
	for _, method := range l.Methods {
		ids = append(ids, method.Verb+" "+method.Name)
	}
	return strings.Join(ids, ", ")
}

func TestWhatCantBeCarriedIsAFaultOnlyIfSelected(t *testing.T) {
	const more = "components: {schemas: {Outer: {properties: {in: {$ref: '#/components/schemas/Inner'}}}, Inner: {items: {$ref: '#/components/schemas/None'}}}}"
	for item, want := range map[string]string{
		"put: {}":                          "not PUT",
		"query: {}":                        "not QUERY",
		"additionalOperations: {COPY: {}}": "not COPY",
		"get: {parameters: [{name: id, in: path}]}":                    "path parameter",
		"get: {parameters: [{name: id, in: querystring}]}":             "querystring parameter",
		"parameters: [{name: T, in: header, required: true}], get: {}": "header parameter",
		"post: {" + body("{items: {}}") + "}":                          "must be an object",
		"post: {" + result("{type: Foo}") + "}":                        "unknown type",
		"post: {" + result(ref("Outer")) + "}":                         "refers to nothing",
	} {
		path := write(t, "openapi: 3.2.0\ninfo: {title: T}\npaths: {/a.b: {get: {}}, /x/bad: {"+item+"}}\n"+more)
		whole := loadFile(t, path)
		whole.expectFault(t, want)
		whole.expectFault(t, ` /x/bad", use exclude`)
		only := func(name string) spec.Options {
			return spec.Options{Selected: func(method *model.Method) bool { return method.Name == name }}
		}
		loadWith(t, path, only("bad")).expectFault(t, want)
		for _, options := range []spec.Options{only("a.b"), excluding("bad"), excluding("/x/*"), excluding("tag:bad")} {
			l := loadWith(t, path, options)
			if l.Failed() {
				t.Fatal(item, l.printed)
			}
			equal(t, l.ids(), "GET a.b")
			equal(t, len(l.Types), 1)
			equal(t, strings.Contains(l.printed, "can't carry"), options.Selected != nil)
		}
	}
}

func TestExclude(t *testing.T) {
	path := write(t, header+`paths:
  /a.b: {get: {}, post: {}, put: {}}
  /slips?x=1: {parameters: [{in: query}], get: {x-ignore-sing: true, `+result(ref("None"))+`}}`)
	equal(t, loadWith(t, path, excluding("PUT /*", "/slips")).expect(t, "").ids(), "POST a.b")
	equal(t, loadWith(t, path, excluding("put /a.b", "POST /a.b", "slips@1.0")).expect(t, "").ids(), "GET a.b")
	for want, options := range map[string]spec.Options{
		`"GET /a.c" matches no operation`: excluding("PUT /*", "/slips", "GET /a.c"),
		"leaves no methods":               excluding("/*"),
	} {
		if l := loadWith(t, path, options); len(l.Faults) != 1 || !strings.Contains(l.printed, want) {
			t.Errorf("want one fault with %q, got\n%s", want, l.printed)
		}
	}
	// A slip may be in what names the method, so no selection hides it.
	l := loadWith(t, path, spec.Options{Selected: func(*model.Method) bool { return false }})
	equal(t, l.Failed() && strings.Contains(l.printed, "x-ignore-sing"), true)
}

func TestOperationsOfOneNameAreBothRefused(t *testing.T) {
	path := write(t, header+"paths: {/a.b: {get: {}}, /shop/list: {get: {tags: [shop]}}, /order/list: {get: {}}}")
	loadWith(t, path, spec.Options{Selected: func(m *model.Method) bool { return m.Group == "shop" }}).expectFault(t, "methodFrom: path")
	equal(t, loadWith(t, path, excluding("/order/list")).expect(t, "").ids(), "GET a.b, GET list")
}

func TestTypesAsExportersWriteThem(t *testing.T) {
	for _, c := range []struct{ schema, want, warning string }{
		{"{type: long}", "int64", ""},
		{"{type: int}", "int64", ""},
		{"{type: int, format: int32}", "int32", ""},
		{"{type: String}", "string", ""},
		{"{type: BigDecimal}", "decimal", ""},
		{"{type: float}", "double", ""},
		{"{type: list, items: {type: bool}}", "list<bool>", ""},
		{"{type: Date}", "string", "a day or a time"},
		{"{type: ref}", "any", "free-form"},
		{ref("Map«string,object»"), "any", "free-form"},
		{ref("List%3CLong%3E"), "any", "free-form"},
	} {
		l := loadFile(t, write(t, operation("parameters: [{name: p, in: query, schema: "+c.schema+"}]", "")))
		equal(t, l.expect(t, c.warning).parameters(), "p:"+c.want)
	}
	equal(t, loadFile(t, write(t, operation("parameters: [{name: p, in: query, type: ref}]", ""))).expect(t, "free-form").parameters(), "p:any")
	load(t, operation(result(ref("Reply«Shop»")), "")).expectFault(t, "refers to nothing")
}

func TestNothingOfAnExportIsDroppedInSilence(t *testing.T) {
	const list = "name: p, in: query, schema: {items: {}}"
	for item, warning := range map[string]string{
		"post: {parameters: [{name: X-Trace, in: header}]}":                                   "optional header",
		"post: {parameters: [{explode: true, " + list + "}]}":                                 "explode: true is ignored",
		"post: {parameters: [{explode: false, " + list + "}]}":                                "",
		"post: {parameters: [{explode: true, name: p, in: query}]}":                           "",
		"get: {parameters: [{" + list + "}]}, post: {}":                                       `only the GET takes "p"`,
		"get: {" + result("{type: string}") + "}, post: {}":                                   "results differ",
		"get: {" + result("{items: {}}") + "}, post: {" + result("{items: {}}") + "}":         "",
		"get: {operationId: aUsingGET}, post: {operationId: aUsingPOST_1}":                    "Springfox",
		"get: {x-rop-method: aUsingGET}":                                                      "",
		"get: {responses: {200: {}, 400: {content: {'*/*': {schema: " + ref("None") + "}}}}}": "no SDK reads",
	} {
		load(t, header+"paths: {/a: {"+item+"}}").expect(t, warning)
	}
}

func TestOpenAPI32(t *testing.T) {
	l := loadFile(t, write(t, strings.Replace(operation(body("{properties: {a: {type: string, xml: {nodeType: attribute}}, b: {items: {}, xml: {nodeType: element}}}}"), ""), "3.1", "3.2", 1)))
	fields := l.expect(t, "").Methods[0].Request.Fields
	equal(t, fields[0].XML.Attribute && fields[1].XML.Wrapped, true)
}
