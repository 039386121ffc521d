package python

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// typesPerModule bounds what using one type costs, since Python compiles code for each dataclass
// when its module loads.
const typesPerModule = 16

// typeModule is a private module. Partners import its types from the types package, so a type can
// move to another module unnoticed.
type typeModule struct {
	name  string
	types []*model.Named
}

// typeModules puts each type in a module of the first group that uses it, beside the types of the same method.
// Those that only events use come last, in modules of their own.
func typeModules(in *sdk.Input) []typeModule {
	var modules []typeModule
	var found []*model.Named
	seen := make(map[*model.Named]bool, len(in.API.Types))
	var visit func(t *model.Type)
	visit = func(t *model.Type) {
		if named := t.Leaf().Named; named != nil && !seen[named] {
			seen[named] = true
			found = append(found, named)
			for _, field := range named.Fields {
				visit(field.Type)
			}
		}
	}
	for _, group := range in.API.Groups {
		for _, method := range group.Methods {
			for _, field := range method.Request.Fields {
				visit(field.Type)
			}
			if method.Result != nil {
				visit(method.Result)
			}
		}
		modules, found = append(modules, splitIntoModules(in, in.Names.File(group.Name), found)...), nil
	}
	for _, event := range in.API.Events {
		visit(event.Data)
	}
	return append(modules, splitIntoModules(in, in.Names.Webhooks().File, found)...)
}

func splitIntoModules(in *sdk.Input, file string, all []*model.Named) (modules []typeModule) {
	for i, types := range slices.Collect(slices.Chunk(all, typesPerModule)) {
		slices.SortFunc(types, func(a, b *model.Named) int { return cmp.Compare(in.Names.Type(a), in.Names.Type(b)) })
		module := typeModule{name: "_" + file, types: types}
		if i > 0 {
			module.name += "__" + strconv.Itoa(i+1) // No group's file has two underscores together.
		}
		modules = append(modules, module)
	}
	return modules
}

type indexEntry struct {
	Module string
	Names  []string
}

func newIndex(in *sdk.Input, dicts dictNames, modules []typeModule) []indexEntry {
	index := make([]indexEntry, len(modules))
	for i, module := range modules {
		index[i].Module = module.name
		for _, named := range module.types {
			index[i].Names = append(index[i].Names, className(in, named))
			if name := dicts[named]; name != "" {
				index[i].Names = append(index[i].Names, name)
			}
		}
	}
	return index
}

type typesFile struct {
	Imports imports
	Classes []*class
}

// class is an enum, a dataclass or a typed dict. Its Members are what the template makes of each value or attribute.
type class struct {
	Name, Doc, Members, Wire string
	IsEnum, IsText, IsDict   bool
	// Base is a dataclass's base class.
	Base string
	// Base64 tells Pydantic how a dataclass's bytes are written, which it would take for UTF-8 text.
	Base64 bool
}

// member is an enum's value, a dataclass's attribute, a typed dict's key or a method's parameter.
type member struct {
	Name, Type, Literal, Doc, Rop string
	// Dataclasses names that module for a secret attribute, which repr must leave out.
	Dataclasses     string
	IsAny, Optional bool
}

// docParts is what the documentation of a class or a member is made from, as plain text.
type docParts struct {
	Doc, Notes           string
	Deprecated, Required bool
}

func fieldText(in *sdk.Input, field *model.Field, required bool) string {
	return fillText(in.Docs, "field text", &docParts{
		Doc: field.Doc, Notes: in.Docs.Sentences(in.FieldNotes(field)...), Deprecated: field.Deprecated, Required: required,
	})
}

func newTypesFile(in *sdk.Input, dicts dictNames, module typeModule) typesFile {
	file := typesFile{Imports: imports{"rop": true}}
	for _, named := range module.types {
		s := newScope(in, file.Imports, in.Names.Fields(named))
		c := &class{Name: className(in, named), IsEnum: named.Kind == model.Enum, IsText: named.Base == model.String}
		c.Doc = doc(1, fillText(in.Docs, "class text", &docParts{Doc: sdk.Clean(named.Doc), Deprecated: named.Deprecated}))
		if c.IsEnum {
			c.Members = s.enumValues(named)
		} else {
			s.use("dataclass")
			c.Members, c.Wire = s.attributes(named), layout.Tuple(s.wireFields(named)...)
			c.Base = s.baseClass()
			// The first release left bytes to the application's own settings.
			c.Base64 = in.Compat != sdk.FirstRelease && slices.ContainsFunc(named.Fields, holdsBytes)
		}
		file.Classes = append(file.Classes, c)
		if name := dicts[named]; name != "" {
			s.dicts, s.amongTypes = dicts, true
			file.Classes = append(file.Classes, &class{Name: name, IsDict: true, Members: s.keys(named)})
		}
	}
	return file
}

func holdsBytes(field *model.Field) bool { return field.Type.Leaf().Kind == model.Bytes }

// baseClass returns the base of the dataclass whose attributes are the scope's members.
func (s *scope) baseClass() string {
	switch {
	case hidesModelMethods(s.members):
		return s.use("_EscapedModel")
	case s.in.Compat == sdk.FirstRelease:
		return s.use("_Model")
	default:
		return "rop.Model"
	}
}

// hidesModelMethods reports whether an attribute has the name of one of rop.Model's methods.
func hidesModelMethods(attributes []string) bool {
	return slices.ContainsFunc(attributes, func(name string) bool {
		return name == "to_dict" || name == "from_dict" || name == "to_json" || name == "from_json"
	})
}

func (s *scope) enumValues(enum *model.Named) string {
	return strings.Join(fillEach("enum value", enum.Values, func(_ int, value *model.EnumValue) member {
		m := member{Name: s.in.Names.Value(value), Literal: value.Value, Doc: doc(1, value.Doc)}
		if enum.Base == model.String {
			m.Literal = quote(value.Value)
		}
		return m
	}), "")
}

func (s *scope) attributes(object *model.Named) string {
	return strings.Join(fillEach("attribute", object.Fields, func(i int, field *model.Field) member {
		m := member{
			Name: s.members[i], Type: s.annotation(field.Type), IsAny: field.Type.Kind == model.Any,
			Doc: doc(1, fieldText(s.in, field, field.Required)),
		}
		if field.Type.Secret {
			m.Dataclasses = s.module("dataclasses")
		}
		return m
	}), "")
}
