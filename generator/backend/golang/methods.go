package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/gotag"
)

// structMethods adds the methods that print a type, and those that take it through JSON.
func (m module) structMethods(file *jen.File, named *model.Named) {
	name := m.Names.Type(named)
	if m.mayHaveMethod(named, "String") {
		file.Line().Id("func (v " + name + ") String() string { return").Add(m.rop("Sprint")).Id("(v) }")
	} else if m.mayHaveMethod(named, "Format") {
		file.Line().Id("func (v "+name+") Format").Params(jen.Id("state").Qual("fmt", "State"), jen.Id("_ rune")).Block(
			jen.Id("_, _ = state.Write").Call(jen.Id("[]byte").Call(m.rop("Sprint").Id("(v)"))))
	}

	if !m.hasUnmarshalJSON(named) {
		return
	}
	if hasUntaggableName(named) && m.mayHaveMethod(named, "MarshalJSON") {
		file.Line().Comment("// " + m.Docs.Say("MarshalJSON writes the wire names that a json tag can't hold."))
		file.Id("func (v " + name + ") MarshalJSON() ([]byte, error) { return").Add(m.rop("MarshalModel")).Id("(v) }")
	}
	file.Line()
	comment(file.Group, m.Docs.Sentences(
		m.Docs.Say("UnmarshalJSON reads fields by their wire names, and keeps every digit of a free-form number."),
		m.Docs.Say("Don't embed this type: the outer struct would take this method, and its own fields would not be read.")))
	file.Id("func (v *"+name+") UnmarshalJSON(data []byte) error").Block(
		jen.Id("type plain"+name+" "+name),
		jen.Return(m.rop("UnmarshalModel").Id("(data, (*plain"+name+")(v))")))
}

// mayHaveMethod is false if a field has the method's name. It is also false in an SDK that keeps the first
// release's behaviour, since a partner's struct that embeds the type would take the method for its own.
func (m module) mayHaveMethod(named *model.Named, method string) bool {
	return !m.keepsFirstRelease() && !slices.Contains(m.Names.Fields(named), method)
}

// hasUnmarshalJSON is true only where struct tags can't do the job, because the method makes a type unsafe to embed.
func (m module) hasUnmarshalJSON(named *model.Named) bool {
	hasFreeForm := slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return field.Type.Leaf().Kind == model.Any })
	return (hasFreeForm || hasUntaggableName(named)) && m.mayHaveMethod(named, "UnmarshalJSON")
}

func hasUntaggableName(named *model.Named) bool {
	return slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return !gotag.FitsJSON(field.Name) })
}
