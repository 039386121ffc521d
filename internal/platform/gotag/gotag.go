// Package gotag writes the struct tags by which the Go runtime knows a field.
package gotag

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/model"
)

var optionEscaper = strings.NewReplacer("%", "%25", ",", "%2C")

// tagOptions is a rop tag, whose grammar is in the runtime's package comment.
type tagOptions []string

func (o *tagOptions) flag(name string, isSet bool) {
	if isSet {
		*o = append(*o, name)
	}
}

func (o *tagOptions) value(name, value string, isSet bool) {
	if isSet {
		*o = append(*o, name+"="+optionEscaper.Replace(value))
	}
}

// Tags are the values of a field's json and rop tags. Either may be empty.
type Tags struct{ JSON, Rop string }

// String returns the whole struct tag, without the empty ones.
func (t Tags) String() string {
	var pairs []string
	if t.JSON != "" {
		pairs = append(pairs, "json:"+strconv.Quote(t.JSON))
	}
	if t.Rop != "" {
		pairs = append(pairs, "rop:"+strconv.Quote(t.Rop))
	}
	return strings.Join(pairs, " ")
}

// Of returns the tags of a field.
func Of(owner *model.Named, field *model.Field) Tags {
	var options tagOptions
	jsonTag := field.Name
	if !FitsJSON(field.Name) {
		jsonTag = ""
		options.value("name", field.Name, true)
	}
	if !field.Required || !owner.IsRequest() {
		jsonTag += omission(field.Type)
	}
	options.flag("required", field.Required)
	options.flag("nullable", field.Nullable)
	options.flag("unsigned", field.Unsigned)
	for t, prefix := field.Type, ""; t != nil; t, prefix = t.Elem, prefix+"each." {
		if t.Limits != nil {
			options.limits(prefix, t.Limits)
		}
	}
	format := field.Type.Leaf().DateFormat
	options.value("format", format, format != "")
	// Of a request's own fields, only an object is ever written as XML.
	if !owner.IsRequest() || field.Type.Kind == model.Object {
		options.xml(field)
	}
	return Tags{JSON: jsonTag, Rop: strings.Join(options, ",")}
}

// omission returns the json option that leaves out an unset field. Lists, maps and bytes use omitzero, since an empty
// one differs from an unset one. Go before 1.24 ignores omitzero, and writes null.
func omission(t *model.Type) string {
	if t.Kind == model.List || t.Kind == model.Map || t.Kind == model.Bytes {
		return ",omitzero"
	}
	return ",omitempty"
}

// FitsJSON reports whether a json tag can hold a wire name.
func FitsJSON(name string) bool {
	return name != "" && name != "-" && !strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-.$@", r)
	})
}

func (o *tagOptions) limits(prefix string, limits *model.Limits) {
	o.value(prefix+"min", limits.Minimum, limits.Minimum != "" && !limits.ExclusiveMinimum)
	o.value(prefix+"above", limits.Minimum, limits.Minimum != "" && limits.ExclusiveMinimum)
	o.value(prefix+"max", limits.Maximum, limits.Maximum != "" && !limits.ExclusiveMaximum)
	o.value(prefix+"below", limits.Maximum, limits.Maximum != "" && limits.ExclusiveMaximum)
	if limits.MinLength != nil {
		o.value(prefix+"minlen", strconv.Itoa(*limits.MinLength), *limits.MinLength > 0)
	}
	if limits.MaxLength != nil {
		o.value(prefix+"maxlen", strconv.Itoa(*limits.MaxLength), true)
	}
}

func (o *tagOptions) xml(field *model.Field) {
	xml, isList := field.XML, field.Type.Kind == model.List
	o.value("xml", xml.Name, xml.Name != field.Name)
	o.value("item", xml.ItemName, isList && xml.ItemName != xml.Name)
	o.flag("attr", xml.Attribute)
	o.flag("wrapped", isList && xml.Wrapped)
}
