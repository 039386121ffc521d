package java

import (
	"slices"
	"sync"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// plainKinds has each kind's class, and its constant in the runtime's WireType.
var plainKinds = map[model.Kind]struct{ Class, Constant string }{
	model.String:   {"String", "STRING"},
	model.Bool:     {"Boolean", "BOOL"},
	model.Int32:    {"Integer", "INT32"},
	model.Int64:    {"Long", "INT64"},
	model.Double:   {"Double", "DOUBLE"},
	model.Decimal:  {"BigDecimal", "DECIMAL"},
	model.DateTime: {"OffsetDateTime", "DATE_TIME"},
	model.Date:     {"LocalDate", "DATE"},
	model.Bytes:    {"byte[]", "BYTES"},
	model.File:     {"Upload", "FILE"},
	model.Any:      {"Object", "ANY"},
}

// unit is one source file. It notes what the types spelled through it need.
type unit struct {
	in *sdk.Input
	// foreign is true outside the SDK's package, where its own classes need imports.
	foreign bool
	imports []string
	// taken has the unreserved classes whose names the spec's types have.
	taken map[string]bool
	// usesDeprecated is true if the compiler must be told not to warn.
	usesDeprecated bool
}

func (u *unit) className(named *model.Named) string {
	name := u.in.Names.Type(named)
	u.usesDeprecated = u.usesDeprecated || named.Deprecated
	if u.foreign && named.Deprecated {
		// Java 8 warns about importing it, and nothing can suppress that.
		return u.in.Package.Java.Package + "." + name
	}
	if u.foreign {
		u.imports = append(u.imports, u.in.Package.Java.Package+"."+name)
	}
	return name
}

// runtimeClass spells one of the runtime's unreserved classes.
func (u *unit) runtimeClass(name string) string {
	return u.unreservedClass(u.in.Package.Java.Package+".rop", name)
}

// jacksonClass spells one of Jackson's annotations.
func (u *unit) jacksonClass(name string) string {
	return u.unreservedClass("com.fasterxml.jackson.annotation", name)
}

// unreservedClass imports a class, or spells it in full where a type of the spec has its name.
func (u *unit) unreservedClass(pkg, name string) string {
	full := pkg + "." + name
	if u.taken[name] {
		return full
	}
	if !slices.Contains(u.imports, full) {
		u.imports = append(u.imports, full)
	}
	return name
}

func (u *unit) typeName(t *model.Type) string {
	switch t.Kind {
	case model.Object, model.Enum:
		return u.className(t.Named)
	case model.List:
		return "List<" + u.typeName(t.Elem) + ">"
	case model.Map:
		return "Map<String, " + u.typeName(t.Elem) + ">"
	default:
		return plainKinds[t.Kind].Class
	}
}

// resultName returns the class of a method's result, which is Void if it has none.
func (u *unit) resultName(method *model.Method) string {
	switch {
	case method.Download != "":
		return "Download"
	case method.Result == nil:
		return "Void"
	default:
		return u.typeName(method.Result)
	}
}

// descriptor describes a type to the runtime. One of Constant, Class, ListOf and MapOf is set.
type descriptor struct {
	Constant, Class string
	// Details is nil unless the type has a format, a secret or limits.
	Details       *model.Type
	ListOf, MapOf *descriptor
	MinLength     int
}

// simpleDescriptors holds the code for each kind that has no parts or details, as most fields' types don't.
var simpleDescriptors sync.Map

func (u *unit) descriptorCode(t *model.Type) string {
	if *t != (model.Type{Kind: t.Kind}) {
		return snippet("descriptor", u.descriptor(t))
	}
	code, known := simpleDescriptors.Load(t.Kind)
	if !known {
		code, _ = simpleDescriptors.LoadOrStore(t.Kind, snippet("descriptor", u.descriptor(t)))
	}
	return code.(string)
}

func (u *unit) descriptor(t *model.Type) *descriptor {
	d := &descriptor{Constant: plainKinds[t.Kind].Constant}
	if t.DateFormat != "" || t.Secret || t.Limits != nil {
		d.Details = t
	}
	switch {
	case t.Named != nil:
		d.Class = u.className(t.Named)
	case t.Kind == model.List:
		d.ListOf = u.descriptor(t.Elem)
	case t.Kind == model.Map:
		d.MapOf = u.descriptor(t.Elem)
	}
	if t.Limits != nil && t.Limits.MinLength != nil {
		d.MinLength = *t.Limits.MinLength
	}
	return d
}
