package diff

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
)

// direction says whether partners send a value or receive it. A stricter rule breaks only those who send it.
type direction bool

const (
	sent     direction = true
	received direction = false
)

type typePair struct {
	before, after *model.Named
	direction     direction
}

func typeLabel(named *model.Named) string {
	switch {
	case named.Parent != nil:
		return typeLabel(named.Parent) + "." + named.Name
	case named.Method != nil:
		return methodLabel(named.Method) + " " + strings.ToLower(named.Name)
	default:
		return named.Name
	}
}

func fieldLabel(owner *model.Named, field *model.Field) string {
	if owner.IsRequest() {
		return methodLabel(owner.Method) + ", parameter " + field.Name
	}
	return typeLabel(owner) + ", field " + field.Name
}

func fieldKey(field *model.Field) string     { return field.Name }
func valueKey(value *model.EnumValue) string { return value.Value }

// compareTypes compares one use of a type, such as a field or a result, and all the types inside it.
func (c *comparison) compareTypes(where string, before, after *model.Type, way direction) {
	if before.String() != after.String() {
		c.changed(Major, "type-changed", where, "the type", before.String(), after.String())
		return
	}
	c.changed(Major, "date-format-changed", where, "the date format", before.DateFormat, after.DateFormat)
	c.limits(where, before.Limits, after.Limits, way)
	if before.Secret != after.Secret && !c.retyped(where, ecosystem.Breaker.SecrecyBreak) {
		c.add(Patch, "secrecy-changed", where, "format: password changed, and with it whether the value is hidden in logs")
	}
	if before.Elem != nil {
		c.compareTypes(where, before.Elem, after.Elem, way)
	} else if before.Named != nil {
		c.named(typePair{before.Named, after.Named, way})
	}
}

// named compares two releases of an object or an enum. It visits each pair once, since types may be recursive.
func (c *comparison) named(pair typePair) {
	if c.visited[pair] {
		return
	}
	c.visited[pair] = true
	before, after := pair.before, pair.after
	where := typeLabel(before)
	c.compareNames(where, func(t *names.Table) string { return t.Type(before) }, func(t *names.Table) string { return t.Type(after) })
	c.compareDocs(where, before.Doc != after.Doc, before.Deprecated, after.Deprecated)
	c.values(where, before, after)
	if reordered(before.Fields, after.Fields, fieldKey) || reordered(before.Values, after.Values, valueKey) {
		c.add(Patch, "order-changed", where, "its members are in another order")
	}
	match(before.Fields, after.Fields, fieldKey,
		func(field *model.Field) { c.add(Major, "field-removed", fieldLabel(before, field), "was removed") },
		func(field *model.Field) {
			if field.Required && pair.direction == sent {
				c.add(Major, "newly-required", fieldLabel(before, field), "was added, and is required")
			} else {
				c.add(Minor, "field-added", fieldLabel(before, field), "was added")
			}
		},
		func(was, is *model.Field) { c.field(pair, was, is) })
}

func (c *comparison) values(where string, before, after *model.Named) {
	match(before.Values, after.Values, valueKey,
		func(value *model.EnumValue) {
			c.add(Major, "value-removed", where, "the value %q was removed", value.Value)
		},
		func(value *model.EnumValue) {
			c.add(Minor, "value-added", where, "the value %q was added", value.Value)
		},
		func(was, is *model.EnumValue) {
			where := fmt.Sprintf("%s, value %q", where, was.Value)
			c.compareNames(where, func(t *names.Table) string { return t.Value(was) }, func(t *names.Table) string { return t.Value(is) })
			c.compareDocs(where, was.Doc != is.Doc, false, false)
		})
}

func (c *comparison) field(owners typePair, before, after *model.Field) {
	where := fieldLabel(owners.before, before)
	c.compareNames(where,
		func(t *names.Table) string { return t.Field(owners.before, before) },
		func(t *names.Table) string { return t.Field(owners.after, after) })
	c.compareTypes(where, before.Type, after.Type, owners.direction)
	docChanged := before.Doc != after.Doc || !reflect.DeepEqual(before.Default, after.Default) || !reflect.DeepEqual(before.Example, after.Example)
	c.compareDocs(where, docChanged, before.Deprecated, after.Deprecated)
	if before.Unsigned != after.Unsigned {
		c.add(Major, "signing-changed", where, "x-ignore-sign changed: it is %s", nowSigned(after.Unsigned))
	}
	// Of the parameters themselves, only an object is ever written as XML.
	if before.XML != after.XML && before.Type.Kind == after.Type.Kind && (!owners.after.IsRequest() || after.Type.Kind == model.Object) {
		c.xml(where, before.XML, after.XML, owners.direction)
	}
	switch {
	case before.Nullable && after.Required && !after.Nullable && owners.direction == sent:
		c.add(Major, "newly-required", where, "can no longer be null")
	case after.Nullable && before.Required && !before.Nullable && owners.direction == sent:
		c.add(Minor, "newly-optional", where, "can now be null")
	case before.Required == after.Required:
	case after.Required && owners.direction == sent:
		c.add(Major, "newly-required", where, "is now required")
	case after.Required:
		c.add(Patch, "docs-changed", where, "is now marked as required")
	case !c.retyped(where, func(b ecosystem.Breaker) string { return b.OptionalBreak(owners.after, after) }):
		c.add(Minor, "newly-optional", where, "is now optional")
	}
}

func (c *comparison) xml(where string, before, after model.XML, way direction) {
	if way == received && before.Name == after.Name && before.ItemName == after.ItemName {
		c.add(Patch, "xml-changed", where, "its form in XML replies changed to one that installed SDKs read too")
	} else {
		c.add(Major, "xml-changed", where, "its name or form in XML changed")
	}
}
