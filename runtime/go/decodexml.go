package rop

import (
	"errors"
	"reflect"
	"slices"
	"strings"
)

// decodeElement fills a struct from an element, taking each field in whichever form it is there.
func (d decoder) decodeElement(element *node, o *object, target reflect.Value) error {
	for _, f := range o.fields {
		var err error
		if f.shape.kind == kindList {
			err = d.decodeXMLList(element, o, f, target.Field(f.index))
		} else if found := element.named(f.xmlName, f.attribute); len(found) == 1 {
			_, err = d.decodeField(&found[0], f.shape, target.Field(f.index))
		} else if len(found) > 1 && f.shape.kind == kindAny {
			_, err = d.decode(&node{kind: nodeArray, children: found}, f.shape, target.Field(f.index))
		} else if len(found) > 1 {
			err = errors.New("is repeated, but is not a list")
		}
		if err != nil {
			return inField(f.name, err)
		}
	}
	return nil
}

// named returns the attributes or the elements of a name: the preferred form if both are there.
func (n *node) named(name string, preferAttribute bool) []node {
	name = localName(name)
	var preferred, others []node
	for i := range n.children {
		switch child := &n.children[i]; {
		case child.name != name:
		case (child.kind == nodeAttribute) == preferAttribute:
			preferred = append(preferred, *child)
		default:
			others = append(others, *child)
		}
	}
	if preferred == nil {
		return others
	}
	return preferred
}

// words returns the items of a list that is written as an attribute, with spaces between them.
func (n *node) words() []node {
	var items []node
	for _, text := range strings.FieldsFunc(n.text, func(r rune) bool { return strings.ContainsRune(xmlSpace, r) }) {
		if !IsBlank(text) {
			items = append(items, node{kind: nodeString, text: text})
		}
	}
	return items
}

// entry reads one entry of a map, which has exactly one key and at most one value.
func (n *node) entry() (key string, value *node, isEntry bool) {
	keys, values := n.named("key", false), n.named("value", false)
	if len(keys) != 1 || keys[0].kind == nodeNull || len(keys[0].elements()) > 0 || len(values) > 1 {
		return "", nil, false
	}
	if len(values) == 0 {
		return keys[0].text, &node{kind: nodeNull}, true
	}
	return keys[0].text, &values[0], true
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// findList returns a list's nodes, and whether they may be wrappers. It looks first under the name that the
// spec expects there, the wrapper's or the items'. It then tries the other, unless another field has that name.
func (d decoder) findList(parent *node, o *object, f *field) (found []node, mayWrap bool) {
	belongsToAnotherField := func(name string) bool {
		return slices.ContainsFunc(o.fields, func(other *field) bool {
			return other != f && (other.xmlName == name || other.xmlItem == name)
		})
	}
	named := parent.named(f.xmlName, f.attribute)
	if f.xmlItem == f.xmlName {
		return named, true
	}
	items := parent.named(f.xmlItem, false)
	if f.wrapped || f.attribute || d.Reply.WrappedLists {
		if named == nil && !belongsToAnotherField(f.xmlItem) {
			return items, false
		}
		return named, true
	}
	if items == nil && !belongsToAnotherField(f.xmlName) {
		return named, true
	}
	return items, false
}

// decodeXMLList reads repeated elements, one or more wrappers, or an attribute. The list stays unset unless
// there is an item, a wrapper, or an attribute with text.
func (d decoder) decodeXMLList(parent *node, o *object, f *field, target reflect.Value) error {
	found, mayWrap := d.findList(parent, o, f)
	if len(found) == 1 && d.isJSONString(&found[0], f.shape) {
		_, err := d.decodeField(&found[0], f.shape, target)
		return err
	}
	var items []node
	isSet := false
	for i := range found {
		switch n := &found[i]; {
		case n.kind == nodeAttribute:
			items, isSet = n.words(), !IsBlank(n.text)
		case mayWrap && d.isWrapper(n, f, len(found)):
			items, isSet = append(items, n.elements()...), n.kind != nodeNull
		default:
			items = append(items, *n)
		}
	}
	if len(items) == 0 && !isSet {
		return nil
	}
	list := allocate(target)
	err := d.decodeItems(items, f.shape, list)
	if list.Len() == 0 && !isSet {
		target.SetZero()
	}
	return err
}

// isWrapper tells a list's wrapper from an item of the same name, of which there are count. The spec
// decides, unless the element's content shows otherwise.
func (d decoder) isWrapper(n *node, f *field, count int) bool {
	item, children := f.shape.elem, n.elements()
	expected := count == 1 && (d.Reply.WrappedLists || f.wrapped || f.xmlItem != f.xmlName)
	allNamed := func(name string) bool {
		return !slices.ContainsFunc(children, func(child node) bool { return child.name != localName(name) })
	}
	switch {
	case len(children) == 0:
		// An empty element is an empty list, unless its attributes are the fields of an item.
		return expected && IsBlank(n.text) && (d.Reply.WrappedLists || !n.hasAttributes())
	case item.isScalar() || d.Reply.WrappedLists && count == 1:
		// A scalar has no children, and a platform that wraps its lists always does so.
		return true
	case item.kind == kindMap:
		// An element that holds only entries is a map, and so an item.
		return !allNamed("entry")
	case item.kind != kindObject:
		// The content of a list or of a free-form value could be either.
		return expected
	case expected && allNamed(f.xmlItem):
		return true
	case hasFieldOf(n, item):
		// An element that holds an item's fields is an item.
		return false
	default:
		// Children that all have one name, and hold an item's fields, are items under a name that the spec lacks.
		return expected || allNamed(f.xmlItem) || allNamed(children[0].name) && hasFieldOf(&children[0], item)
	}
}

// hasFieldOf reports whether an element holds any field of an object.
func hasFieldOf(n *node, s *shape) bool {
	o, err := objectOf(s.base)
	return err == nil && slices.ContainsFunc(o.fields, func(f *field) bool {
		return n.child(localName(f.xmlName)) != nil || n.child(localName(f.xmlItem)) != nil
	})
}
