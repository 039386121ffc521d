package rop

import (
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"
)

var errForeign = errors.New("has none of its fields, so the reply may be a failure in a form that this SDK doesn't know")

// readResult stores the result of a reply that is no gateway error.
func (c *call) readResult(root *node) error {
	d := decoder{platform: c.platform}
	if envelope := c.envelope(root); envelope != nil {
		root = envelope
	} else if c.resultShape == nil && reportsFailure(root) {
		return errors.New("it reports a failure in a form that this SDK doesn't know")
	} else if c.resultShape != nil && d.isForeign(root, c.resultShape) {
		return withSubject("the result", errForeign)
	}
	if c.resultShape == nil {
		return nil
	}
	s, result := c.resultShape, reflect.New(c.result.Type()).Elem()
	isSet, err := d.decode(root, s, result)
	switch {
	case err != nil:
		return withSubject("the result", err)
	case isSet || s.kind == kindAny:
	case s.kind == kindObject:
		allocate(result)
	case s.kind == kindList:
		allocate(result).Set(reflect.MakeSlice(s.base, 0, 0))
	case s.kind == kindMap:
		allocate(result).Set(reflect.MakeMap(s.base))
	default:
		return errors.New("the result is missing")
	}
	c.result.Set(result)
	return nil
}

// envelope returns the XML root or the one JSON member that holds the result, or nil.
func (c *call) envelope(root *node) (found *node) {
	const suffix = "_response"
	switch {
	case !c.Enveloped:
	case strings.HasSuffix(root.name, suffix):
		return root
	case root.kind == nodeObject:
		for i := range root.children {
			name := root.children[i].name
			if !strings.HasSuffix(name, suffix) || name == "error_response" ||
				c.resultShape.hasField(name) && !strings.HasSuffix(strings.ReplaceAll(c.method.Name, ".", "_")+suffix, name) {
				continue
			}
			if found != nil && found.name != name {
				return nil
			}
			found = &root.children[i]
		}
	}
	return found
}

// isForeign reports whether a reply would read as an empty success, though it seems to be something else.
func (d decoder) isForeign(n *node, s *shape) bool {
	if s.kind == kindList && n.kind == nodeObject {
		return slices.ContainsFunc(d.itemsOf(n, s.elem), func(item node) bool {
			return s.elem.kind == kindObject && d.isForeign(&item, s.elem)
		})
	}
	if s.kind != kindObject || n.kind != nodeObject && n.kind != nodeElement && !n.isEmptyArray() {
		return false
	}
	o, err := objectOf(s.base)
	if err != nil || n.kind == nodeElement && hasFieldOf(n, s) ||
		n.kind == nodeObject && slices.ContainsFunc(n.children, func(member node) bool { return o.byName[member.name] != nil }) {
		return false
	}
	return slices.ContainsFunc(o.fields, func(f *field) bool { return f.required }) || n.anyMember(func(member *node) bool {
		name := strings.ToLower(member.name)
		return member.isObject() || strings.Contains(name, "err") || slices.Contains([]string{"code", "msg", "message", "success"}, name)
	})
}

var errorName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|_)err(ors?)?($|_)`) })

// reportsFailure asks for plain evidence, since a method with no result may answer with any status.
func reportsFailure(root *node) bool {
	isError := func(n *node) bool {
		return n.isObject() && len(n.children) > 0 && errorName().MatchString(strings.ToLower(n.name))
	}
	return isError(root) || root.anyMember(func(member *node) bool {
		name := strings.ToLower(member.name)
		return isError(member) || (name == "success" || name == "successful") && member.text == "false"
	})
}
