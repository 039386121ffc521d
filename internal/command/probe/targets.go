package probe

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// target is a mapping in the spec's main file, as an overlay sees it.
type target struct {
	node   *source.Node
	parent *target
	index  int
}

// targets finds the parts of the model in the tree by their positions. A YAML alias puts one part at several paths.
type targets map[diag.Position][]*target

func indexTargets(root *source.Node) targets {
	index := targets{}
	var visit func(t *target)
	visit = func(t *target) {
		// A list's item starts where its first key does, and the item is what the model means.
		if t.node.Kind == source.Map && t.parent != nil && t.parent.node.KeyAt() != t.node.KeyAt() {
			position := t.node.KeyAt().Position()
			position.Source = ""
			index[position] = append(index[position], t)
		}
		for i := range t.node.Children {
			if child := &t.node.Children[i]; child.Kind == source.Map || child.Kind == source.List {
				visit(&target{node: child, parent: t, index: i})
			}
		}
	}
	if root != nil {
		visit(&target{node: root})
	}
	return index
}

func (index targets) of(at diag.Locator) []*target {
	position := at.Position()
	position.Source = ""
	return index[position]
}

var plainKey = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// path returns the target's JSONPath.
func (t *target) path() string {
	switch {
	case t.parent == nil:
		return "$"
	case t.parent.node.Kind == source.List:
		return fmt.Sprintf("%s[%d]", t.parent.path(), t.index)
	case plainKey.MatchString(t.node.Key):
		return t.parent.path() + "." + t.node.Key
	default:
		return t.parent.path() + "[" + quoteKey(t.node.Key) + "]"
	}
}

func quoteKey(key string) string {
	var quoted strings.Builder
	for _, r := range key {
		switch {
		case unicode.IsControl(r):
			fmt.Fprintf(&quoted, `\u%04x`, r)
		case r == '\'' || r == '\\':
			quoted.WriteString(`\` + string(r))
		default:
			quoted.WriteRune(r)
		}
	}
	return "'" + quoted.String() + "'"
}
