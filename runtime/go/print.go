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
func Sprint(value any) string {
	var p printer
	p.print(reflect.ValueOf(value))
	return p.String()
}

// sprintUnmasked gives two values the same text only if they are equal, so it shows passwords and bytes.
func sprintUnmasked(value reflect.Value) string {
	p := printer{unmasked: true}
	p.print(value)
	return p.String()
}

type printer struct {
	strings.Builder
	unmasked bool
	// open holds the pointers, lists and maps that are being printed, to find one that holds itself.
	open []reference
}

type reference struct {
	to reflect.Type
	at uintptr
}

func (p *printer) print(value reflect.Value) {
	if !value.IsValid() {
		p.WriteString("<nil>")
		return
	}
	if k := value.Kind(); k == reflect.Pointer || k == reflect.Slice || k == reflect.Map {
		this := reference{value.Type(), value.Pointer()}
		if slices.Contains(p.open, this) {
			p.WriteString("...")
			return
		}
		p.open = append(p.open, this)
		defer func() { p.open = p.open[:len(p.open)-1] }()
	}
	if value.Kind() == reflect.Pointer || value.Kind() == reflect.Interface {
		p.print(value.Elem())
		return
	}
	switch k := kindOf(value.Type()); {
	case p.unmasked && value.Kind() == reflect.String && k != kindDecimal:
		p.WriteString(strconv.Quote(value.String()))
	case p.unmasked && k == kindBytes:
		fmt.Fprintf(p, "<%x>", value.Bytes())
	case k == kindString:
		p.WriteString(strconv.Quote(fmt.Sprint(value))) // A caller's own type may mask itself.
	case k == kindTime:
		p.WriteString(value.Interface().(time.Time).Format(time.RFC3339Nano))
	case k == kindBytes:
		fmt.Fprintf(p, "<%d bytes>", value.Len())
	case k == kindFile:
		fmt.Fprintf(p, "<file %q>", value.Interface().(File).Name)
	case k == kindList:
		p.printItems(value)
	case k == kindMap:
		p.printEntries(value)
	case k == kindObject:
		p.printFields(value)
	default:
		fmt.Fprint(p, value)
	}
}

func (p *printer) printItems(list reflect.Value) {
	p.WriteString("[")
	for i := range list.Len() {
		if i > 0 {
			p.WriteString(" ")
		}
		p.print(list.Index(i))
	}
	p.WriteString("]")
}

func (p *printer) printEntries(entries reflect.Value) {
	keys := entries.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	p.WriteString("map[")
	for i, key := range keys {
		if i > 0 {
			p.WriteString(" ")
		}
		p.print(key)
		p.WriteString(":")
		p.print(entries.MapIndex(key))
	}
	p.WriteString("]")
}

func (p *printer) printFields(owner reflect.Value) {
	o, err := objectOf(owner.Type())
	if err != nil {
		fmt.Fprintf(p, "<%s>", owner.Type())
		return
	}
	p.WriteString("{")
	separator := ""
	for _, f := range o.fields {
		if value := owner.Field(f.index); !isNil(value) {
			p.WriteString(separator + owner.Type().Field(f.index).Name + ":")
			p.print(value)
			separator = " "
		}
	}
	p.WriteString("}")
}

func isNil(value reflect.Value) bool {
	k := value.Kind()
	return (k == reflect.Pointer || k == reflect.Slice || k == reflect.Map || k == reflect.Interface) && value.IsNil()
}
