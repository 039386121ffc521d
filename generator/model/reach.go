package model

import (
	"cmp"
	"slices"
)

// Reachable returns every object and enum that the methods use, sorted by ID.
func Reachable(methods []*Method) []*Named {
	found := reachUnseen(methods, map[*Named]bool{})
	slices.SortFunc(found, func(a, b *Named) int { return cmp.Compare(a.ID, b.ID) })
	return found
}

// reachUnseen returns the types that the methods use and that are not yet in seen, and adds them to it.
func reachUnseen(methods []*Method, seen map[*Named]bool) (found []*Named) {
	visit := func(named *Named) {
		if named != nil && !seen[named] {
			seen[named] = true
			found = append(found, named)
		}
	}
	for _, method := range methods {
		visit(method.Request)
		if method.Result != nil {
			visit(method.Result.Leaf().Named)
		}
	}
	for next := 0; next < len(found); next++ {
		for _, field := range found[next].Fields {
			visit(field.Type.Leaf().Named)
		}
	}
	return found
}

// Homes gives each type the first group that uses it, for back ends that file types by group.
// A type that only events use goes with the first group of all.
func (api *API) Homes() map[*Named]*Group {
	homes, seen := make(map[*Named]*Group, len(api.Types)), make(map[*Named]bool, len(api.Types))
	for _, group := range api.Groups {
		for _, named := range reachUnseen(group.Methods, seen) {
			homes[named] = group
		}
	}
	for _, named := range api.Types {
		if homes[named] == nil && len(api.Events) > 0 {
			homes[named] = api.Groups[0]
		}
	}
	return homes
}

// Subset returns the API with only the methods and events kept, and only the groups and types they use.
// It shares methods and types with the whole, so names settled for the whole still apply.
func (api *API) Subset(keep func(*Method) bool) *API {
	drop := func(method *Method) bool { return !keep(method) }
	subset := *api
	subset.Methods = slices.DeleteFunc(slices.Clone(api.Methods), drop)
	subset.Events = slices.DeleteFunc(slices.Clone(api.Events), func(event *Event) bool { return !event.Matches(keep) })
	subset.Types = subset.UsedTypes()
	subset.Groups = nil
	for _, whole := range api.Groups {
		group := *whole
		group.Methods = slices.DeleteFunc(slices.Clone(whole.Methods), drop)
		if len(group.Methods) == 0 {
			continue
		}
		if len(group.Methods) < len(whole.Methods) {
			group.Doc = "" // It may describe the methods left out.
		}
		subset.Groups = append(subset.Groups, &group)
	}
	if len(subset.Methods) < len(api.Methods) {
		subset.Description = "" // So may this.
	}
	return &subset
}
