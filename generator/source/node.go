package source

import (
	"encoding/json"
	"fmt"
	"strings"
)

// Kind is the shape of a Node.
type Kind uint8

// The kinds. A YAML date is a String.
const (
	Null Kind = iota
	Bool
	Number
	String
	List
	Map
)

// Node is a value in a file, in far less memory than YAML's own nodes take.
type Node struct {
	// Key is the name of a Map's member.
	Key string
	// Text is a scalar as it was written, so that 1.10 stays 1.10.
	Text string
	// Children holds a List's items or a Map's members, in the file's order.
	Children []Node
	Kind     Kind

	file       *file
	key, value point
}

// At returns the place of the value.
func (n *Node) At() Place { return Place{file: n.file, point: n.value} }

// KeyAt returns the place of a member's key, and of the value for any other node.
func (n *Node) KeyAt() Place {
	if n.key == (point{}) {
		return n.At()
	}
	return Place{file: n.file, point: n.key}
}

// Path returns the path of the node's file.
func (n *Node) Path() string { return n.file.path }

// IsScalar reports whether the node is a boolean, number or string.
func (n *Node) IsScalar() bool { return n.Kind == Bool || n.Kind == Number || n.Kind == String }

// Get returns a Map's member, or nil. It may be called on nil.
func (n *Node) Get(key string) *Node {
	if n == nil || n.Kind != Map {
		return nil
	}
	for i := range n.Children {
		if n.Children[i].Key == key {
			return &n.Children[i]
		}
	}
	return nil
}

// All yields each child. It may be called on nil.
func (n *Node) All(yield func(*Node) bool) {
	if n == nil {
		return
	}
	for i := range n.Children {
		if !yield(&n.Children[i]) {
			return
		}
	}
}

// Value returns nil, string, bool, json.Number, []any or map[string]any. A number that JSON
// can't spell, such as 007, is a string. It may be called on nil.
func (n *Node) Value() any {
	if n == nil {
		return nil
	}
	switch n.Kind {
	case Null:
		return nil
	case Bool:
		return strings.EqualFold(n.Text, "true")
	case List:
		items := make([]any, 0, len(n.Children))
		for item := range n.All {
			items = append(items, item.Value())
		}
		return items
	case Map:
		members := make(map[string]any, len(n.Children))
		for member := range n.All {
			members[member.Key] = member.Value()
		}
		return members
	default:
		if n.Kind == Number && json.Valid([]byte(n.Text)) {
			return json.Number(n.Text)
		}
		return n.Text
	}
}

// Describe returns the node as a message would name it.
func (n *Node) Describe() string {
	switch n.Kind {
	case Null:
		return "nothing"
	case List:
		return "a list"
	case Map:
		return "a mapping"
	case String:
		return fmt.Sprintf("the text %q", n.Text)
	default:
		return n.Text
	}
}
