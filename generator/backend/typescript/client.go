package typescript

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// clientView is the data of the client, its loaders and the package's index.
type clientView struct {
	*model.API
	Groups, ByFile              []groupView
	HasEnums                    bool
	RuntimeTypes, RuntimeValues []string
	Product, WithOptions        string
	// ForBundlers asks for the loaders that import each service, where Node's require it on first use.
	ForBundlers bool
	// Webhooks is nil unless the API has events.
	Webhooks *webhookExports
}

type groupView struct{ Doc, Accessor, Service, File string }

// withOptions names the method that copies a client. If a group has that name, the method gets an underscore.
func (p *plan) withOptions() string {
	name := "withOptions"
	for slices.ContainsFunc(p.API.Groups, func(group *model.Group) bool { return p.Names.Group(group.Name) == name }) {
		name += "_"
	}
	return name
}

func (p *plan) client() clientView {
	view := clientView{
		API: p.API, HasEnums: len(p.enums) > 0,
		RuntimeTypes: slices.Clone(runtimeTypes), RuntimeValues: slices.Concat(runtimeValues, runtimeFunctions),
		Product: p.Package.TypeScript.Package + "/" + p.Package.Version, WithOptions: p.withOptions(),
		Webhooks: p.webhookExports(),
	}
	// A type that only events use doesn't displace one of the runtime's, which partners may already import.
	ofMethods := model.Reachable(p.API.Methods)
	for _, name := range unreservedTypes {
		if !slices.ContainsFunc(ofMethods, func(named *model.Named) bool { return p.Names.Type(named) == name }) {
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

func (p *plan) bundlersLoaders() clientView {
	view := p.client()
	view.ForBundlers = true
	return view
}
