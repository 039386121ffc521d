package diff

import (
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

// languagePackage compares the names and settings of one language's package.
func (c *comparison) languagePackage(where string, backend sdk.Backend, before, after sdk.Package) {
	wasInstalled, wasImported := packageNames(backend, before)
	isInstalled, isImported := packageNames(backend, after)
	c.changed(Major, "name-moved", where, "the name to install", wasInstalled, isInstalled)
	c.changed(Major, "name-moved", where, "the name to import", wasImported, isImported)
	if breaker, ok := backend.(ecosystem.Breaker); ok {
		if how := breaker.PackageBreak(before, after); how != "" {
			c.add(Major, "name-moved", where, "%s", how)
		}
	}
}

func packageNames(backend sdk.Backend, pkg sdk.Package) (installed, imported string) {
	if ours, ok := backend.(ecosystem.Backend); ok {
		return ours.PackageNames(pkg)
	}
	return pkg.NameIn(backend.Language()), ""
}

// retyped records each language in which a change gives a value another type, and reports whether
// there is one.
func (c *comparison) retyped(where string, ask func(ecosystem.Breaker) string) (found bool) {
	for _, backend := range c.backends {
		if breaker, ok := backend.(ecosystem.Breaker); ok {
			if how := ask(breaker); how != "" {
				c.add(Major, "type-changed", where, "%s", how)
				found = true
			}
		}
	}
	return found
}
