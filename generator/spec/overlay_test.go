package spec_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/spec"
)

const overlayHeader = "overlay: 1.0.0\ninfo: {title: O, version: '1'}\nactions:\n"

// overlaid loads a spec with an overlay, in a folder of its own, for each list of actions.
func overlaid(t *testing.T, main string, actions ...string) *loaded {
	t.Helper()
	files := []string{"other.yaml", "Other: {properties: {far: {}}}"}
	for i, list := range actions {
		files = append(files, fmt.Sprintf("edits/%d.yaml", i), overlayHeader+list)
	}
	path := write(t, main, files...)
	var options spec.Options
	for i := range actions {
		options.Overlays = append(options.Overlays, spec.Setting{Text: filepath.Join(filepath.Dir(path), "edits", fmt.Sprint(i, ".yaml"))})
	}
	return loadWith(t, path, options)
}

var overlaidSpec = operation("parameters: [{name: z, in: query}, {name: y, in: query}, {name: x, in: query}], "+
	body("{properties: {m: {type: integer, maximum: 9007199254740993}, b: {}}}"), schemas("T: {properties: {}}"))

func TestOverlayActions(t *testing.T) {
	const post, all, body = "$.paths['/a.b'].post", "z:string y:string x:string ", "m:int64[,9007199254740993] b:any"
	for _, c := range []struct{ actions, want string }{
		{`- {target: "$..parameters[?@.name == 'y']", update: {x-ignore-sign: true}}`, "z:string y:string! x:string " + body},
		{`- {target: "` + post + `.parameters", update: {name: a, in: query}}`, all + "a:string " + body},
		{`- {target: "` + post + `.parameters", update: [{name: a, in: query}]}`, all + "a:string " + body},
		{`- {target: "` + post + `", update: {parameters: [{name: a, in: query}]}}`, all + "a:string " + body},
		{`- {target: "$..parameters[0,2,0]", remove: true}`, "y:string " + body},
		{`- {target: "$..parameters[0,-3]", update: {name: w}}`, "w:string y:string x:string " + body},
		{`- {target: "$..properties.m", remove: true}`, all + "b:any"},
		{`- {target: "$..m.maximum", update: 9007199254740995}`, all + "m:int64[,9007199254740995] b:any"},
		{`- {target: "$..schema.properties", update: {a: {}, m: {minimum: -9007199254740993}}}`, all + "m:int64[-9007199254740993,9007199254740993] b:any a:any"},
		{`- {target: "$..properties.b", update: ` + ref("T") + `}`, all + "m:int64[,9007199254740993] b:schemas/T"},
		{`- {target: "$..properties.b", update: {$ref: "other.yaml#/Other"}}`, all + "m:int64[,9007199254740993] b:schemas/Other"},
		{`- {target: "$..parameters[0]", remove: true}
- {target: $..parameters, update: {name: a, in: query}}
- {target: "$..parameters[2]", update: {name: c}}
- {target: "$..parameters[?@.name == 'c']", update: {required: true}}`, "y:string x:string c:string* " + body},
	} {
		equal(t, overlaid(t, overlaidSpec, c.actions).expect(t, "").parameters(), c.want)
	}
}

func TestOverlaysApplyInOrder(t *testing.T) {
	l := overlaid(t, overlaidSpec, `- {target: $..post, update: {x-rop-version: 1.0}}`, `- {target: "$..post['x-rop-version']", update: 1.10}`)
	equal(t, l.expect(t, "").Methods[0].ID(), "a.b@1.10")
}

func TestAnOverlayChangesOnlyTheUseThatItTargets(t *testing.T) {
	l := overlaid(t, header+`paths:
  /a.a: {post: &whole {parameters: &list [&one {name: p, in: query}]}}
  /a.b: {post: *whole}
  /a.c: {post: {<<: *whole}}
  /a.d: {post: {parameters: [*one]}}`,
		`- {target: "$.paths['/a.a'].post.parameters[0]", update: {x-ignore-sign: true}}
- {target: "$.paths['/a.b','/a.d'].post", update: {parameters: [{name: q, in: query}]}}
- {target: "$.paths['/a.b'].post.parameters[1]", update: {name: r}}
- {target: "$.paths['/a.b'].post.parameters[0]", remove: true}`).expect(t, "")
	for i, want := range []string{"p:string!", "r:string", "p:string", "p:string q:string"} {
		equal(t, showFields(l.Methods[i].Request), want)
	}
}

func TestOverlayFaults(t *testing.T) {
	for _, c := range []struct{ actions, want, at string }{
		{"- {target: $.nothing, remove: true}", "matches nothing", "0.yaml:4:12"},
		{"- {target: $.paths./a.b, remove: true}", "not JSONPath", "0.yaml:4:12"},
		{"- {target: $, remove: true}", "whole spec", "0.yaml:4:4"},
		{"- {target: $.info}", "does nothing", "0.yaml:4:3"},
		{"- {update: {}}", "needs a target", "0.yaml:4:3"},
		{"- {target: $.info, remove: 'no'}", "true or false", "0.yaml:4:28"},
		{"- {target: $.info, updat: {}}", "did you mean update", "0.yaml:4:20"},
		{"- {target: $.info, update: {}, x-ignore-sign: true}", "indent it", "0.yaml:4:32"},
		{"- {target: $..post, update: {parameters: {name: a}}}", "can't be merged into a list", "0.yaml:4:30"},
		{"- {target: $..name, update: {a: b}}", "target what holds it", "0.yaml:4:21"},
		{"- target: $..post\n  update:\n    x-ignore-sing: true", "did you mean x-ignore-sign", "0.yaml:6:5"},
		{"- {target: $..m, update: {type: strng}}", "did you mean string", "0.yaml:4:33"},
		{"", "list of actions", "0.yaml:1:1"},
		{strings.Repeat("- {target: $..b, update: {x: [{b: {}}, {b: {}}, {b: {}}, {y: ["+strings.Repeat("0,", 5000)+"]}]}}\n", 9), "limit of 1000000 values", "0.yaml:"},
	} {
		l := overlaid(t, overlaidSpec, c.actions)
		l.expectFault(t, c.want)
		if !strings.Contains(l.printed, c.at) {
			t.Errorf("want a fault at %s, got\n%s", c.at, l.printed)
		}
	}
}
