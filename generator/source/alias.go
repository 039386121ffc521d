package source

import (
	"strings"

	"go.yaml.in/yaml/v3"
)

// oddSpaces look like indentation, but YAML takes them for the start of a key.
const oddSpaces = "\u00A0\u3000\u2002\u2003\u200B\u202F\uFEFF"

// bytesPerValue is how many bytes of text count as one more value toward the limit on aliases.
const bytesPerValue = 100

// extent is the size of a value with its aliases expanded.
type extent struct{ values, levels int }

// resolver replaces aliases and merges in place, and checks keys and limits.
type resolver struct {
	*Reader
	file *file
	// anchors holds the anchored values that are complete.
	anchors map[*yaml.Node]extent
	// stopped is set by a limit, past which nothing more is looked at.
	stopped bool
}

func (r *Reader) resolve(f *file, root *yaml.Node) bool {
	faults := len(r.diags.Faults)
	(&resolver{Reader: r, file: f, anchors: map[*yaml.Node]extent{}}).visit(root, 0)
	return len(r.diags.Faults) == faults
}

func (r *resolver) at(node *yaml.Node) Place { return r.file.at(node.Line, node.Column) }

// visit resolves a node that has depth containers around it.
func (r *resolver) visit(node *yaml.Node, depth int) extent {
	size := extent{values: 1 + len(node.Value)/bytesPerValue}
	if node.Kind == yaml.AliasNode {
		size = r.expand(node)
	} else if node.Kind != yaml.ScalarNode {
		size.levels = 1
	}
	if !r.stopped && depth+size.levels > MaxDepth {
		tooDeep(r.diags, r.at(node))
		r.stopped = true
	}
	for i, child := range node.Content {
		if r.stopped {
			return size
		}
		inner := r.visit(child, depth+1)
		size = extent{values: size.values + inner.values, levels: max(size.levels, inner.levels+1)}
		if child.Kind == yaml.AliasNode {
			node.Content[i] = child.Alias
		}
	}
	if node.Kind == yaml.MappingNode && !r.stopped {
		r.merge(node)
	}
	if node.Anchor != "" {
		r.anchors[node] = size
	}
	return size
}

func (r *resolver) expand(alias *yaml.Node) extent {
	size, complete := r.anchors[alias.Alias]
	r.aliased += size.values
	switch {
	case !complete:
		r.diags.Faultf(r.at(alias), "the alias *%s is inside the value that it repeats; use $ref for a schema that holds itself", alias.Value)
		r.stopped = true
	case r.aliased > maxAliased:
		r.diags.Faultf(r.at(alias), "YAML aliases expand to over the limit of %d values; share large parts with $ref instead", maxAliased)
		r.stopped = true
	}
	return size
}

// merge puts the members of each << where it stands. The mapping's own keys win, then earlier merges.
func (r *resolver) merge(mapping *yaml.Node) {
	lines, merges := r.checkKeys(mapping)
	if !merges {
		return
	}
	var content []*yaml.Node
	for i := 0; i < len(mapping.Content); i += 2 {
		key, value := mapping.Content[i], mapping.Content[i+1]
		if !isMerge(key) {
			content = append(content, key, value)
			continue
		}
		sources := []*yaml.Node{value}
		if value.Kind == yaml.SequenceNode {
			sources = value.Content
		}
		for _, merged := range sources {
			if merged.Kind != yaml.MappingNode {
				r.diags.Faultf(r.at(key), "<< can merge only mappings; give it an alias of one, such as *common")
				continue
			}
			for j := 0; j < len(merged.Content); j += 2 {
				if name := merged.Content[j]; lines[name.Value] == 0 {
					lines[name.Value] = name.Line
					content = append(content, name, merged.Content[j+1])
				}
			}
		}
	}
	mapping.Content = content
}

// checkKeys returns the line of each of the mapping's own keys, and whether it has a merge.
func (r *resolver) checkKeys(mapping *yaml.Node) (lines map[string]int, merges bool) {
	lines = map[string]int{}
	for i := 0; i < len(mapping.Content); i += 2 {
		switch key := mapping.Content[i]; {
		case isMerge(key):
			merges = true
		case key.Kind != yaml.ScalarNode:
			r.diags.Faultf(r.at(key), "a key must be text; put it in quotes if it starts with a bracket")
		case key.Style == 0 && strings.IndexAny(key.Value, oddSpaces) == 0:
			r.diags.Faultf(r.at(key), "this key starts with %U, which only looks like a space; indent with plain spaces", []rune(key.Value)[0])
		case lines[key.Value] != 0:
			repeatedKey(r.diags, r.at(key), key.Value, lines[key.Value])
		default:
			lines[key.Value] = key.Line
		}
	}
	return lines, merges
}

func isMerge(key *yaml.Node) bool { return key.Kind == yaml.ScalarNode && key.ShortTag() == "!!merge" }
