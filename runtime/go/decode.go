package rop

import (
	"encoding/base64"
	"errors"
	"reflect"
	"strconv"
	"strings"
)

// No error about a value quotes it, since it could be a password.
var (
	errNotAMap    = errors.New("is not a map")
	errNotAScalar = errors.New("is not a single value")

	scalarErrors = map[kind]error{
		kindBool:    errors.New("is not true or false"),
		kindInt:     errors.New("is not an integer that its type can hold"),
		kindUint:    errors.New("is not an integer that its type can hold"),
		kindFloat:   errors.New("is not a number that its type can hold"),
		kindDecimal: errors.New("is not a decimal number, or has an exponent beyond " + strconv.Itoa(maxExponent)),
		kindTime:    errors.New("is not a time"),
		kindDate:    errors.New("is not a time"),
		kindBytes:   errors.New("is not base64"),
	}
)

// decoder stores the nodes of a reply in Go values.
type decoder struct {
	*platform
	// inJSONString is set inside JSON that came as a field's text. A string in there is not parsed as JSON
	// again, so that a reply can't nest without limit.
	inJSONString bool
}

// allocate returns the value to fill: the target itself, or a new one that it now points to.
func allocate(target reflect.Value) reflect.Value {
	if target.Kind() != reflect.Pointer {
		return target
	}
	target.Set(reflect.New(target.Type().Elem()))
	return target.Elem()
}

// decode stores a node in target, which it leaves alone if the node stands for no value.
func (d decoder) decode(n *node, s *shape, target reflect.Value) (isSet bool, err error) {
	switch {
	case n.kind == nodeNull:
		return false, nil
	case s.kind == kindAny:
		allocate(target).Set(reflect.ValueOf(n.freeForm()))
		return true, nil
	case s.isScalar():
		return d.decodeScalar(n, s, target)
	case n.kind != nodeElement && n.isText() && IsBlank(n.text):
		return false, nil
	case s.kind == kindList:
		return true, d.decodeItems(d.itemsOf(n, s.elem), s, allocate(target))
	case s.kind == kindMap:
		return true, d.decodeMap(n, s, allocate(target))
	case s.kind == kindFile || len(n.children) > 0 && n.kind == nodeArray || n.isText():
		return false, errors.New("is not an object")
	default:
		return true, d.decodeObject(n, s, allocate(target))
	}
}

// decodeField is decode with two conversions: a string of JSON can fill an object, a map or a list, and
// a JSON object or array can fill a string.
func (d decoder) decodeField(n *node, s *shape, target reflect.Value) (isSet bool, err error) {
	switch {
	case d.isJSONString(n, s):
		if n, err = parseJSON(trimSpace(n.text)); err != nil {
			return false, errors.New("is text that is not valid JSON")
		}
		d.inJSONString = true
	case s.isString() && (n.kind == nodeObject || n.kind == nodeArray):
		value, err := requestEncoder{platform: d.platform}.freeForm(reflect.ValueOf(n.freeForm()))
		if err != nil {
			return false, errNotAScalar
		}
		n = &node{kind: nodeString, text: string(d.appendJSON(nil, &value))}
	}
	return d.decode(n, s, target)
}

// isJSONString reports whether a node is text that holds the field's value as JSON. That is never so for
// a list of strings or free-form values, since the text could be its one item.
func (d decoder) isJSONString(n *node, s *shape) bool {
	isStructure := s.kind == kindObject || s.kind == kindMap || s.kind == kindList && !s.elem.isString() && s.elem.kind != kindAny
	return isStructure && !d.inJSONString && n.isText() && strings.IndexAny(trimSpace(n.text), "{[") == 0
}

func (d decoder) decodeObject(n *node, s *shape, target reflect.Value) error {
	o, err := objectOf(s.base)
	if err != nil {
		return err
	}
	if n.kind == nodeElement {
		return d.decodeElement(n, o, target)
	}
	for i := range n.children {
		if f := o.byName[n.children[i].name]; f != nil {
			// If a key is repeated, only its last value counts, even if that is null or an earlier one is invalid.
			member, value := &n.children[i], target.Field(f.index)
			value.SetZero()
			if _, err := d.decodeField(member, f.shape, value); err != nil && n.child(f.name) == member {
				return inField(f.name, err)
			}
		}
	}
	return nil
}

// itemsOf returns the items of a list, in whichever form the gateway wrote it. A single value is a list of one.
func (d decoder) itemsOf(n *node, item *shape) []node {
	switch only := n.onlyMember(); {
	case n.kind == nodeArray:
		return n.children
	case n.kind == nodeAttribute:
		return n.words()
	case n.kind == nodeElement && (len(n.elements()) > 0 || IsBlank(n.text)):
		return n.elements()
	case d.Reply.WrappedLists && n.kind == nodeObject && len(n.children) == 0:
		return nil
	case !d.Reply.WrappedLists || only == nil:
		return []node{*n}
	case only.kind == nodeArray:
		return only.children
	case item.hasField(only.name) || item.kind == kindMap && only.isText():
		return []node{*n} // The object is not a wrapper, but one item that has one member.
	case only.kind == nodeNull:
		return nil
	default:
		return []node{*only}
	}
}

// decodeItems drops the items that have no value, except from a list of free-form values.
func (d decoder) decodeItems(items []node, s *shape, target reflect.Value) error {
	target.Set(reflect.MakeSlice(s.base, len(items), len(items)))
	kept := 0
	for i := range items {
		isSet, err := d.decode(&items[i], s.elem, target.Index(kept))
		if err != nil {
			return inItem(strconv.Itoa(i), err)
		}
		if isSet || s.elem.kind == kindAny {
			kept++
		}
	}
	target.SetLen(kept)
	return nil
}

func (d decoder) decodeMap(n *node, s *shape, target reflect.Value) error {
	if len(n.children) > 0 && n.kind == nodeArray || n.isText() {
		return errNotAMap
	}
	target.Set(reflect.MakeMap(s.base))
	entries := n.elements()
	for i := range entries {
		key, content := entries[i].name, &entries[i]
		if n.kind == nodeElement {
			var isEntry bool
			if key, content, isEntry = content.entry(); !isEntry {
				return errNotAMap
			}
		}
		value := reflect.New(s.base.Elem()).Elem()
		isSet, err := d.decode(content, s.elem, value)
		if err != nil && (n.kind == nodeElement || n.child(key) == content) {
			return inItem(key, err)
		}
		if !isSet && s.elem.kind != kindAny {
			value = reflect.Value{} // This removes any earlier value of the key.
		}
		target.SetMapIndex(reflect.ValueOf(strings.Clone(key)).Convert(s.base.Key()), value)
	}
	return nil
}

func (d decoder) decodeScalar(n *node, s *shape, target reflect.Value) (isSet bool, err error) {
	if n.kind == nodeArray || n.kind == nodeObject || len(n.elements()) > 0 {
		return false, errNotAScalar
	}
	if s.isString() {
		// Without the copy, the string would keep the whole reply in memory.
		allocate(target).SetString(strings.Clone(n.text))
		return true, nil
	}
	text := trimSpace(n.text)
	isZeroDate := (s.kind == kindTime || s.kind == kindDate) && strings.HasPrefix(text, "0000") && zeroDate().MatchString(text)
	if isZeroDate || text == "" && s.kind != kindBytes {
		return false, nil
	}
	if !d.setScalar(allocate(target), s, n, text) {
		return false, scalarErrors[s.kind]
	}
	return true, nil
}

// setScalar reports whether the node is valid for the target's type. The text is the node's, trimmed.
func (d decoder) setScalar(target reflect.Value, s *shape, n *node, text string) bool {
	switch s.kind {
	case kindBool:
		word := strings.ToLower(text)
		target.SetBool(word == "true" || word == "1")
		return target.Bool() || word == "false" || word == "0"
	case kindInt:
		number, err := strconv.ParseInt(plainInteger(text), 10, target.Type().Bits())
		target.SetInt(number)
		return err == nil
	case kindUint:
		number, err := strconv.ParseUint(plainInteger(text), 10, target.Type().Bits())
		target.SetUint(number)
		return err == nil
	case kindFloat:
		number, err := strconv.ParseFloat(text, target.Type().Bits())
		target.SetFloat(number)
		// ParseFloat also takes NaN, infinity, hexadecimal and underscores.
		return err == nil && strings.Trim(text, "0123456789+-.eE") == ""
	case kindDecimal:
		target.SetString(strings.Clone(plainDecimal(text)))
		return target.String() != ""
	case kindTime:
		t, fits := d.readTime(n, s.format)
		target.Set(reflect.ValueOf(d.inZone(t)))
		return fits
	case kindDate:
		t, fits := d.readTime(n, s.format)
		target.Set(reflect.ValueOf(DateOf(t)))
		return fits
	default:
		return n.kind != nodeBool && n.kind != nodeNumber && setBytes(target, text)
	}
}

func setBytes(target reflect.Value, text string) bool {
	text = strings.Join(strings.FieldsFunc(text, isJavaSpace), "")
	encoding, isPadded := base64.StdEncoding, len(text)%4 == 0
	if !isPadded {
		encoding = base64.RawStdEncoding
	}
	content, err := encoding.DecodeString(text)
	target.SetBytes(content)
	// Digits alone are more likely a number than base64 that has lost its padding.
	return err == nil && (isPadded || !allDigits(text))
}
