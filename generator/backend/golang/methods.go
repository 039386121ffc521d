package golang

import (
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/gotag"
)

// structMethods adds the methods that print a type, and those that take it through JSON.
func (w *writer) structMethods(named *model.Named) {
	name := w.Names.Type(named)
	if w.mayHaveMethod(named, "String") {
		w.startDeclaration()
		w.shortFunction("(v "+name+") String() string", "return "+w.useRuntime("Sprint")+"(v)")
	} else if w.mayHaveMethod(named, "Format") {
		w.imports["fmt"] = true
		w.startDeclaration()
		w.function("(v "+name+") Format(state fmt.State, _ rune)", "_, _ = state.Write([]byte("+w.useRuntime("Sprint")+"(v)))")
	}

	if !w.hasUnmarshalJSON(named) {
		return
	}
	if hasUntaggableName(named) && w.mayHaveMethod(named, "MarshalJSON") {
		w.startDeclaration(w.Docs.Say("MarshalJSON writes the wire names that a json tag can't hold."))
		w.shortFunction("(v "+name+") MarshalJSON() ([]byte, error)", "return "+w.useRuntime("MarshalModel")+"(v)")
	}
	w.startDeclaration(w.Docs.Sentences(
		w.Docs.Say("UnmarshalJSON reads fields by their wire names, and keeps every digit of a free-form number."),
		w.Docs.Say("Don't embed this type: the outer struct would take this method, and its own fields would not be read.")))
	w.function("(v *"+name+") UnmarshalJSON(data []byte) error",
		"type plain"+name+" "+name,
		"return "+w.useRuntime("UnmarshalModel")+"(data, (*plain"+name+")(v))")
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
