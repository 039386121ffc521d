package spec_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// leavesFolder matches a reference that could lead the fuzzer to files that are not its own.
var leavesFolder = regexp.MustCompile(`\$ref[^#\w]{0,8}[/\\%]|\.\.[/\\%]`)

// FuzzLoad checks that any file gives either faults or a sound model.
func FuzzLoad(f *testing.F) {
	f.Add(operation(body(ref("Holder"))+", "+result(ref("Child")), markedTypes+"x-rop: {profile: top, timeZone: +08:00, params: {sign: s}}"))
	f.Add("swagger: 2\nhost: a\npaths:\n  /r?method=a&v=1: &p\n    get: {parameters: [{name: a, in: body, type: file}], responses: {200: {schema: {}}}}\n  /b: {<<: *p}")
	f.Add(`{"openapi":"3.0","servers":[{"url":"http://a"}],"paths":{"/a":{"get":{"tags":["\ud83d\ude00"]}},"/b":{"$ref":"#/paths/~1a"}}}`)
	for seed := range uint64(4) {
		f.Add(newRandomSpec(seed).text())
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !leavesFolder.MatchString(text) {
			loadFile(t, write(t, text))
		}
	})
}

// FuzzSchemas reaches deeper than FuzzLoad, with specs that are always well formed.
func FuzzSchemas(f *testing.F) {
	for seed := range uint64(300) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := newRandomSpec(seed)
		forward := load(t, random.text())
		slices.Reverse(random.paths)
		slices.Reverse(random.schemas)
		backward := load(t, random.text())
		if forward.Failed() != backward.Failed() || !forward.Failed() && showAPI(forward.API) != showAPI(backward.API) {
			t.Fatalf("the model depends on the order of\n%s", random.text())
		}
	})
}

type randomSpec struct {
	*rand.Rand
	paths, schemas []string
}

const randomSchemas = 4

func newRandomSpec(seed uint64) *randomSpec {
	r := &randomSpec{Rand: rand.New(rand.NewPCG(seed, 0))}
	for i := range randomSchemas {
		r.schemas = append(r.schemas, fmt.Sprintf("S%d: %s", i, r.schema(2, i+1)))
	}
	for i := range 2 {
		r.paths = append(r.paths, fmt.Sprintf("/m.%d: {post: {%s, %s}}", i, body("{properties: {p: "+r.schema(1, 0)+"}}"), result(r.schema(1, 0))))
	}
	return r
}

func (r *randomSpec) text() string {
	return header + "paths: {" + strings.Join(r.paths, ",\n") + "}\n" + schemas(strings.Join(r.schemas, ",\n"))
}

func (r *randomSpec) pick(choices ...string) string { return choices[r.IntN(len(choices))] }

// schema includes only the schemas from first on, so that few specs are refused for a cycle.
func (r *randomSpec) schema(depth, first int) string {
	var keys []string
	if first < randomSchemas && r.IntN(2) == 0 {
		keys = append(keys, fmt.Sprintf(`$ref: "#/components/schemas/S%d"`, first+r.IntN(randomSchemas-first)))
	}
	if depth > 0 {
		switch r.IntN(7) {
		case 0, 1:
			keys = append(keys, fmt.Sprintf("properties: {a: %s, %s: %s}", r.schema(depth-1, 0), r.pick("b", "c"), r.schema(depth-1, 0)))
		case 2:
			keys = append(keys, r.pick("items: ", "additionalProperties: ")+r.schema(depth-1, 0))
		case 3:
			keys = append(keys, fmt.Sprintf("%s: [%s, %s]", r.pick("allOf", "allOf", "oneOf"), r.schema(depth-1, first), r.schema(depth-1, first)))
		}
	}
	for _, choices := range [][]string{
		{"type: string", "type: integer", "type: object", "type: array", "type: [number, string]"},
		{"format: binary", "format: int32", "format: password", "format: date"},
		{"enum: [a, 1]", "enum: [1, 2]", "enum: [b]", "const: null"},
		{"minimum: 1.5", "exclusiveMaximum: 1e20", "maxLength: 2", "required: [a]"},
		{"x-ignore-sign: true", "x-ignore-sign: false", "x-rop-name: n", "x-rop-date-format: yyyy"},
		{"xml: {name: x}", "xml: {attribute: true}", "description: d"},
	} {
		if r.IntN(5) == 0 {
			keys = append(keys, r.pick(choices...))
		}
	}
	return "{" + strings.Join(keys, ", ") + "}"
}
