package rop

import (
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"
)

type nodeKind uint8

const (
	nodeNull nodeKind = iota
	nodeString
	nodeNumber
	nodeBool
	nodeArray
	nodeObject
	nodeElement
	nodeAttribute
)

// node is a piece of a JSON or XML reply, with every scalar still as it was written.
type node struct {
	kind nodeKind
	// name is a JSON key, or the local name of an element or attribute.
	name string
	text string
	// children starts, for an element, with its attributes.
	children []node
}

var errReplyTooDeep = errors.New("it is nested more than " + strconv.Itoa(maxDepth) + " levels deep")

func (n *node) child(name string) *node {
	for i := len(n.children) - 1; i >= 0; i-- {
		if n.children[i].name == name {
			return &n.children[i]
		}
	}
	return nil
}

func (n *node) childText(name string) string {
	if child := n.child(name); child != nil {
		return child.text
	}
	return ""
}

// elements returns the children that are not attributes.
func (n *node) elements() []node {
	first := slices.IndexFunc(n.children, func(child node) bool { return child.kind != nodeAttribute })
	if first < 0 {
		return nil
	}
	return n.children[first:]
}

func (n *node) hasAttributes() bool { return len(n.elements()) < len(n.children) }

// isText reports whether the node is a JSON scalar, an attribute, or an element with text and no children.
func (n *node) isText() bool {
	if n.kind == nodeElement {
		return len(n.children) == 0 && !IsBlank(n.text)
	}
	return n.kind != nodeNull && n.kind != nodeArray && n.kind != nodeObject
}

// generic returns nil, a string, a bool, a json.Number, a []any or a map[string]any.
func (n *node) generic() any {
	switch {
	case n.kind == nodeNull:
		return nil
	case n.kind == nodeNumber:
		return json.Number(strings.Clone(n.text))
	case n.kind == nodeBool:
		return n.text == "true"
	case n.kind == nodeArray:
		items := make([]any, len(n.children))
		for i := range items {
			items[i] = n.children[i].generic()
		}
		return items
	case n.kind == nodeObject || len(n.children) > 0:
		return n.genericObject()
	default:
		return strings.Clone(n.text)
	}
}

func (n *node) genericObject() map[string]any {
	members := make(map[string]any, len(n.children))
	for i := range n.children {
		child := &n.children[i]
		value := child.generic()
		// No element is a list by itself, so a list here comes from an earlier repeat.
		if earlier, repeated := members[child.name]; repeated && n.kind == nodeElement {
			list, isList := earlier.([]any)
			if !isList {
				list = []any{earlier}
			}
			value = append(list, value)
		}
		members[strings.Clone(child.name)] = value
	}
	if !IsBlank(n.text) {
		members["#text"] = n.text
	}
	return members
}
