package python

import (
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// dictNames has the name of the typed dict of each object that an argument can hold.
type dictNames map[*model.Named]string

// typedDicts names each typed dict for its class. Where a method's type has that name, the dict's gains an
// underscore, which no name in the table ends in.
func typedDicts(in *sdk.Input) dictNames {
	taken, types := map[string]bool{}, in.API.Types
	if len(in.API.Events) > 0 {
		types = model.Reachable(in.API.Methods)
	}
	for _, named := range types {
		if name := in.Names.Type(named); strings.HasSuffix(name, "Dict") {
			taken[name] = true
		}
	}
	dicts := dictNames{}
	var visit func(owner *model.Named)
	visit = func(owner *model.Named) {
		for _, field := range owner.Fields {
			if leaf := field.Type.Leaf(); leaf.Kind == model.Object && dicts[leaf.Named] == "" {
				name := in.Names.Type(leaf.Named) + "Dict"
				if taken[name] {
					name += "_"
				}
				dicts[leaf.Named] = name
				visit(leaf.Named)
			}
		}
	}
	for _, method := range in.API.Methods {
		visit(method.Request)
	}
	return dicts
}

// className returns the name of an object or an enum. One that only events use gains an underscore where a typed dict
// has its name, so that adding an event moves no name.
func className(in *sdk.Input, named *model.Named) string {
	name := in.Names.Type(named)
	if len(in.API.Events) > 0 && strings.HasSuffix(name, "Dict") && slices.Contains(slices.Collect(maps.Values(typedDicts(in))), name) {
		return name + "_"
	}
	return name
}

func (s *scope) keys(object *model.Named) string {
	return strings.Join(fillEach("key", object.Fields, func(i int, field *model.Field) member {
		return member{
			Name: s.members[i], Type: s.paramAnnotation(field.Type), Rop: s.module("rop"),
			IsAny: field.Type.Kind == model.Any, Optional: isOptional(field),
		}
	}), "")
}
