package typescript

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// clientView is for the client and the index.
type clientView struct {
	*model.API
	// Profile has every default filled in.
	Profile rop.Profile
	// Constants are the properties of an object literal.
	Constants                   []string
	Groups, ByFile              []groupView
	UTCOffsetMinutes            int
	HasEnums, SignsWithRSA      bool
	RuntimeTypes, RuntimeValues []string
	Product, WithOptions        string
}

type groupView struct{ Doc, Accessor, Service, File string }

// withOptions names the method that copies a client, which gives way to a group.
func (p *plan) withOptions() string {
	name := "withOptions"
	for slices.ContainsFunc(p.API.Groups, func(group *model.Group) bool { return p.Names.Group(group.Name) == name }) {
		name += "_"
	}
	return name
}

func constantsOf(p rop.Profile) (properties []string) {
	constants, _ := url.ParseQuery(p.Constants) // The spec's reader wrote this query.
	for _, name := range slices.Sorted(maps.Keys(constants)) {
		properties = append(properties, key(name)+": "+quote(constants.Get(name)))
	}
	return properties
}

func (p *plan) client() clientView {
	view := clientView{
		API: p.API, Profile: p.API.Profile.Resolved(), Constants: constantsOf(p.API.Profile), SignsWithRSA: profile.SignsWithRSA(p.API.Profile),
		UTCOffsetMinutes: int(p.API.Profile.UTCOffset.Minutes()),
		HasEnums:         len(p.enums) > 0, RuntimeTypes: slices.Clone(runtimeTypes), RuntimeValues: slices.Concat(runtimeValues, runtimeFunctions),
		Product: p.Package.TypeScript.Package + "/" + p.Package.Version, WithOptions: p.withOptions(),
	}
	for _, name := range yieldingTypes {
		if !slices.ContainsFunc(p.API.Types, func(named *model.Named) bool { return p.Names.Type(named) == name }) {
			view.RuntimeTypes = with(view.RuntimeTypes, name)
		}
	}
	slices.SortFunc(view.RuntimeValues, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	for _, group := range p.API.Groups {
		view.Groups = append(view.Groups, groupView{
			Doc: group.Doc, Accessor: p.Names.Group(group.Name), Service: p.Names.Service(group.Name), File: p.Names.File(group.Name),
		})
	}
	view.ByFile = slices.SortedFunc(slices.Values(view.Groups), func(a, b groupView) int { return strings.Compare(a.File, b.File) })
	return view
}
