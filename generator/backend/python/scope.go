package python

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// imports is the set of imported names that a file uses.
type imports map[string]bool

// Among returns those of the space-separated names that are used, as an import lists them.
func (used imports) Among(names string) string {
	return strings.Join(slices.DeleteFunc(strings.Fields(names), func(name string) bool { return !used[name] }), ", ")
}

// scope spells types inside one class. A member named str, list or datetime hides that name from
// the annotations beside it, so there the name is reached through one that starts with an
// underscore, as no member's does.
type scope struct {
	in *sdk.Input
	// used is nil for code that stands in no file.
	used    imports
	members []string
	// bareTypes leaves the module out of the names of types.
	bareTypes bool
	// dicts is needed only for parameters and the keys of typed dicts.
	dicts dictNames
	// amongTypes is set in a module of types, where a schema's class could hide Sequence or Mapping.
	amongTypes bool
}

func newScope(in *sdk.Input, used imports, members []string) *scope {
	return &scope{in: in, used: used, members: members}
}

func (s *scope) use(name string) string {
	if s.used != nil && !s.used[name] {
		s.used[name] = true
	}
	return name
}

func (s *scope) module(name string) string {
	if slices.Contains(s.members, name) {
		name = "_" + name
	}
	return s.use(name)
}

func (s *scope) builtin(name string) string {
	if slices.Contains(s.members, name) {
		return s.use("_builtins") + "." + name
	}
	return name
}

// class spells a type through the lazy types package, so that modules never import each other.
func (s *scope) class(named *model.Named) string {
	if s.bareTypes {
		return className(s.in, named)
	}
	return s.module("types") + "." + className(s.in, named)
}

var builtinOf = map[model.Kind]string{
	model.String: "str", model.Bool: "bool", model.Int32: "int", model.Int64: "int", model.Double: "float", model.Bytes: "bytes",
}

func (s *scope) annotation(t *model.Type) string {
	switch t.Kind {
	case model.Object, model.Enum:
		return s.class(t.Named)
	case model.List:
		return s.builtin("list") + "[" + s.annotation(t.Elem) + "]"
	case model.Map:
		return s.builtin("dict") + "[" + s.builtin("str") + ", " + s.annotation(t.Elem) + "]"
	case model.DateTime, model.Date:
		return s.module("datetime") + "." + string(t.Kind)
	case model.Decimal:
		return s.use("Decimal")
	case model.File:
		return s.use("FileInput")
	case model.Any:
		return s.use("Any")
	default:
		return s.builtin(builtinOf[t.Kind])
	}
}

func (s *scope) abstract(name string) string {
	if s.amongTypes {
		return s.module("abc") + "." + name
	}
	return s.use(name)
}

// paramAnnotation is wider than annotation: any sequence or mapping, an enum's plain values, an object's
// typed dict and a decimal's text.
func (s *scope) paramAnnotation(t *model.Type) string {
	switch t.Kind {
	case model.Object:
		return s.class(t.Named) + " | " + s.module("types") + "." + s.dicts[t.Named]
	case model.Decimal:
		return s.annotation(t) + " | " + s.builtin("str")
	case model.Enum:
		return s.class(t.Named) + " | " + s.builtin(builtinOf[t.Named.Base])
	case model.List:
		return s.abstract("Sequence") + "[" + s.paramAnnotation(t.Elem) + "]"
	case model.Map:
		return s.abstract("Mapping") + "[" + s.builtin("str") + ", " + s.paramAnnotation(t.Elem) + "]"
	default:
		return s.annotation(t)
	}
}
