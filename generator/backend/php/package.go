package php

import (
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

// PackageNames returns the Composer name and the namespace.
func (b Backend) PackageNames(pkg sdk.Package) (installed, imported string) {
	return pkg.NameIn(b.Language()), pkg.PHP.Namespace
}

// Destination is a git repository, where Composer finds a version by its tag.
func (Backend) Destination(targets config.Targets) ecosystem.Destination {
	return ecosystem.Destination{Git: &targets.PHP, Checks: [][]string{
		{"composer", "validate", "--no-interaction", "--no-check-lock"},
		{"composer", "dump-autoload", "--no-interaction", "--optimize", "--strict-psr"},
	}}
}
