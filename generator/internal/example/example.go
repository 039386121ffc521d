// Package example is the tree of an example call. It is walked here alone: a back end only says how
// its language spells one node.
package example

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// Node is one value. A free-form value has the type of its example: String, Bool, Int64, Decimal for
// any other number, or a List or Map of Any. Its type is Any only where it is null.
type Node struct {
	Type *model.Type
	// Free means that the node stands where the spec allows any value.
	Free bool
	// Text is a scalar, as in sample.Value, but that a free-form number may have an exponent.
	Text string
	Enum *model.EnumValue
	// Children are an object's members that are set, a list's items or a map's values.
	Children []*Node
	// Parent is nil for a request.
	Parent *Node
	// Field is set on a member of an object, and Key on a value of a map.
	Field *model.Field
	Key   string
}

// Request returns the arguments of a short call, as an object of the method's request type.
func Request(method *model.Method) *Node {
	return nodeOf(sample.Value{Type: &model.Type{Kind: model.Object, Named: method.Request}, Members: sample.Arguments(method)})
}

// Remove takes out of an object the member that a path leads to, if it is there.
func (n *Node) Remove(path model.Path) {
	switch at := slices.IndexFunc(n.Children, func(member *Node) bool { return member.Field == path[0] }); {
	case at < 0:
	case len(path) == 1:
		n.Children = slices.Delete(n.Children, at, at+1)
	default:
		n.Children[at].Remove(path[1:])
	}
}

// Spell returns a node's code. It calls spell for each node, with the code of that node's children.
func Spell[Code any](node *Node, spell func(node *Node, children []Code) Code) Code {
	return spell(node, SpellChildren(node, spell))
}

// SpellChildren is Spell for each child, as where a request is passed as separate arguments.
func SpellChildren[Code any](node *Node, spell func(node *Node, children []Code) Code) []Code {
	children := make([]Code, len(node.Children))
	for i, child := range node.Children {
		children[i] = Spell(child, spell)
	}
	return children
}

// In reports whether the node's parent is of a kind.
func (n *Node) In(kind model.Kind) bool { return n.Parent != nil && n.Parent.Type.Kind == kind }

// Missing returns an object's required fields that are unset, as they must be in a type that requires itself.
func (n *Node) Missing() (fields []*model.Field) {
	if n.Type.Kind != model.Object {
		return nil
	}
	for _, field := range n.Type.Named.Fields {
		if field.Required && !slices.ContainsFunc(n.Children, func(child *Node) bool { return child.Field == field }) {
			fields = append(fields, field)
		}
	}
	return fields
}

// Incomplete reports whether anything is Missing, at any depth.
func (n *Node) Incomplete() bool {
	return len(n.Missing()) > 0 || slices.ContainsFunc(n.Children, (*Node).Incomplete)
}

func (n *Node) adopt(child *Node) *Node {
	child.Parent = n
	n.Children = append(n.Children, child)
	return child
}

func nodeOf(value sample.Value) *Node {
	if value.Generic != nil {
		return freeNode(value.Generic)
	} else if value.Type.Kind == model.Any {
		return freeNode(value.Text)
	}
	node := &Node{Type: value.Type, Text: value.Text, Enum: value.Enum}
	for _, member := range value.Members {
		node.adopt(nodeOf(member.Value)).Field = member.Field
	}
	for i, item := range value.Items {
		if child := node.adopt(nodeOf(item)); value.Type.Kind == model.Map {
			child.Key = value.Keys[i]
		}
	}
	return node
}

func freeNode(value any) *Node {
	anything := &model.Type{Kind: model.Any}
	node := &Node{Type: anything, Free: true}
	switch value := value.(type) {
	case string:
		node.Type, node.Text = &model.Type{Kind: model.String}, value
	case bool:
		node.Type, node.Text = &model.Type{Kind: model.Bool}, strconv.FormatBool(value)
	case json.Number:
		node.Type, node.Text = &model.Type{Kind: model.Decimal}, value.String()
		if _, err := value.Int64(); err == nil {
			node.Type.Kind = model.Int64
		}
	case []any:
		node.Type = &model.Type{Kind: model.List, Elem: anything}
		for _, item := range value {
			node.adopt(freeNode(item))
		}
	case map[string]any:
		node.Type = &model.Type{Kind: model.Map, Elem: anything}
		for _, key := range slices.Sorted(maps.Keys(value)) {
			node.adopt(freeNode(value[key])).Key = key
		}
	}
	return node
}
