package java

import (
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

// PackageNames returns the Maven coordinates and the Java package.
func (b Backend) PackageNames(pkg sdk.Package) (installed, imported string) {
	return pkg.NameIn(b.Language()), pkg.Java.Package
}

// Destination is a Maven repository.
func (Backend) Destination(targets config.Targets) ecosystem.Destination {
	return ecosystem.Destination{Maven: &targets.Java}
}
