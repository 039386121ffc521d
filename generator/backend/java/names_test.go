package java_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const namesOutput = `{"Address":{"city":"a"},"class":"b","colour":"red","free":{"k":[1,0.5,null,9223372036854775807]},"hold":"e","page.size":1,"values":"c","wireType":"d"} true
true true
true
days[0] is not a date such as 2026-01-02
$.days[0] is not a date such as 2026-01-02
days is not a list
$.days is not a list
Unrecognized field "town" (class com.example.limits.Address), not marked as ignorable (one known property: "city")
AutoPager{名=x}`

func TestAdditionsGiveWayToTheSpecsNames(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, chain toolchain.Toolchain) {
		if chain.Language() != "java" {
			return
		}
		text, number := object{"type": "string"}, object{"type": "integer", "format": "int32"}
		properties := object{
			"Address": ref("Address"), "page.size": number, "colour": ref("Colour"), "free": object{},
			"days": object{"type": "array", "items": object{"type": "string", "format": "date"}},
		}
		for _, name := range strings.Fields("class values wireType wireValues hold read serialVersionUID WireValue String com 1st x_y xy value") {
			properties[name] = text
		}
		properties["json"] = ref("JsonProperty")
		schemas := object{
			"JsonProperty": object{"properties": object{"a": ref("JsonValue")}}, "JsonValue": object{"type": "string", "enum": []string{"a"}},
			"WireValue": object{"properties": properties}, "AutoPager": object{"properties": object{"名": text}},
			"Address": object{"properties": object{"city": text}}, "Colour": object{"type": "string", "enum": []string{"red"}},
		}
		page := object{"properties": object{"total": number, "items": object{"type": "array", "items": ref("AutoPager")}}}
		paths := object{
			"/withOptions.put":        post(object{"properties": object{"value": ref("WireValue"), "file": object{"type": "string", "format": "binary"}}}),
			"/withOptions.search.all": post(object{}),
			"/withOptions.search": object{"get": object{
				"x-rop-paging": object{"items": "items", "page": "page", "total": "total"},
				"parameters":   []object{{"name": "page", "in": "query", "required": true, "schema": number}},
				"responses":    object{"200": object{"description": "ok", "content": object{"application/json": object{"schema": page}}}},
			}},
		}
		target, err := generate(t, paths, schemas, object{})
		if err != nil {
			t.Fatal(err)
		}
		program, err := chain.Program(t.Context(), target, filepath.Join("testdata", "names"))
		if err != nil {
			t.Fatal(err)
		}
		program.Env, _ = gateway(t, `{"total":1,"items":[{"名":"x"}]}`)
		program.Env = append(program.Env, "LC_ALL=C.UTF-8")
		if output, err := program.Run(t.Context()); err != nil || strings.TrimSpace(output) != namesOutput {
			t.Errorf("got %v\n%s\nwant\n%s", err, output, namesOutput)
		}
	})
}
