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
	// An element's children start with its attributes.
	children []node
}

var errReplyTooDeep = errors.New("it is nested more than " + strconv.Itoa(maxDepth) + " levels deep")

// child returns the last child of a name, or nil.
func (n *node) child(name string) *node {
	for i := len(n.children) - 1; i >= 0; i-- {
		if n.children[i].name == name {
			return &n.children[i]
		}
	}
	return nil
}

// members returns the values of a name: all of them in XML, and the last in JSON.
func (n *node) members(name string) []node {
	var found []node
	for _, child := range n.children {
		if child.name == name && n.kind == nodeElement {
			found = append(found, child)
		} else if child.name == name {
			found = append(found[:0], child)
		}
	}
	return found
}

// childText returns the text of a child, or of its last item if it is an array. An object has no text.
func (n *node) childText(name string) string {
	child := n.child(name)
	if child != nil && child.kind == nodeArray && len(child.children) > 0 {
		child = &child.children[len(child.children)-1]
	}
	if child == nil || len(child.children) > 0 && IsBlank(child.text) {
		return ""
	}
	return child.text
}

// onlyMember returns the member of a JSON object that has one key, and otherwise nil.
func (n *node) onlyMember() *node {
	if n.kind != nodeObject || len(n.children) == 0 {
		return nil
	}
	last := &n.children[len(n.children)-1]
	if slices.ContainsFunc(n.children, func(child node) bool { return child.name != last.name }) {
		return nil
	}
	return last
}

// elements returns the children that are not attributes.
func (n *node) elements() []node {
	first := slices.IndexFunc(n.children, func(child node) bool { return child.kind != nodeAttribute })
	if first < 0 {
		return nil
	}
	return n.children[first:]
}

// anyMember reports whether test holds for an attribute, an element, or the last value of a JSON key.
func (n *node) anyMember(test func(*node) bool) bool {
	for i := range n.children {
		if member := &n.children[i]; test(member) && (n.kind == nodeElement || n.kind == nodeObject && n.child(member.name) == member) {
			return true
		}
	}
	return false
}

func (n *node) isObject() bool {
	return n.kind == nodeObject || n.kind == nodeElement && len(n.children) > 0
}

// isEmptyArray matters because PHP writes [] for an empty object.
func (n *node) isEmptyArray() bool { return n.kind == nodeArray && len(n.children) == 0 }

func (n *node) hasAttributes() bool { return len(n.elements()) < len(n.children) }

// isText reports whether the node is a JSON scalar, an attribute, or an element with text and no children.
func (n *node) isText() bool {
	if n.kind == nodeElement {
		return len(n.children) == 0 && !IsBlank(n.text)
	}
	return n.kind != nodeNull && n.kind != nodeArray && n.kind != nodeObject
}

// freeForm returns nil, a string, a bool, a json.Number, a []any or a map[string]any.
func (n *node) freeForm() any {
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
			items[i] = n.children[i].freeForm()
		}
		return items
	case n.kind == nodeObject || len(n.children) > 0:
		return n.freeFormObject()
	default:
		return strings.Clone(n.text)
	}
}

func (n *node) freeFormObject() map[string]any {
	members := make(map[string]any, len(n.children))
	for i := range n.children {
		child := &n.children[i]
		value := child.freeForm()
		// A repeated XML element becomes a list. No single element reads as one, so a list here is an earlier repeat.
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
