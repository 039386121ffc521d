package generator

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/spec"
)

// Project is a spec with its ropgen.yaml.
type Project struct {
	API    *model.API
	Config *config.Config
}

// Load reads a spec and its settings, and returns nil if either has a fault. With no configPath it
// looks for ropgen.yaml beside the spec and then in the current folder.
func Load(specPath, configPath string, diags *diag.List) *Project {
	return open(specPath, loadConfig(specPath, configPath, diags), nil, diags)
}

// LoadMethods is Load for a caller that needs only some methods. It passes over any other that can't be carried.
func LoadMethods(specPath, configPath string, needed func(*model.Method) bool, diags *diag.List) *Project {
	return open(specPath, loadConfig(specPath, configPath, diags), needed, diags)
}

func loadConfig(specPath, configPath string, diags *diag.List) *config.Config {
	return config.Load(findConfig(specPath, configPath), diags)
}

func findConfig(specPath, configPath string) string {
	return cmp.Or(configPath, config.Find(filepath.Dir(specPath), "."))
}

// open reads a spec as its settings say. selected becomes spec.Options.Selected.
func open(specPath string, settings *config.Config, selected func(*model.Method) bool, diags *diag.List) *Project {
	options := settings.Spec
	options.Selected = selected
	api := spec.LoadWith(specPath, options, diags)
	if diags.Failed() {
		return nil
	}
	return &Project{API: api, Config: settings}
}

// openSelection returns the project and what Select gives, which is nil after a fault.
func openSelection(specPath string, settings *config.Config, partner string, include []string, diags *diag.List) (*Project, *model.API) {
	var unsupported []*model.Method
	selected := selector(settings, partner, include)
	project := open(specPath, settings, func(method *model.Method) bool {
		unsupported = append(unsupported, method)
		return selected(method)
	}, diags)
	if project == nil {
		return nil, nil
	}
	// Select must see the unsupported methods too, or it would report a pattern that matches only those as a mistake.
	known := *project.API
	known.Methods = slices.Concat(known.Methods, unsupported)
	return project, (&Project{API: &known, Config: settings}).Select(partner, include, diags)
}

// selector returns a function that reports whether Select would keep a method.
func selector(settings *config.Config, partner string, include []string) func(*model.Method) bool {
	allowed, included := cmp.Or(settings.Partners[partner], &config.Partner{}).Patterns, patternsOf(include)
	return func(method *model.Method) bool {
		return (partner == "" || config.AnyMatches(allowed, method)) && (len(included) == 0 || config.AnyMatches(included, method))
	}
}

func patternsOf(globs []string) []config.Pattern {
	patterns := make([]config.Pattern, len(globs))
	for i, glob := range globs {
		patterns[i].Glob = glob
	}
	return patterns
}

// Select returns the methods that the partner may call and that an include pattern matches. Either
// may be empty, to leave nothing out. It returns nil after a fault.
func (p *Project) Select(partner string, include []string, diags *diag.List) *model.API {
	api := p.API
	if partner != "" {
		if allowed := p.Config.Partner(partner, diags); allowed != nil {
			api = config.Select(api, allowed.Patterns, diags)
		}
	}
	if len(include) > 0 {
		api = config.Select(api, patternsOf(include), diags)
	}
	if diags.Failed() {
		return nil
	}
	return api
}

// Check records what generating every SDK, for the platform and each partner, would report.
func (p *Project) Check(diags *diag.List) {
	p.Config.PackageFor(p.API, "", diags)
	for _, name := range slices.Sorted(maps.Keys(p.Config.Partners)) {
		config.Select(p.API, p.Config.Partners[name].Patterns, diags)
	}
	warnOfClashes(p.Names(backends), diags)
}

// Names returns a table for each back end. It always covers the whole API, so that a name doesn't
// move when a partner is granted another method.
func (p *Project) Names(backends []sdk.Backend) []*names.Table {
	tables := make([]*names.Table, len(backends))
	var settling sync.WaitGroup
	for i, backend := range backends {
		settling.Go(func() { tables[i] = names.Settle(p.API, backend.Naming()) })
	}
	settling.Wait()
	return tables
}

// warnOfClashes gives one warning for a clash, however many languages it occurs in.
func warnOfClashes(tables []*names.Table, diags *diag.List) {
	type rivals struct{ scope, loser, winner string }
	var clashes []names.Clash
	outcomes := map[rivals][]string{}
	for _, table := range tables {
		for _, clash := range table.Clashes {
			key := rivals{clash.Scope, clash.Loser, clash.Winner}
			if outcomes[key] == nil {
				clashes = append(clashes, clash)
			}
			if !slices.Contains(outcomes[key], clash.Name) {
				outcomes[key] = append(outcomes[key], clash.Name)
			}
		}
	}
	for _, clash := range clashes {
		diags.Warnf(clash.At, "name clashes", "%q clashes with %q in code, so it is numbered, as %s; choose a name with %s",
			clash.Loser, clash.Winner, strings.Join(outcomes[rivals{clash.Scope, clash.Loser, clash.Winner}], " or "), clash.Remedy)
	}
}
