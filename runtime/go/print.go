package rop

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Sprint returns a request or a result as people read it, such as {ID:7 Name:"tom" Password:***}. It follows
// pointers, leaves out unset fields, and gives only the size of bytes. Generated types print themselves with it.
func Sprint(value any) string { return printer{}.text(reflect.ValueOf(value)) }

type printer struct {
	// unmasked shows passwords and bytes, so that only equal values have the same text.
	unmasked bool
	// ancestors holds the pointers, lists and maps that lead to the value, so that a cycle is printed only once.
	ancestors []reference
}

type reference struct {
	to      reflect.Type
	address uintptr
}

func (p printer) text(value reflect.Value) string {
	if !value.IsValid() {
		return "<nil>"
	}
	if k := value.Kind(); k == reflect.Pointer || k == reflect.Slice || k == reflect.Map {
		this := reference{value.Type(), value.Pointer()}
		if slices.Contains(p.ancestors, this) {
			return "..."
		}
		p.ancestors = append(p.ancestors, this)
	}
	var parts []string
	switch k := kindOf(value.Type()); {
	case value.Kind() == reflect.Pointer || value.Kind() == reflect.Interface:
		return p.text(value.Elem())
	case p.unmasked && (k == kindString || k == kindSecret):
		return strconv.Quote(value.String())
	case p.unmasked && k == kindBytes:
		return fmt.Sprintf("<%x>", value.Bytes())
	case k == kindString:
		return strconv.Quote(fmt.Sprint(value)) // Going through fmt lets a caller's own type mask itself.
	case k == kindTime:
		return value.Interface().(time.Time).Format(time.RFC3339Nano)
	case k == kindBytes:
		return fmt.Sprintf("<%d bytes>", value.Len())
	case k == kindFile:
		return fmt.Sprintf("<file %q>", value.Interface().(File).Name)
	case k == kindList:
		for i := range value.Len() {
			parts = append(parts, p.text(value.Index(i)))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case k == kindMap:
		for _, key := range sortedKeys(value) {
			parts = append(parts, p.text(key)+":"+p.text(value.MapIndex(key)))
		}
		return "map[" + strings.Join(parts, " ") + "]"
	case k == kindObject:
		return p.fields(value)
	default:
		return fmt.Sprint(value)
	}
}

func (p printer) fields(owner reflect.Value) string {
	o, err := objectOf(owner.Type())
	if err != nil {
		return fmt.Sprintf("<%s>", owner.Type())
	}
	var parts []string
	for _, f := range o.fields {
		if value := owner.Field(f.index); !isNil(value) {
			parts = append(parts, owner.Type().Field(f.index).Name+":"+p.text(value))
		}
	}
	return "{" + strings.Join(parts, " ") + "}"
}

func sortedKeys(entries reflect.Value) []reflect.Value {
	keys := entries.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return CompareNames(a.String(), b.String()) })
	return keys
}

func isNil(value reflect.Value) bool {
	k := value.Kind()
	return (k == reflect.Pointer || k == reflect.Slice || k == reflect.Map || k == reflect.Interface) && value.IsNil()
}
