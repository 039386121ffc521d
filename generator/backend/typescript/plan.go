package typescript

import (
	"maps"
	"slices"
	"sync"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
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
	// homes has the group whose files declare each object.
	homes   map[*model.Named]*model.Group
	objects map[*model.Group][]*model.Named
	enums   []*model.Named
	// usedFor has the types that some method sends, and those that some method or event reads.
	usedFor map[direction]map[*model.Named]bool
	// methodProfiles are the profiles that methods have of their own, in the order that numbers them.
	methodProfiles []*rop.Profile
	// schemaCode has the code of each schemaView, since most fields share a few.
	schemaCode sync.Map
}

func newPlan(in *sdk.Input) *plan {
	p := &plan{
		Input:          in,
		methodProfiles: in.API.MethodProfiles(),
		homes:          in.API.Homes(),
		objects:        map[*model.Group][]*model.Named{},
		usedFor:        map[direction]map[*model.Named]bool{reading: {}, sending: {}},
	}
	byName := make(map[string]*model.Named, len(in.API.Types))
	for _, named := range in.API.Types {
		byName[in.Names.Type(named)] = named
	}
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		if named := byName[name]; named.Kind == model.Enum {
			p.enums = append(p.enums, named)
		} else {
			p.objects[p.homes[named]] = append(p.objects[p.homes[named]], named)
		}
	}
	for _, method := range in.API.Methods {
		markReachable(p.usedFor[sending], method.Request)
		if method.Result != nil {
			markReachable(p.usedFor[reading], method.Result.Leaf().Named)
		}
	}
	for _, event := range in.API.Events {
		markReachable(p.usedFor[reading], event.Data.Named)
	}
	return p
}

func markReachable(reached map[*model.Named]bool, named *model.Named) {
	if named == nil || reached[named] {
		return
	}
	reached[named] = true
	for _, field := range named.Fields {
		markReachable(reached, field.Type.Leaf().Named)
	}
}

func (p *plan) homeModule(named *model.Named) string {
	return p.Names.File(p.homes[named].Name) + ".js"
}

// nameSet is a sorted list with no repeats.
type nameSet = []string

func with(set nameSet, name string) nameSet {
	if i, found := slices.BinarySearch(set, name); !found {
		return slices.Insert(set, i, name)
	}
	return set
}

// typeImports holds the types that a file takes from the enums, the runtime and each group's module.
type typeImports struct {
	Enums, Runtime nameSet
	Objects        map[string]nameSet
}

func newTypeImports() typeImports { return typeImports{Objects: map[string]nameSet{}} }

func (p *plan) importObject(into map[string]nameSet, named *model.Named) {
	module := p.homeModule(named)
	into[module] = with(into[module], p.Names.Type(named))
}

// importType notes the declaration that a type refers to, unless it is an object of the group local.
func (p *plan) importType(into *typeImports, t *model.Type, local *model.Group) {
	switch leaf := t.Leaf(); {
	case leaf.Kind == model.File || leaf.Kind == model.Any:
		into.Runtime = with(into.Runtime, plainTypes[leaf.Kind])
	case leaf.Kind == model.Enum:
		into.Enums = with(into.Enums, p.Names.Type(leaf.Named))
	case leaf.Kind == model.Object && p.homes[leaf.Named] != local:
		p.importObject(into.Objects, leaf.Named)
	}
}
