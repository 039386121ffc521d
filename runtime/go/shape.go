package rop

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/url"
	"reflect"
	"strings"
	"sync"
	"time"
)

// maxDepth is the deepest nesting of a request or a reply.
const maxDepth = 200

// kind is what a Go type is on the wire. The scalars come first.
type kind uint8

const (
	kindString kind = iota + 1
	kindSecret
	kindBool
	kindInt
	kindUint
	kindFloat
	kindDecimal
	kindTime
	kindDate
	kindBytes
	kindFile
	kindObject
	kindList
	kindMap
	kindAny
)

var kindOfType = map[reflect.Type]kind{
	reflect.TypeFor[Secret]():      kindSecret,
	reflect.TypeFor[Decimal]():     kindDecimal,
	reflect.TypeFor[json.Number](): kindDecimal,
	reflect.TypeFor[time.Time]():   kindTime,
	reflect.TypeFor[Date]():        kindDate,
	reflect.TypeFor[File]():        kindFile,
}

// shape describes how one field or result goes on the wire: its Go type, with the format and limits from its tag.
type shape struct {
	kind kind
	// base is the type with no pointer.
	base reflect.Type
	// elem is the item of a list or the value of a map.
	elem   *shape
	format *DatePattern
	limits []limit
}

// These describe arguments that come from no field.
var stringShape, objectShape = &shape{kind: kindString}, &shape{kind: kindObject}

func (s *shape) isScalar() bool { return s.kind < kindFile }

func (s *shape) isString() bool { return s.kind == kindString || s.kind == kindSecret }

// leaf returns the shape inside any lists and maps.
func (s *shape) leaf() *shape {
	for s.elem != nil {
		s = s.elem
	}
	return s
}

func (s *shape) setFormat(text string) error {
	pattern, err := ParseDatePattern(text)
	s.leaf().format = &pattern
	return err
}

func newShape(t reflect.Type, depth int) (*shape, error) {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	s := &shape{base: t, kind: kindOf(t)}
	if s.kind == 0 || depth > maxDepth {
		return nil, fmt.Errorf("has the type %s, which a gateway can't carry", t)
	}
	var err error
	if s.kind == kindList || s.kind == kindMap {
		s.elem, err = newShape(t.Elem(), depth+1)
	}
	return s, err
}

// kindOf returns 0 for a type that a gateway can't carry.
func kindOf(t reflect.Type) kind {
	switch k := t.Kind(); {
	case kindOfType[t] != 0:
		return kindOfType[t]
	case k == reflect.String:
		return kindString
	case k == reflect.Bool:
		return kindBool
	case reflect.Int <= k && k <= reflect.Int64:
		return kindInt
	case reflect.Uint <= k && k <= reflect.Uint64:
		return kindUint
	case k == reflect.Float32 || k == reflect.Float64:
		return kindFloat
	case k == reflect.Slice && t.Elem().Kind() == reflect.Uint8:
		return kindBytes
	case k == reflect.Slice:
		return kindList
	case k == reflect.Map && t.Key().Kind() == reflect.String:
		return kindMap
	case k == reflect.Struct:
		return kindObject
	case k == reflect.Interface && t.NumMethod() == 0:
		return kindAny
	default:
		return 0
	}
}

// object describes the fields of a struct type.
type object struct {
	fields []*field
	byName map[string]*field
	// unsigned holds the wire names that are left out of a signature.
	unsigned []string
}

type field struct {
	index    int
	name     string
	shape    *shape
	required bool
	nullable bool
	unsigned bool
	// xmlName is the element, the attribute or a list's wrapper, and xmlItem each item of a list.
	xmlName, xmlItem   string
	attribute, wrapped bool
}

// Both caches are filled as types are met, so that a large SDK pays only for the types it uses.
var shapes, objects sync.Map

func shapeOf(t reflect.Type) (*shape, error) {
	return cached(&shapes, t, func(t reflect.Type) (*shape, error) { return newShape(t, 0) })
}

func objectOf(t reflect.Type) (*object, error) { return cached(&objects, t, newObject) }

func cached[K comparable, T any](cache *sync.Map, key K, build func(K) (*T, error)) (*T, error) {
	if known, found := cache.Load(key); found {
		return known.(*T), nil
	}
	built, err := build(key)
	if err == nil {
		cache.Store(key, built)
	}
	return built, err
}

func newObject(t reflect.Type) (*object, error) {
	o := &object{byName: make(map[string]*field, t.NumField())}
	for i := range t.NumField() {
		declared := t.Field(i)
		if declared.Anonymous {
			return nil, fmt.Errorf("embeds %s: give that field a name", declared.Type)
		}
		if !declared.IsExported() || declared.Tag.Get("json") == "-" {
			continue
		}
		f, err := newField(declared)
		if err != nil {
			return nil, inField(declared.Name, err)
		}
		o.fields = append(o.fields, f)
		o.byName[f.name] = f
		if f.unsigned || f.shape.kind == kindFile {
			o.unsigned = append(o.unsigned, f.name)
		}
	}
	return o, nil
}

func newField(declared reflect.StructField) (*field, error) {
	s, err := newShape(declared.Type, 0)
	if err != nil {
		return nil, err
	}
	name, _, _ := strings.Cut(declared.Tag.Get("json"), ",")
	f := &field{index: declared.Index[0], name: cmp.Or(name, declared.Name), shape: s}
	for _, option := range strings.FieldsFunc(declared.Tag.Get("rop"), func(r rune) bool { return r == ',' }) {
		key, value, _ := strings.Cut(option, "=")
		if value, err = url.PathUnescape(value); err == nil {
			err = f.set(key, value)
		}
		if err != nil {
			return nil, fmt.Errorf("has the bad tag option %q: %w", option, err)
		}
	}
	f.xmlName = cmp.Or(f.xmlName, f.name)
	f.xmlItem = cmp.Or(f.xmlItem, f.xmlName)
	return f, nil
}

// set applies one option of a rop tag.
func (f *field) set(key, value string) error {
	flags := map[string]*bool{"required": &f.required, "nullable": &f.nullable, "unsigned": &f.unsigned, "attr": &f.attribute, "wrapped": &f.wrapped}
	names := map[string]*string{"name": &f.name, "xml": &f.xmlName, "item": &f.xmlItem}
	switch {
	case flags[key] != nil:
		*flags[key] = true
	case names[key] != nil:
		*names[key] = value
	case key == "format":
		return f.shape.setFormat(value)
	default:
		s := f.shape
		for s.elem != nil && strings.HasPrefix(key, "each.") {
			s, key = s.elem, strings.TrimPrefix(key, "each.")
		}
		return s.addLimit(key, value)
	}
	return nil
}

func (s *shape) hasField(name string) bool {
	if s == nil || s.kind != kindObject {
		return false
	}
	o, err := objectOf(s.base)
	return err == nil && o.byName[name] != nil
}

// secretNames returns the names under which a value of the shape can have a Secret, at any depth.
func (s *shape) secretNames(names []string, seen map[reflect.Type]bool) (found []string) {
	leaf := s.leaf()
	if leaf.kind == kindSecret {
		return names
	}
	if leaf.kind != kindObject || seen[leaf.base] {
		return nil
	}
	seen[leaf.base] = true
	if o, err := objectOf(leaf.base); err == nil {
		for _, f := range o.fields {
			found = append(found, f.shape.secretNames([]string{f.name, f.xmlName, f.xmlItem}, seen)...)
		}
	}
	return found
}
