package rop

import "strings"

// locate follows a path from a reply's root, and returns the value there with the node that holds it. A
// key with a * must match one name alone, and never the start of the error's path or a name that skip holds for.
func (p *platform) locate(root *node, path string, skip func(name string) bool) (holder, found *node) {
	errorKey, _, _ := strings.Cut(p.Reply.Error, ".")
	for found = root; found != nil && path != ""; {
		var key string
		key, path, _ = strings.Cut(path, ".")
		fits := func(name string) bool {
			return name == key || matches(key, name) && name != errorKey && (skip == nil || !skip(name))
		}
		// An XML root, the only one with a name, may stand for the first key.
		isRoot := holder == nil && root.name != "" && matches(key, root.name) && (root.name == key || root.name != errorKey)
		if holder = found; !isRoot {
			found = found.memberThat(fits)
		}
	}
	return holder, found
}

// memberThat returns the last JSON value of the one name that fits, or all its XML elements.
func (n *node) memberThat(fits func(name string) bool) (found *node) {
	repeated := false
	for i := range n.children {
		if child := &n.children[i]; n.kind != nodeArray && fits(child.name) {
			if repeated = found != nil; repeated && found.name != child.name {
				return nil
			}
			found = child
		}
	}
	if repeated && n.kind == nodeElement {
		return &node{kind: nodeArray, children: n.members(found.name)}
	}
	return found
}
