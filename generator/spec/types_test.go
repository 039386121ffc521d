package spec_test

import (
	"encoding/json"
	"testing"

	"github.com/ropgen/ropgen/generator/model"
)

func TestTypes(t *testing.T) {
	named := schemas(`User: {properties: {id: {}}}, Alias: ` + ref("User") + `, Age: {type: integer, minimum: 0, maximum: 150},
  Loop: {items: ` + ref("Pool") + `}, Pool: {additionalProperties: ` + ref("Loop") + `}, Rows: {items: {properties: {a: {}}}}`)
	const inline = "methods/a.b@1.0/request/p"
	for _, c := range []struct{ schema, want, warning string }{
		{`{type: [integer, "null"], format: int32}`, "int32", ""},
		{`{type: [integer, string]}`, "any", ""},
		{`{type: number, format: decimal}`, "decimal", ""},
		{`{format: date}`, "date", ""},
		{`{type: string, contentEncoding: base64}`, "bytes", ""},
		{`{type: string, contentMediaType: image/png}`, "file!", ""},
		{`{items: {format: binary}}`, "list<bytes>", "can be an upload"},
		{`{properties: {f: {format: binary}}}`, inline, "can be an upload"},
		{`{additionalProperties: {items: {format: password}}}`, "map<list<string(secret)>(secret)>(secret)", ""},
		{`{type: array}`, "list<any>", ""},
		{`true`, "any", ""},
		{`{type: object}`, "any", ""},
		{`{type: object, additionalProperties: {}}`, "any", ""},
		{`{properties: {}}`, inline, ""},
		{`{properties: {}, additionalProperties: {type: string}}`, "map<string>", ""},
		{`{oneOf: [` + ref("User") + `, {type: string}]}`, "any", ""},
		{`{anyOf: [` + ref("User") + `, {type: "null"}]}`, "schemas/User", ""},
		{`{properties: {a: {}, b: {}}, oneOf: [{required: [a]}, {required: [b]}]}`, inline, ""},
		{ref("Alias"), "schemas/User", ""},
		{`{allOf: [` + ref("User") + `, {description: d}]}`, "schemas/User", ""},
		{`{allOf: [` + ref("User") + `], required: [id]}`, inline, ""},
		{ref("Loop"), "any", ""},
		{`{items: ` + ref("Loop") + `}`, "list<any>", ""},
		{ref("Rows"), "list<schemas/Rows/~items>", ""},
		{`{type: string, enum: [1.10, no, 010, 2024-01-01, null, no]}`, `string["1.10" "no" "010" "2024-01-01"]`, ""},
		{`{enum: [9007199254740993, -1]}`, `int64["9007199254740993" "-1"]`, ""},
		{`{type: integer, format: int32, enum: ["1", 1.0, 0x10, 2147483648]}`, `int32["1" "16"]`, "no constant"},
		{`{type: integer, enum: [a]}`, "int64", "no constant"},
		{`{enum: [1, 1.5]}`, "double", ""},
		{`{type: boolean, enum: [true]}`, "bool", ""},
		{`{type: integer, minimum: -1.5, maximum: 9007199254740993}`, "int64[-1,9007199254740993]", ""},
		{`{type: integer, exclusiveMinimum: 0, maximum: 10, exclusiveMaximum: true}`, "int64[1,9]", ""},
		{`{format: int32, minimum: -1e30, maximum: 4294967295}`, "int32", ""},
		{`{type: number, exclusiveMinimum: 1e-7, maximum: 1E3}`, "double(0.0000001,1000]", ""},
		{`{allOf: [` + ref("Age") + `], minimum: 18, maximum: 200}`, "int64[18,150]", ""},
		{`{type: integer, minimum: 2, maximum: 1}`, "int64", "no int64 value meets"},
		{`{type: string, minLength: 2, maxLength: 99999999999, maxItems: 1}`, "string[2,]", ""},
		{`{items: {type: string, maxLength: 0}, minItems: 1}`, "list<string[,0]>[1,]", ""},
		{`{items: {format: date-time}, x-rop-date-format: yyyyMM}`, "list<datetime(yyyyMM)>", ""},
		{`{type: string, x-rop-date-format: yyyyMM}`, "string", "no effect"},
		{`{type: string, required: true}`, "string*", ""},
		{`{type: string, required: true, readOnly: true}`, "string", ""},
		{`{type: string, xml: {namespace: "urn:a"}}`, "string", "namespaces"},
		{`{type: string, maxlength: 3}`, "string", "did you mean maxLength"},
		{`{properties: {a: {}}, required: [b]}`, inline, "not a property"},
	} {
		t.Run(c.schema, func(t *testing.T) {
			equal(t, load(t, operation(body("{properties: {p: "+c.schema+"}}"), named)).expect(t, c.warning).parameters(), "p:"+c.want)
		})
	}
}

func TestAllOfKeepsOrderAndRefinesProperties(t *testing.T) {
	l := load(t, operation(body(`{allOf: [`+ref("Base")+`, {properties: {m: {type: boolean}, data: `+ref("Base")+`, z: {maxLength: 3}}}], required: [a]}`),
		schemas(`Base: {properties: {z: {type: string}, data: {type: object}, a: {type: integer}}}`))).expect(t, "")
	equal(t, l.parameters(), "z:string[,3] data:schemas/Base a:int64* m:bool")
}

func TestInlineTypesBelongToTheirDeclarer(t *testing.T) {
	l := load(t, header+`paths:
  /a.one: {post: {requestBody: {$ref: "#/components/requestBodies/Shared"}}}
  /a.two: {post: {requestBody: {$ref: "#/components/requestBodies/Shared"}}}
components:
  requestBodies:
    Shared: {content: {application/json: {schema: {allOf: [`+ref("Base")+`], properties: {own: {enum: [a]}}}}}}
  schemas:
    Base: {properties: {state: {enum: [b, c], x-enum-varnames: [Bee, Sea], x-enum-descriptions: [first, second]}}}
`).expect(t, "")
	one, two := l.Methods[0].Request, l.Methods[1].Request
	equal(t, one != two && one.Fields[0] != two.Fields[0], true)
	for i, owner := range []string{"Base", "Shared"} {
		equal(t, one.Fields[i].Type.Named, two.Fields[i].Type.Named)
		equal(t, one.Fields[i].Type.Named.Parent.Name, owner)
	}
	equal(t, *one.Fields[0].Type.Named.Values[1], model.EnumValue{Value: "c", Rename: "Sea", Doc: "second"})
}

func TestNotesOnFields(t *testing.T) {
	l := load(t, operation(body(`{properties: {a: `+ref("Id")+`, b: {$ref: "#/components/schemas/Id", description: own, x-rop-name: bee, deprecated: true}}}`),
		schemas(`Id: {type: integer, description: shared, x-rop-name: Key, example: 7091800003790954036, default: "1"}`))).expect(t, "")
	a, b := l.Methods[0].Request.Fields[0], l.Methods[0].Request.Fields[1]
	equal(t, [5]any{a.Doc, a.Rename, a.Deprecated, a.Example, a.Default}, [5]any{"shared", "", false, json.Number("7091800003790954036"), "1"})
	equal(t, [3]any{b.Doc, b.Rename, b.Deprecated}, [3]any{"own", "bee", true})
}

func TestXMLDefaults(t *testing.T) {
	named := schemas(`Line: {xml: {name: line}, properties: {}}, URLInfo: {properties: {}}, Child: {allOf: [` + ref("Line") + `], properties: {a: {}}}`)
	for _, c := range []struct {
		schema, root string
		nested       model.XML
	}{
		{ref("Line"), "line", model.XML{Name: "p"}},
		{ref("URLInfo"), "urlInfo", model.XML{Name: "p"}},
		{ref("Child"), "child", model.XML{Name: "p"}},
		{`{allOf: [` + ref("Line") + `], xml: {name: own}}`, "own", model.XML{Name: "own"}},
		{`{properties: {}}`, "p", model.XML{Name: "p"}},
		{`{items: ` + ref("Line") + `, xml: {wrapped: true}}`, "p", model.XML{Name: "p", Wrapped: true, ItemName: "line"}},
		{`{items: {$ref: "#/components/schemas/Line", xml: {name: row}}}`, "p", model.XML{Name: "p", ItemName: "row"}},
		{`{items: ` + ref("URLInfo") + `}`, "p", model.XML{Name: "p", ItemName: "p"}},
		{`{items: {type: string}, xml: {name: q, attribute: true}}`, "q", model.XML{Name: "q", Attribute: true, ItemName: "q"}},
	} {
		t.Run(c.schema, func(t *testing.T) {
			object := "{properties: {p: " + c.schema + "}}"
			method := load(t, operation(body(object)+", "+result(object), named)).expect(t, "").Methods[0]
			equal(t, method.Request.Fields[0].XML.Name, c.root)
			equal(t, method.Result.Named.Fields[0].XML, c.nested)
		})
	}
}

func TestResults(t *testing.T) {
	for _, c := range []struct{ responses, result, download string }{
		{`{200: {description: none}}`, "none", ""},
		{`{default: {content: {application/json: {schema: {type: string}}}}, 201: {content: {"*/*": {schema: {type: boolean}}}}}`, "bool", ""},
		{`{200: {content: {application/xml: {schema: {type: string}}, application/json: {schema: {items: {format: binary}}}}}}`, "list<bytes>", ""},
		{`{200: {content: {application/json: {}}}}`, "any", ""},
		{`{200: {content: {text/plain: {schema: {type: integer}}}}}`, "int64", ""},
		{`{200: {content: {image/png: {}}}}`, "none", "image/png"},
		{`{200: {content: {text/csv: {schema: {type: string}}}}}`, "none", "text/csv"},
		{`{200: {content: {"*/*": {schema: {format: binary}}}}}`, "none", "application/octet-stream"},
		{`{200: {content: {application/xml: {schema: {}}, image/png: {schema: {format: binary}}}}}`, "none", "image/png"},
	} {
		t.Run(c.responses, func(t *testing.T) {
			method := load(t, operation("responses: "+c.responses, "")).expect(t, "").Methods[0]
			equal(t, showType(method.Result)+" "+method.Download, c.result+" "+c.download)
		})
	}
}
