package rop

import (
	"encoding/base64"
	"errors"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// These never quote the value, which could be a password.
var (
	errNotAnObject = errors.New("is not an object")
	errNotAMap     = errors.New("is not a map")
	errNotAScalar  = errors.New("is not a single value")
	errNotABoolean = errors.New("is not true or false")
	errNotAnInt    = errors.New("is not an integer that its type can hold")
	errNotAFloat   = errors.New("is not a number that its type can hold")
	errNotADecimal = errors.New("is not a decimal number, or has an exponent beyond " + strconv.Itoa(maxExponent))
	errNotBase64   = errors.New("is not base64")
)

// decoder stores nodes in Go values.
type decoder struct {
	*platform
	// unquoted is set inside JSON that came as a field's text. Text in there is not parsed again,
	// which bounds the depth.
	unquoted bool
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
		allocate(target).Set(reflect.ValueOf(n.generic()))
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
		return false, errNotAnObject
	default:
		return true, d.decodeObject(n, s, allocate(target))
	}
}

// decodeField also takes JSON in a string for a structure, and a JSON structure for a string.
func (d decoder) decodeField(n *node, s *shape, target reflect.Value) (isSet bool, err error) {
	switch {
	case d.isQuoted(n, s):
		if n, err = parseJSON(trimSpace(n.text)); err != nil {
			return false, errors.New("is text that is not valid JSON")
		}
		d.unquoted = true
	case s.isString() && (n.kind == nodeObject || n.kind == nodeArray):
		g := gatherer{platform: d.platform}
		value, err := g.generic(reflect.ValueOf(n.generic()), place{})
		if err != nil {
			return false, errNotAScalar
		}
		n = &node{kind: nodeString, text: string(d.appendJSON(nil, &value))}
	}
	return d.decode(n, s, target)
}

// isQuoted leaves out a list of strings or generic values, whose one item may look like JSON.
func (d decoder) isQuoted(n *node, s *shape) bool {
	isStructure := s.kind == kindObject || s.kind == kindMap || s.kind == kindList && !s.elem.isString() && s.elem.kind != kindAny
	return isStructure && !d.unquoted && n.isText() && strings.IndexAny(trimSpace(n.text), "{[") == 0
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
			// Of a repeated key only the last value counts, even if it is null or an earlier one is wrong.
			member, value := &n.children[i], target.Field(f.index)
			value.SetZero()
			if _, err := d.decodeField(member, f.shape, value); err != nil && n.child(f.name) == member {
				return inField(f.name, err)
			}
		}
	}
	return nil
}

// itemsOf returns the items of a node that stands for a whole list.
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
		return []node{*n} // It is one item with one member, and no wrapper.
	case only.kind == nodeNull:
		return nil
	default:
		return []node{*only}
	}
}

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
		// A copy lets the rest of the reply be collected.
		allocate(target).SetString(strings.Clone(n.text))
		return true, nil
	}
	text := trimSpace(n.text)
	if text == "" && s.kind != kindBytes ||
		(s.kind == kindTime || s.kind == kindDate) && strings.HasPrefix(text, "0000") && zeroDate().MatchString(text) {
		return false, nil
	}
	target = allocate(target)
	switch s.kind {
	case kindBool:
		return true, setBool(target, text)
	case kindBytes:
		return true, setBytes(target, n)
	case kindTime, kindDate:
		var t time.Time
		if t, err = d.readTime(n.text, s.format, n.kind == nodeNumber); s.kind == kindDate {
			target.Set(reflect.ValueOf(DateOf(t)))
		} else {
			target.Set(reflect.ValueOf(d.local(t)))
		}
		return true, err
	default:
		return true, setNumber(target, s.kind, text)
	}
}

func setBool(target reflect.Value, text string) error {
	switch strings.ToLower(text) {
	case "true", "1":
		target.SetBool(true)
	case "false", "0":
		target.SetBool(false)
	default:
		return errNotABoolean
	}
	return nil
}

func setBytes(target reflect.Value, n *node) error {
	text := strings.Join(strings.FieldsFunc(n.text, isJavaSpace), "")
	encoding := base64.StdEncoding
	if len(text)%4 != 0 {
		encoding = base64.RawStdEncoding
	}
	content, err := encoding.DecodeString(text)
	// Bare digits are a number, unless they are a string of base64's own length.
	if err != nil || n.kind == nodeBool || n.kind == nodeNumber || len(text)%4 != 0 && allDigits(text) {
		return errNotBase64
	}
	target.SetBytes(content)
	return nil
}

func setNumber(target reflect.Value, k kind, text string) error {
	switch k {
	case kindInt:
		digits, whole := wholeDigits(text)
		number, err := strconv.ParseInt(digits, 10, target.Type().Bits())
		if !whole || err != nil {
			return errNotAnInt
		}
		target.SetInt(number)
	case kindUint:
		digits, whole := wholeDigits(text)
		number, err := strconv.ParseUint(digits, 10, target.Type().Bits())
		if !whole || err != nil {
			return errNotAnInt
		}
		target.SetUint(number)
	case kindFloat:
		_, valid := splitNumeral(text)
		number, err := strconv.ParseFloat(text, target.Type().Bits())
		if !valid || err != nil {
			return errNotAFloat
		}
		target.SetFloat(number)
	default:
		plain, valid := plainDecimal(text)
		if !valid {
			return errNotADecimal
		}
		target.SetString(strings.Clone(plain))
	}
	return nil
}
