package rop

import "strings"

// locate follows a path from a reply's root, and returns the value there, or nil, with the node that holds it.
// A key with a * must match exactly one name. It never matches the first key of Reply.Error, so that
// *_response doesn't find error_response, nor a name for which skip is true.
func (p *platform) locate(root *node, path string, skip func(name string) bool) (holder, found *node) {
	errorKey, _, _ := strings.Cut(p.Reply.Error, ".")
	for found = root; found != nil && path != ""; {
		var key string
		key, path, _ = strings.Cut(path, ".")
		fits := func(name string) bool {
			return name == key || matches(key, name) && name != errorKey && (skip == nil || !skip(name))
		}
		// An XML root has a name, unlike a JSON one, so it may itself be the path's first key.
		isRoot := holder == nil && root.name != "" && matches(key, root.name) && (root.name == key || root.name != errorKey)
		holder = found
		if !isRoot {
			found = found.memberThat(fits)
		}
	}
	return holder, found
}

// memberThat returns the member whose name fits, or nil if several names do. If that name is repeated,
// it returns the last value in JSON, and an array of them all in XML.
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
