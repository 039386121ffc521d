package java

import (
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// constantsPerClass keeps a static initialiser, at some 20 bytes a constant, under the JVM's 64 KiB.
const constantsPerClass = 2000

type enum struct {
	Name, Package, Summary string
	Source                 *model.Named
	Base                   struct{ Class, Constant string }
	Primitive              string
	Constants              []constant
	// JSONCreator and JSONValue spell Jackson's annotations. Without JSONValue, Jackson writes the enum as a bean.
	JSONCreator, JSONValue string
	// Overflow holds the constants that don't fit in the class, by the number of their part.
	Overflow map[int][]constant
}

type constant struct {
	Name, Doc, Literal string
}

func newEnum(u *unit, named *model.Named) enum {
	e := enum{
		Name: u.in.Names.Type(named), Package: u.in.Package.Java.Package, Source: named, Summary: typeSummary(u.in.Docs, named), Overflow: map[int][]constant{},
		Base: plainKinds[named.Base], Primitive: map[model.Kind]string{model.Int32: "int", model.Int64: "long"}[named.Base],
	}
	if e.JSONCreator = u.jacksonClass("JsonCreator"); u.in.Compat != sdk.FirstRelease {
		e.JSONValue = u.jacksonClass("JsonValue")
	}
	constants := make([]constant, len(named.Values))
	for i, value := range named.Values {
		constants[i] = constant{Name: u.in.Names.Value(value), Doc: value.Doc, Literal: value.Value}
		switch named.Base {
		case model.String:
			constants[i].Literal = quote(value.Value)
		case model.Int64:
			constants[i].Literal += "L"
		}
	}
	e.Constants = constants[:min(len(constants), constantsPerClass)]
	for chunk := range slices.Chunk(constants[len(e.Constants):], constantsPerClass) {
		e.Overflow[len(e.Overflow)+1] = chunk
	}
	return e
}
