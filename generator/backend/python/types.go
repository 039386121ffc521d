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

type class struct {
	Head, Doc string
	// Blocks are set apart by empty lines.
	Blocks []string
}

func newTypesFile(in *sdk.Input, module typeModule) typesFile {
	file := typesFile{Imports: imports{}}
	for _, named := range module.types {
		if named.Kind == model.Enum {
			file.Classes = append(file.Classes, newEnum(newScope(in, file.Imports, nil), named))
		} else {
			file.Classes = append(file.Classes, newDataclass(newScope(in, file.Imports, in.Names.Fields(named)), named))
		}
	}
	return file
}

func classDoc(named *model.Named, fallback string) string {
	return docstring(1, cmp.Or(sdk.Clean(named.Doc), fallback), deprecation(named.Deprecated))
}

func deprecation(isDeprecated bool) string {
	if isDeprecated {
		return "Deprecated."
	}
	return ""
}

func withDoc(code, doc string) string {
	if doc == "" {
		return code
	}
	return code + "\n" + doc
}

func newEnum(s *scope, enum *model.Named) class {
	base, literal := "IntEnum", func(digits string) string { return digits }
	if enum.Base == model.String {
		base, literal = "StrEnum", quote
	}
	members := make([]string, len(enum.Values))
	for i, value := range enum.Values {
		members[i] = withDoc(indent(1)+s.in.Names.Value(value)+" = "+literal(value.Value), docstring(1, value.Doc))
	}
	return class{
		Head:   "class " + s.in.Names.Type(enum) + "(" + s.from("rop", base) + "):",
		Doc:    classDoc(enum, "The values known so far."),
		Blocks: []string{strings.Join(members, "\n")},
	}
}

// newDataclass makes every field optional, since a reply may lack even a required one.
func newDataclass(s *scope, object *model.Named) class {
	c := class{
		Head: "@" + s.use("dataclass") + "(kw_only=True, slots=True)\nclass " + s.in.Names.Type(object) + ":",
		Doc:  classDoc(object, "An object of the platform."),
	}
	for i, field := range object.Fields {
		annotation, value := s.annotation(field.Type), "None"
		if field.Type.Kind != model.Any {
			annotation += " | None"
		}
		if field.Type.Secret {
			value = s.from("dataclasses", "field") + "(default=None, repr=False)"
		}
		required := ""
		if field.Required {
			required = "Required."
		}
		c.Blocks = append(c.Blocks, withDoc(indent(1)+s.members[i]+": "+annotation+" = "+value, docstring(1, fieldDoc(field, required))))
	}
	c.Blocks = append(c.Blocks, tuple("__wire__ = ", 1, s.wireFields(object)))
	return c
}

func fieldDoc(field *model.Field, firstNote string) string {
	notes := slices.Concat([]string{field.Doc, deprecation(field.Deprecated), firstNote}, sdk.FieldNotes(field))
	return strings.Join(notes, " ")
}
