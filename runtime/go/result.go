package rop

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"
)

var errUnrecognized = errors.New("has none of its fields, so the reply may be a failure in an unknown form, or have its result at another depth than the spec says")

// readResult stores the result of a reply that is no gateway error.
func (c *call) readResult(root *node) error {
	root, err := c.resultIn(root)
	if err != nil || c.resultShape == nil {
		return err
	}
	s, result := c.resultShape, reflect.New(c.result.Type()).Elem()
	isSet, err := decoder{platform: c.platform}.decode(root, s, result)
	switch {
	case err != nil:
		return withSubject("the result", err)
	case isSet || s.kind == kindAny:
	case s.kind == kindObject: // A null result is an empty object, list or map, so that a caller never gets nil.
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
	// The envelope is the node that holds the result. TOP can leave it out, and a result may then have a field
	// that is named like one, such as last_response. Such a name is the envelope only if it fits the method's.
	envelope, found := c.locate(root, c.Reply.Result, func(name string) bool {
		return c.resultShape.hasField(name) && !strings.HasSuffix(strings.ReplaceAll(c.method.Name, ".", "_")+"_response", name)
	})
	switch statusHolder, _ := c.statusAt(root, c.Reply.Status); {
	case c.Reply.Status == "" && found == nil:
		envelope, found = nil, root // With no envelope, the whole reply is the result.
	case c.Reply.Status == "":
	case statusHolder == nil:
		return nil, errors.New("it has no " + c.Reply.Status + " to say whether the call succeeded")
	case found != nil:
		envelope = cmp.Or(envelope, root) // The status makes even a whole reply an envelope.
	case c.resultShape != nil && envelope.anyMember(func(m *node) bool { return len(m.children) > 0 || c.isResultField(m) }):
		return nil, errors.New("it has no " + c.Reply.Result + ", but has what may be the result elsewhere")
	default:
		return &node{kind: nodeNull}, nil
	}
	if c.resultShape == nil && envelope == nil && (reportsFailure(root) || root.anyMember(reportsFailure)) {
		return nil, errors.New("it reports a failure in a form that this SDK doesn't know")
	}
	if c.resultShape != nil && c.isUnrecognized(found, c.resultShape, envelope) {
		return nil, withSubject("the result", errUnrecognized)
	}
	return found, nil
}

// isUnrecognized reports whether a result would read as an empty success, though it seems to be something else.
// The envelope is the node that holds the result, or nil.
func (c *call) isUnrecognized(n *node, s *shape, envelope *node) bool {
	if s.kind == kindList && s.elem.kind == kindObject && n.kind == nodeObject {
		items := decoder{platform: c.platform}.itemsOf(n, s.elem)
		return slices.ContainsFunc(items, func(item node) bool { return c.isUnrecognized(&item, s.elem, envelope) })
	}
	// Only an object that shares no member with its type is in doubt.
	if s.kind != kindObject || n.kind != nodeObject && n.kind != nodeElement && !n.isEmptyArray() {
		return false
	}
	o, err := objectOf(s.base)
	if err != nil || n.kind == nodeElement && hasFieldOf(n, s) ||
		n.kind == nodeObject && slices.ContainsFunc(n.children, func(member node) bool { return o.byName[member.name] != nil }) {
		return false
	}
	hasRequired := slices.ContainsFunc(o.fields, func(f *field) bool { return f.required })
	if envelope == nil {
		return hasRequired || n.anyMember(isSuspicious)
	}
	// The envelope says that the call succeeded, so there is a fault only if something in the result would be lost.
	describesEnvelope := envelope.anyMember(c.isResultField)
	return len(o.fields) > 0 && n.anyMember(func(member *node) bool {
		isMetadata := slices.Contains(c.metadataKeys, member.name) || member.name == "success" && member.text == "true"
		return !isMetadata && (hasRequired || describesEnvelope || isSuspicious(member))
	})
}

func (c *call) isResultField(member *node) bool {
	return c.resultShape.hasField(member.name) && !slices.Contains(c.metadataKeys, member.name)
}

var (
	statusName = lazyRegexp(`^(code|msg|message|success)$|err`)
	errorName  = lazyRegexp(`(^|_)err(ors?)?($|_)`)
)

// isSuspicious reports whether an unknown member could be a failure's status, or could hold the real result.
func isSuspicious(member *node) bool {
	return member.isObject() || statusName().MatchString(strings.ToLower(member.name)) ||
		slices.ContainsFunc(member.children, func(item node) bool { return item.isObject() && len(item.children) > 0 })
}

// reportsFailure is true for an error object or "success": false. It takes no weaker sign, since a method
// with no result may well answer with a code or a message.
func reportsFailure(n *node) bool {
	name := strings.ToLower(n.name)
	return n.isObject() && len(n.children) > 0 && errorName().MatchString(name) || (name == "success" || name == "successful") && n.text == "false"
}
