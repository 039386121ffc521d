package call

import (
	"reflect"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/gotag"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// outline says which fields that hold objects are spelt out in a Go type, at every depth. The rest hold any.
// Reflection can't make a type that refers to itself, so a type grows to fit the value that it is for.
type outline map[*model.Field]outline

// grow is given a field that has a value. If its Go type stands in for objects, the next type will spell them out.
func (o outline) grow(field *model.Field, t reflect.Type) (grew bool) {
	if field.Type.Leaf().Kind != model.Object {
		return false
	}
	if o[field] == nil {
		o[field] = outline{}
	}
	for t.Kind() != reflect.Struct && t.Kind() != reflect.Interface {
		t = t.Elem()
	}
	return t.Kind() == reflect.Interface
}

// typeOf returns the type that a Go SDK has for t.
func (o outline) typeOf(t *model.Type) reflect.Type {
	switch {
	case t.Kind == model.List:
		return reflect.SliceOf(o.typeOf(t.Elem))
	case t.Kind == model.Map:
		return reflect.MapOf(reflect.TypeFor[string](), o.typeOf(t.Elem))
	case t.Kind == model.Object && o == nil:
		return reflect.TypeFor[any]()
	case t.Kind == model.Object:
		return o.structOf(t.Named)
	case t.Kind == model.String && t.Secret:
		return reflect.TypeFor[rop.Secret]()
	default:
		return gotag.PlainType(t)
	}
}

// structOf makes every field a pointer, so that a required one that wasn't given is refused, and not sent as zero.
func (o outline) structOf(named *model.Named) reflect.Type {
	fields := make([]reflect.StructField, len(named.Fields))
	for i, field := range named.Fields {
		fields[i] = reflect.StructField{
			Name: "F" + strconv.Itoa(i),
			Type: reflect.PointerTo(o[field].typeOf(field.Type)),
			Tag:  reflect.StructTag(gotag.Of(named, field).String()),
		}
	}
	return reflect.StructOf(fields)
}

// kindOf takes an enum for the kind of its values.
func kindOf(t *model.Type) model.Kind {
	if t.Kind == model.Enum {
		return t.Named.Base
	}
	return t.Kind
}
