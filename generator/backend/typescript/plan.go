package typescript

import (
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// direction is which way a value travels. An object has a type for each, since a request must
// have its required fields and may hold a number for an int64, and a result need not and never does.
type direction int

const (
	reading direction = iota
	sending
)

// plan says which file declares what. It is read from many goroutines.
type plan struct {
	*sdk.Input
	homes   map[*model.Named]*model.Group
	objects map[*model.Group][]*model.Named
	enums   []*model.Named
	travels map[direction]map[*model.Named]bool
}

func newPlan(in *sdk.Input) *plan {
	p := &plan{
		Input:   in,
		homes:   in.API.Homes(),
		objects: map[*model.Group][]*model.Named{},
		travels: map[direction]map[*model.Named]bool{reading: {}, sending: {}},
	}
	types := slices.SortedFunc(slices.Values(in.API.Types), func(a, b *model.Named) int {
		return strings.Compare(in.Names.Type(a), in.Names.Type(b))
	})
	for _, named := range types {
		if named.Kind == model.Enum {
			p.enums = append(p.enums, named)
		} else {
			p.objects[p.homes[named]] = append(p.objects[p.homes[named]], named)
		}
	}
	for _, method := range in.API.Methods {
		mark(p.travels[sending], method.Request)
		if method.Result != nil {
			mark(p.travels[reading], method.Result.Leaf().Named)
		}
	}
	return p
}

func mark(reached map[*model.Named]bool, named *model.Named) {
	if named == nil || reached[named] {
		return
	}
	reached[named] = true
	for _, field := range named.Fields {
		mark(reached, field.Type.Leaf().Named)
	}
}

func (p *plan) homeModule(named *model.Named) string {
	return p.Names.File(p.homes[named].Name) + ".js"
}

// imports holds the names that a file takes from each module.
type imports map[string]map[string]bool

func (i imports) add(module, name string) {
	if i[module] == nil {
		i[module] = map[string]bool{}
	}
	i[module][name] = true
}

// statements returns an import of each module, opened by the keyword.
func (i imports) statements(keyword string) []string {
	var statements []string
	for _, module := range slices.Sorted(maps.Keys(i)) {
		statements = append(statements, nameList(keyword, slices.Sorted(maps.Keys(i[module])), module))
	}
	return statements
}

// nameList returns an import or export of some names of a module.
func nameList(keyword string, names []string, module string) string {
	from := " from " + quote(module) + ";"
	if len(names) == 1 {
		return keyword + " { " + names[0] + " }" + from
	}
	list := make([]expr, len(names))
	for i, name := range names {
		list[i] = atom(name)
	}
	return object(list...).after(keyword+" ").layOut(0, from)
}

// importType notes the declaration that a type refers to. Objects are looked for in folder, unless
// they belong to the group local.
func (p *plan) importType(into imports, t *model.Type, folder string, local *model.Group) {
	switch named := t.Leaf().Named; {
	case named == nil:
	case named.Kind == model.Enum:
		into.add("../enums.js", p.Names.Type(named))
	case p.homes[named] != local:
		into.add(folder+p.homeModule(named), p.Names.Type(named))
	}
}
