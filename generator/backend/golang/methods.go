package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/gotag"
)

// structMethods gives way to any field of a method's name.
func (m module) structMethods(file *jen.File, named *model.Named) {
	name := m.Names.Type(named)
	isFree := func(method string) bool { return !slices.Contains(m.Names.Fields(named), method) }
	if isFree("String") {
		file.Line().Id("func (v " + name + ") String() string { return").Add(m.rop("Sprint")).Id("(v) }")
	} else if isFree("Format") {
		file.Line().Id("func (v "+name+") Format").Params(jen.Id("state").Qual("fmt", "State"), jen.Id("_ rune")).Block(
			jen.Id("_, _ = state.Write").Call(jen.Id("[]byte").Call(m.rop("Sprint").Id("(v)"))))
	}

	// A struct that embeds the type takes these for its own, so only a type that tags can't serve has them.
	hasOddName := slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return !gotag.FitsJSON(field.Name) })
	hasFreeForm := slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return field.Type.Leaf().Kind == model.Any })
	if !hasOddName && !hasFreeForm || !isFree("UnmarshalJSON") {
		return
	}
	if hasOddName && isFree("MarshalJSON") {
		file.Line().Comment("// " + m.Docs.Say("MarshalJSON writes the wire names that a json tag can't hold."))
		file.Id("func (v " + name + ") MarshalJSON() ([]byte, error) { return").Add(m.rop("MarshalModel")).Id("(v) }")
	}
	file.Line().Comment("// " + m.Docs.Say("UnmarshalJSON reads fields by their wire names, and keeps every digit of a free-form number."))
	file.Id("func (v *"+name+") UnmarshalJSON(data []byte) error").Block(
		jen.Id("type plain"+name+" "+name),
		jen.Return(m.rop("UnmarshalModel").Id("(data, (*plain"+name+")(v))")))
}
