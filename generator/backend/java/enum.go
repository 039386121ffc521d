package java

import (
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// constantsPerClass keeps a static initialiser, at some 20 bytes a constant, under the JVM's 64 KiB.
const constantsPerClass = 2000

type enum struct {
	*unit
	Name, Qualified, Doc string
	// Base is the class of a value, and Primitive the type that of takes.
	Base, Primitive, Descriptor string
	Constants                   []constant
	// Overflow holds the constants that don't fit in the class, which inherits them from interfaces.
	Overflow []enumPart
}

type enumPart struct {
	// Name is the interface, and Holder the nested class that makes its constants.
	Name, Holder string
	Constants    []constant
}

type constant struct{ Doc, Name, Value string }

func newEnum(in *sdk.Input, named *model.Named) *enum {
	name := in.Names.Type(named)
	e := &enum{
		unit: newUnit(in, "List", "OpenEnum", "WireType"),
		Name: name, Qualified: in.Package.Java.Package + "." + name,
		Doc: javadoc("", named.Deprecated, docOr(named.Doc, typeSummary(in, named)),
			"The gateway may send values that have no constant here."),
		Base:       plainKinds[named.Base].class,
		Primitive:  map[model.Kind]string{model.String: "String", model.Int32: "int", model.Int64: "long"}[named.Base],
		Descriptor: plainKinds[named.Base].descriptor,
	}
	e.UsesDeprecated = named.Deprecated
	constants := make([]constant, len(named.Values))
	for i, value := range named.Values {
		code, shown := value.Value, value.Value
		switch named.Base {
		case model.String:
			code, shown = quote(code), `"`+sdk.OneLine(code)+`"`
		case model.Int64:
			code += "L"
		default:
		}
		constants[i] = constant{javadoc("  ", false, docOr(value.Doc, "The value "+shown+".")), in.Names.Value(value), code}
	}
	e.Constants = constants[:min(len(constants), constantsPerClass)]
	for chunk := range slices.Chunk(constants[len(e.Constants):], constantsPerClass) {
		// No name from a spec has a capital after an underscore.
		number := strconv.Itoa(len(e.Overflow) + 1)
		e.Overflow = append(e.Overflow, enumPart{name + "_Part" + number, "Values_Of" + number, chunk})
	}
	return e
}
