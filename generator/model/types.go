package model

import "github.com/ropgen/ropgen/generator/diag"

// Kind is the shape of a value.
type Kind string

// The kinds. An integer is Int64 unless its format is int32, and a number is Double unless its
// format is decimal.
const (
	String   Kind = "string"
	Bool     Kind = "bool"
	Int32    Kind = "int32"
	Int64    Kind = "int64"
	Double   Kind = "double"
	Decimal  Kind = "decimal"
	DateTime Kind = "datetime"
	// Date is a calendar day, which no time zone shifts.
	Date  Kind = "date"
	Bytes Kind = "bytes"
	// File is an upload. It occurs only as the type of a request's own field.
	File   Kind = "file"
	Enum   Kind = "enum"
	Object Kind = "object"
	List   Kind = "list"
	Map    Kind = "map"
	// Any is oneOf, anyOf or a free-form schema: the language's lossless generic value.
	Any Kind = "any"
)

// Type is one use of a type. Aliases are resolved, and a cycle always passes through an Object.
type Type struct {
	Kind Kind
	// Named is set for Object and Enum.
	Named *Named
	// Elem is the item of a List or the value of a Map.
	Elem *Type
	// DateFormat is x-rop-date-format, for DateTime and Date.
	DateFormat string
	// Secret is format: password, and is set on the lists and maps that hold one as well.
	Secret bool
	// Limits is nil when the spec sets none.
	Limits *Limits
}

// Limits is what an SDK checks before sending.
type Limits struct {
	// Minimum and Maximum are plain decimals with no exponent, or empty. For Int32 and Int64
	// they are whole, inclusive, and within the kind's range.
	Minimum, Maximum                   string
	ExclusiveMinimum, ExclusiveMaximum bool
	// MinLength and MaxLength count code points of a String, or items of a List. They fit an int32.
	MinLength, MaxLength *int
	// Pattern is documented and never checked, since regular expressions differ by language.
	Pattern string
}

// Named is an object or an enum: something that gets a declaration in code.
type Named struct {
	// ID is unique in the API and does not depend on order in the file.
	ID string
	// Kind is Object or Enum.
	Kind Kind
	// Name is the schema's name. For a schema written in place it is what follows its owner's
	// name: "Request" or "Response" after Method, a property's name after Parent.
	Name   string
	Method *Method
	Parent *Named
	Rename string

	Doc        string
	Deprecated bool
	// XMLName is the root element for this type: its xml.name, or empty.
	XMLName string
	// Fields is in the spec's order, with allOf flattened. It may be empty.
	Fields []*Field
	// Base is the kind of an enum's values: String, Int32 or Int64.
	Base Kind
	// Values is never empty for an enum, and has no repeats.
	Values []*EnumValue
	At     diag.Locator
}

// IsRequest reports whether the fields are a method's business parameters.
func (n *Named) IsRequest() bool { return n.Method != nil && n.Method.Request == n }

// EnumValue is one known value of an open enum.
type EnumValue struct {
	// Value is the text itself, or an integer's exact digits.
	Value string
	// Rename comes from x-enum-varnames.
	Rename string
	Doc    string
}

// Field is a property of an object or a business parameter.
type Field struct {
	// Name is the wire name.
	Name       string
	Rename     string
	Doc        string
	Type       *Type
	Required   bool
	Deprecated bool
	// Nullable is set on a required field that may be null. It may be left unset, and a JSON object then has null for it.
	Nullable bool
	// Unsigned is set on a request's fields alone. It covers the parameter sent under exactly Name.
	Unsigned bool
	XML      XML
	// Example and Default are nil, string, bool, json.Number, []any or map[string]any. Specs
	// mistype them, so they may not fit Type.
	Example any
	Default any
	At      diag.Locator
}

// XML is where a field stands in XML, with every default filled in.
type XML struct {
	// Name is the element or attribute, or the wrapper of a wrapped list. For a request's
	// object parameter it is the root element.
	Name      string
	Attribute bool
	Wrapped   bool
	// ItemName is the element of each item of a list, wrapped or not.
	ItemName string
}

// IsScalar reports whether a value of the type is one piece of text that a list can comma-join.
func (t *Type) IsScalar() bool {
	switch t.Kind {
	case Object, List, Map, Any, File:
		return false
	default:
		return true
	}
}

// Leaf returns the type inside any lists and maps.
func (t *Type) Leaf() *Type {
	for t.Elem != nil {
		t = t.Elem
	}
	return t
}

// String describes the type in words that belong to no language.
func (t *Type) String() string {
	switch t.Kind {
	case List, Map:
		return string(t.Kind) + " of " + t.Elem.String()
	case Enum:
		return string(t.Named.Base) + " enum"
	default:
		return string(t.Kind)
	}
}
