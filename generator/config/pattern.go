package config

import (
	"slices"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/glob"
	"github.com/ropgen/ropgen/generator/model"
)

// TagPrefix starts a pattern that matches tags instead of names.
const TagPrefix = glob.TagPrefix

// Pattern selects methods and events by a glob over NAME or NAME@VERSION, or by tag:GLOB.
type Pattern struct {
	Glob string
	// At is nil for a pattern from the command line.
	At diag.Locator
}

// Matches reports whether the pattern selects the method.
func (p Pattern) Matches(method *model.Method) bool { return glob.Method(p.Glob, method) }

// Select returns the part of the API that any pattern matches. A pattern that matches nothing is a
// fault, since it most likely means that a partner is about to lose a method.
func Select(api *model.API, patterns []Pattern, diags *diag.List) *model.API {
	for _, pattern := range patterns {
		matchesEvent := func(event *model.Event) bool { return event.Matches(pattern.Matches) }
		if !slices.ContainsFunc(api.Methods, pattern.Matches) && !slices.ContainsFunc(api.Events, matchesEvent) {
			diags.Faultf(pattern.At, "the pattern %q matches no method; %s", pattern.Glob, advice(api, pattern))
		}
	}
	subset := api.Subset(func(method *model.Method) bool { return AnyMatches(patterns, method) })
	if len(subset.Methods) == 0 && len(subset.Events) > 0 {
		diags.Faultf(patterns[0].At, "these patterns match only events, but an SDK needs a method too; add a pattern for one")
	}
	return subset
}

// AnyMatches reports whether one of the patterns selects the method.
func AnyMatches(patterns []Pattern, method *model.Method) bool {
	return slices.ContainsFunc(patterns, func(pattern Pattern) bool { return pattern.Matches(method) })
}

func advice(api *model.API, pattern Pattern) string {
	var candidates []string
	for _, method := range api.Methods {
		candidates = append(candidates, method.Name)
	}
	for _, event := range api.Events {
		candidates = append(candidates, event.Name)
	}
	for _, group := range api.Groups {
		if group.Name == pattern.Glob {
			return "for the methods of that group, write " + TagPrefix + group.Name
		}
		candidates = append(candidates, TagPrefix+group.Name)
	}
	if nearest := diag.Suggest(pattern.Glob, candidates); nearest != "" {
		return "did you mean " + nearest + "?"
	}
	return "correct it or remove it"
}
