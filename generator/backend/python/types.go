package python

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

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

// typeModules files each type under the first group that uses it, beside those of the same method.
func typeModules(in *sdk.Input) []typeModule {
	var modules []typeModule
	seen := make(map[*model.Named]bool, len(in.API.Types))
	for _, group := range in.API.Groups {
		var found []*model.Named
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
		for _, method := range group.Methods {
			for _, field := range method.Request.Fields {
				visit(field.Type)
			}
			if method.Result != nil {
				visit(method.Result)
			}
		}
		name := "_" + in.Names.File(group.Name)
		for i, types := range slices.Collect(slices.Chunk(found, typesPerModule)) {
			slices.SortFunc(types, func(a, b *model.Named) int { return cmp.Compare(in.Names.Type(a), in.Names.Type(b)) })
			module := typeModule{name: name, types: types}
			if i > 0 {
				module.name += "__" + strconv.Itoa(i+1) // No group's file has two underscores together.
			}
			modules = append(modules, module)
		}
	}
	return modules
}

type indexEntry struct {
	Module string
	Names  []string
}

func newIndex(in *sdk.Input, modules []typeModule) []indexEntry {
	index := make([]indexEntry, len(modules))
	for i, module := range modules {
		index[i].Module = module.name
		for _, named := range module.types {
			index[i].Names = append(index[i].Names, in.Names.Type(named))
		}
	}
	return index
}

type typesFile struct {
	Imports imports
	Classes []class
}

// class is an enum if it has Values, and else a dataclass.
type class struct {
	Name, Doc          string
	Deprecated, IsText bool
	Values             []enumValue
	Fields             []member
	Wire               []wireField
}

type enumValue struct{ Name, Literal, Doc string }

// member is a dataclass's field or a method's parameter.
type member struct {
	Name, Type string
	// Dataclasses names that module for a secret field, which repr must leave out.
	Dataclasses     string
	IsAny, Optional bool
	About           about
}

// about is what a member's documentation says, as plain text.
type about struct {
	Doc, Notes           string
	Deprecated, Required bool
}

func newMember(name, annotation string, field *model.Field) member {
	return member{
		Name: name, Type: annotation, IsAny: field.Type.Kind == model.Any, Optional: !field.Required,
		About: about{Doc: field.Doc, Notes: strings.Join(sdk.FieldNotes(field), " "), Deprecated: field.Deprecated},
	}
}

func newTypesFile(in *sdk.Input, module typeModule) typesFile {
	file := typesFile{Imports: imports{}}
	for _, named := range module.types {
		file.Classes = append(file.Classes, newScope(in, file.Imports, in.Names.Fields(named)).newClass(named))
	}
	return file
}

func (s *scope) newClass(named *model.Named) class {
	c := class{
		Name: s.in.Names.Type(named), Doc: sdk.Clean(named.Doc), Deprecated: named.Deprecated,
		IsText: named.Base == model.String, Fields: make([]member, len(named.Fields)), Wire: s.wireFields(named),
	}
	if named.Kind == model.Enum {
		s.use("rop")
	} else {
		s.use("dataclass")
	}
	for _, value := range named.Values {
		literal := value.Value
		if c.IsText {
			literal = quote(literal)
		}
		c.Values = append(c.Values, enumValue{Name: s.in.Names.Value(value), Literal: literal, Doc: value.Doc})
	}
	for i, field := range named.Fields {
		c.Fields[i] = newMember(s.members[i], s.annotation(field.Type), field)
		c.Fields[i].About.Required = field.Required
		if field.Type.Secret {
			c.Fields[i].Dataclasses = s.module("dataclasses")
		}
	}
	return c
}
