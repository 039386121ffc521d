package overlay

import (
	"slices"
	"strings"
	"testing"

	"github.com/theory/jsonpath"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// FuzzActions checks that any actions give faults, or leave the tree and its view in step.
func FuzzActions(f *testing.F) {
	f.Add(`{target: $..l, copy: $.a}, {target: "$..l[0]", remove: true}`, true)
	f.Add(`{target: "$['a','b']", update: {l: [{}], x: ~}}, {target: "$..[?@.x]", update: []}`, false)
	f.Fuzz(func(t *testing.T, actions string, strict bool) {
		apply(t, map[bool]string{false: "1.0.0", true: "1.1.0"}[strict], document, actions)
	})
}

func sortedPaths(matches jsonpath.LocatedNodeList) (paths []string) {
	for path := range matches.Paths() {
		paths = append(paths, path.String())
	}
	slices.Sort(paths)
	return paths
}

// FuzzQuery checks that counting the steps of a query changes none of its matches.
func FuzzQuery(f *testing.F) {
	for _, text := range []string{
		"$..l[0,-1,::2]", "$[?@.x == 1 || !(@.y)]", "$..[?count(@..*) > 1 && $.a.l != $.l]", "$[?$.s == 'no@']", "$.*[?search(@, 't.o')]",
		"$[?length(@) == value($..x)]", "$[?!($.a == $.a)]", "$[?count($[?$.a.x == 1]) == 4]",
	} {
		f.Add(text)
	}
	root := source.NewReader(&diag.List{}).Parse("spec.yaml", document).Value()
	f.Fuzz(func(t *testing.T, text string) {
		q, err := parseQuery(&source.Node{Text: text})
		if err != nil {
			return
		}
		matches, err := q.run(root, 10_000)
		if err != nil {
			return
		}
		defer func() { _ = recover() }() // The library alone panics at a pattern that is missing.
		want := jsonpath.MustParse(strings.TrimSpace(text)).SelectLocated(root)
		if !slices.Equal(sortedPaths(matches), sortedPaths(want)) {
			t.Errorf("got %v, want %v", sortedPaths(matches), sortedPaths(want))
		}
	})
}
