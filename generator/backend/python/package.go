package python

import (
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

// PackageNames returns the distribution and the package.
func (b Backend) PackageNames(pkg sdk.Package) (installed, imported string) {
	return pkg.NameIn(b.Language()), pkg.Python.Package
}

// Destination is a Python package index.
func (Backend) Destination(targets config.Targets) ecosystem.Destination {
	return ecosystem.Destination{PyPI: &targets.Python}
}
