package java_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestExampleSendsTheSpecsValues(t *testing.T) {
	mapOf := func(values object) object { return object{"type": "object", "additionalProperties": values} }
	listOf := func(items object) object { return object{"type": "array", "items": items} }
	deep := strings.Repeat(`[1,"a",{"k":`, 15) + "null" + strings.Repeat("}]", 15)
	cases := map[string]struct {
		schema object
		// sent is empty where it is the example's own text.
		example, sent string
	}{
		"free":      {schema: object{}, example: `{"Map \"List\\":[null],"a":[true,null,{},[],{"x":null}],"b":{"c":"d","e":null}}`},
		"numbers":   {object{}, `{"n":[-9223372036854775808,123456789012345678901234567890,0.10,1e3]}`, `{"n":[-9223372036854775808,123456789012345678901234567890,0.10,1000]}`},
		"deep":      {schema: object{}, example: `{"k":` + deep + `}`},
		"emptyMap":  {schema: mapOf(object{"type": "string"}), example: `{}`},
		"typedMap":  {schema: mapOf(mapOf(object{"type": "integer"})), example: `{"a":{"x":1,"y":2},"b":{}}`},
		"longList":  {listOf(object{"type": "integer"}), `[1,2,3,4,5,6,7]`, "1,2,3,4,5,6,7"},
		"alikeList": {listOf(object{"type": "integer"}), `[1,1,1,1,1,1]`, "1,1,1,1,1,1"},
		"objects":   {schema: listOf(ref("HashMap")), example: `[{"extra":{"a":1,"b":2}}]`},
	}
	toolchain.Each(t, func(t *testing.T, chain toolchain.Toolchain) {
		if chain.Language() != "java" {
			return
		}
		properties, required := object{}, []string{}
		for name, c := range cases {
			c.schema["example"] = json.RawMessage(c.example)
			properties[name], required = c.schema, append(required, name)
		}
		target, err := generate(t, object{"/a.b": post(object{"properties": properties, "required": required})},
			object{"HashMap": object{"properties": object{"extra": object{}}}}, object{"profile": "top"})
		if err != nil {
			t.Fatal(err)
		}
		forms := make(chan url.Values, 1)
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			_ = r.ParseForm()
			forms <- r.Form
			fmt.Fprint(w, "{}")
		}))
		defer server.Close()
		program, err := chain.Example(t.Context(), target)
		if err != nil {
			t.Fatal(err)
		}
		program.Env = append(program.Env, "ROP_URL="+server.URL, "ROP_APP_KEY=key", "ROP_APP_SECRET=secret")
		if _, err := program.Run(t.Context()); err != nil {
			t.Fatal(err)
		}
		form := <-forms
		for name, c := range cases {
			if got, want := form.Get(name), cmp.Or(c.sent, c.example); got != want {
				t.Errorf("%s: got %s, want %s", name, got, want)
			}
		}
	})
}
