package overlay

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

const document = "{a: {x: 1, l: [1]}, b: {y: two, l: [2]}, s: text, l: [3]}"

// apply returns the document after the actions, and the faults as text.
func apply(t *testing.T, version, document, actions string) (*source.Node, string) {
	t.Helper()
	var diags diag.List
	reader := source.NewReader(&diags)
	root, overlay := reader.Parse("spec.yaml", document), reader.Parse("overlay.yaml", "overlay: "+version+"\nactions: ["+actions+"]")
	if diags.Failed() {
		return nil, diags.Faults[0].Message
	}
	editor := NewEditor(root, &diags, diags.Faultf)
	editor.Apply(overlay)
	var faults []string
	for _, fault := range diags.Faults {
		faults = append(faults, fault.At.Position().File+": "+fault.Message)
	}
	if len(faults) == 0 && !reflect.DeepEqual(editor.view, root.Value()) {
		t.Errorf("later targets would see %v, but the spec is %v", editor.view, root.Value())
	}
	return root, strings.Join(faults, "\n")
}

// show keeps the order of keys.
func show(node *source.Node) string {
	var parts []string
	for child := range node.All {
		if node.Kind == source.Map {
			parts = append(parts, child.Key+": "+show(child))
		} else {
			parts = append(parts, show(child))
		}
	}
	switch node.Kind {
	case source.Map:
		return "{" + strings.Join(parts, ", ") + "}"
	case source.List:
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return node.Text
}

func TestCopy(t *testing.T) {
	for _, c := range []struct{ actions, key, want string }{
		{"{target: $.b, copy: $.a}", "b", "{y: two, l: [2, 1], x: 1}"},
		{"{target: $.l, copy: $.a.l}", "l", "[3, 1]"},
		{"{target: $.l, copy: $.a}", "l", "[3, {x: 1, l: [1]}]"},
		{"{target: $.s, copy: $.a.x}", "s", "1"},
		{"{target: $, update: {c: {}}}, {target: $.c, copy: $.a}, {target: $.a, remove: true}", "c", "{x: 1, l: [1]}"},
		{"{target: $.b, copy: $.a}, {target: $.b.x, update: 9}", "a", "{x: 1, l: [1]}"},
		// Every match gets the source as it was, though the source is one of them.
		{`{target: "$['a','b']", copy: $.a}`, "b", "{y: two, l: [2, 1], x: 1}"},
		{"{target: $.a.l, copy: $.a}", "a", "{x: 1, l: [1, {x: 1, l: [1]}]}"},
		{"{target: $.a.x, copy: $.nothing, remove: true}", "a", "{l: [1]}"},
	} {
		if root, faults := apply(t, "1.1.0", document, c.actions); faults != "" || show(root.Get(c.key)) != c.want {
			t.Errorf("%s gave %s, want %s: %s\n%s", c.actions, show(root), c.key, c.want, faults)
		}
	}
}

func TestFaultsOfVersions(t *testing.T) {
	for _, c := range []struct{ version, actions, want string }{
		{"1.2.0", "{target: $.s, remove: true}", "not supported"},
		{"1.10", "{target: $.s, remove: true}", "not supported"},
		{"1.0.0", "{target: $.b, copy: $.a}", "overlay: 1.1.0"},
		{"1.1", "{target: $.b, copy: $.nothing}", "matches nothing"},
		{"1.1.0", "{target: $.l, copy: $..l}", "matches 3 values"},
		{"1.1.0", "{target: $.b, copy: a}", "not JSONPath"},
		{"1.1.0", "{target: $.b, copy: {a: 1}}", "copy must be JSONPath"},
		{"1.1.0", "{target: $.b, copy: $.a, update: {}}", "both update and copy"},
		{"1.1.0", "{target: $.b, copy: $.s}", "can't be merged"},
		{"1.1.0", `{target: "$['a','l']", update: {z: 1}}`, "both a mapping and a list"},
		{"1.1.0", "{target: $.a, update: {x: {z: 1}}}", "can't be merged"},
		{"1.1.0", strings.Repeat("{target: $.l, copy: $.l},", 30), "limit of 1000000 values"},
		// Version 1.0 didn't forbid these.
		{"1.0.0", `{target: "$['a','l']", update: {z: 1}}`, ""},
		{"1.0.0", "{target: $.a, update: {x: {z: 1}}}", ""},
	} {
		_, faults := apply(t, c.version, document, c.actions)
		if c.want == "" && faults != "" || c.want != "" && (!strings.HasPrefix(faults, "overlay.yaml: ") || !strings.Contains(faults, c.want)) {
			t.Errorf("%s, %s: got %q, want %q", c.version, c.actions, faults, c.want)
		}
	}
}

func specOf(methods int) string {
	var paths []string
	for i := range methods {
		const parameter = "{name: p, in: query, schema: {type: string, maxLength: 9}}"
		paths = append(paths, fmt.Sprintf("/m%d: {post: {parameters: [%s, %[2]s, %[2]s, %[2]s]}}", i, parameter))
	}
	return "{x: 1, paths: {" + strings.Join(paths, ", ") + "}}"
}

func removing(target string) string { return "{target: " + strconv.Quote(target) + ", remove: true}" }

func TestACostlyTargetIsRefused(t *testing.T) {
	unions := strings.Repeat("[*,*,*,*,*,*,*,*,*,*]", 7)
	for name, target := range map[string]string{
		"unions":              "$" + unions,
		"unions in a filter":  "$[?$" + unions + "]",
		"unions in count":     "$[?count(@" + unions + ") > 0]",
		"a search per value":  "$..[?$..x]",
		"a negated search":    "$..[?!(@.a || !$..x)]",
		"a search in value":   "$..[?@ == value($..x)]",
		"a long condition":    "$..[?" + strings.Repeat("@.a == 1 || ", 5000) + "@.b]",
		"a long name union":   "$..[" + strings.Repeat("'a',", 5000) + "'b']",
		"a long expression":   "$..[?match(@, '" + strings.Repeat("a", 50_000) + "')]",
		"nested conditionals": "$[?" + strings.Repeat("(", 1000) + "@" + strings.Repeat(")", 1000) + "]",
	} {
		t.Run(name, func(t *testing.T) {
			if _, faults := apply(t, "1.0.0", specOf(300), removing(target)); !strings.Contains(faults, "over the limit of") {
				t.Errorf("got %q", faults)
			}
		})
	}
	_, faults := apply(t, "1.1.0", specOf(300), `{target: $.x, copy: "$..[?$..x]"}`)
	if !strings.Contains(faults, "over the limit of") {
		t.Errorf("as a copy, got %q", faults)
	}
}

func TestBroadTargetsStayWithinTheLimit(t *testing.T) {
	for _, target := range []string{"$..*", "$..*..*", "$..[?@..maxLength]", "$..[?match(@.name, 'p.*')]", "$.paths[?$..x]", "$..[?$.paths == $.paths]"} {
		if _, faults := apply(t, "1.0.0", specOf(300), removing(target)); faults != "" {
			t.Errorf("%s: %s", target, faults)
		}
	}
}

func TestAMissingPatternMatchesNothing(t *testing.T) {
	if _, faults := apply(t, "1.0.0", document, removing("$[?match(@, @.missing)]")); !strings.Contains(faults, "matches nothing") {
		t.Errorf("got %q", faults)
	}
}
