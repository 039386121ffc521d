package draft

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

var plainKey = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// Changes lists what writing a spec would change in a file, each as a JSONPath and a few words. Comments, quotes and
// line ends don't count. A file that can't be read gives a fault in diags.
func Changes(path string, spec *Map, diags *diag.List) ([]string, error) {
	content, err := encodeFor(path, spec)
	if err != nil {
		return nil, err
	}
	stored, imported := source.NewReader(diags).Read(path, nil), source.NewReader(diags).Parse("the import", string(content))
	if stored == nil || imported == nil {
		return nil, nil
	}
	return compare("$", stored, imported), nil
}

func compare(path string, stored, imported *source.Node) (changes []string) {
	switch {
	case stored.Kind != imported.Kind || stored.IsScalar() && stored.Text != imported.Text:
		return []string{fmt.Sprintf("%s: %.80s becomes %.80s", path, stored.Describe(), imported.Describe())}
	case stored.Kind == source.Map:
		return compareMembers(path, stored, imported)
	case len(stored.Children) != len(imported.Children):
		return []string{fmt.Sprintf("%s: a list of %d becomes one of %d", path, len(stored.Children), len(imported.Children))}
	}
	for i := range stored.Children {
		changes = append(changes, compare(fmt.Sprintf("%s[%d]", path, i), &stored.Children[i], &imported.Children[i])...)
	}
	return changes
}

func compareMembers(path string, stored, imported *source.Node) (changes []string) {
	pathOf := func(key string) string {
		if plainKey.MatchString(key) {
			return path + "." + key
		}
		return path + "['" + strings.NewReplacer(`\`, `\\`, "'", `\'`).Replace(key) + "']"
	}
	unmatched := map[string]*source.Node{}
	for member := range stored.All {
		unmatched[member.Key] = member
	}
	for member := range imported.All {
		if old := unmatched[member.Key]; old != nil {
			changes = append(changes, compare(pathOf(member.Key), old, member)...)
		} else {
			changes = append(changes, pathOf(member.Key)+": added")
		}
		delete(unmatched, member.Key)
	}
	for member := range stored.All {
		if unmatched[member.Key] != nil {
			changes = append(changes, pathOf(member.Key)+": removed")
		}
	}
	// The order of properties is that of an SDK's fields.
	if changes == nil && !slices.EqualFunc(stored.Children, imported.Children, func(a, b source.Node) bool { return a.Key == b.Key }) {
		return []string{path + ": reordered"}
	}
	return changes
}
