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
	root, err := c.resultIn(root)
	if err != nil || c.resultShape == nil {
		return err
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

// resultIn returns the part of a reply that is the result, or an error if the reply can't be trusted to be a success.
func (c *call) resultIn(root *node) (*node, error) {
	// Simplified JSON has no envelope, but may have a field that is named like one.
	holder, found := c.locate(root, c.Reply.Result, func(name string) bool {
		return c.resultShape.hasField(name) && !strings.HasSuffix(strings.ReplaceAll(c.method.Name, ".", "_")+"_response", name)
	})
	beside, _ := c.statusOf(root)
	switch {
	case c.Reply.Status != "" && beside == nil:
		return nil, errors.New("it has no " + c.Reply.Status + " to say whether the call succeeded")
	case found != nil && (holder != nil || beside != nil):
		return found, nil
	case beside != nil && c.resultShape != nil && holder.anyMember(c.couldBeResult):
		return nil, errors.New("it has no " + c.Reply.Result + ", but has what may be the result elsewhere")
	case beside != nil:
		return &node{kind: nodeNull}, nil
	case c.resultShape == nil && reportsFailure(root):
		return nil, errors.New("it reports a failure in a form that this SDK doesn't know")
	case c.resultShape != nil && (decoder{platform: c.platform}).isForeign(root, c.resultShape):
		return nil, withSubject("the result", errForeign)
	default:
		return root, nil
	}
}

func (c *call) couldBeResult(member *node) bool {
	r := &c.Reply
	return len(member.children) > 0 || c.resultShape.hasField(member.name) &&
		!slices.Contains([]string{r.Status, r.Code, r.Message, r.SubCode, r.SubMessage, r.RequestID}, member.name)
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
