package typescript

import (
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

// PackageNames returns the npm name, which is also the one to import.
func (b Backend) PackageNames(pkg sdk.Package) (installed, imported string) {
	return pkg.NameIn(b.Language()), ""
}

// Destination is an npm registry.
func (Backend) Destination(targets config.Targets) ecosystem.Destination {
	return ecosystem.Destination{NPM: &targets.TypeScript}
}
