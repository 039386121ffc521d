package golang

import (
	gomodule "golang.org/x/mod/module"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

var _ ecosystem.Breaker = Backend{}

// PackageNames returns the module and the package. The module's /vN is left out, since a change there
// results from a new major version and must not count as a reason for one.
func (Backend) PackageNames(pkg sdk.Package) (installed, imported string) {
	if prefix, _, ok := gomodule.SplitPathVersion(pkg.Go.Module); ok {
		return prefix, pkg.Go.Package
	}
	return pkg.Go.Module, pkg.Go.Package
}

// Destination is a git repository, where Go finds a version by its tag.
func (Backend) Destination(targets config.Targets) ecosystem.Destination {
	return ecosystem.Destination{Git: &targets.Go, NamedByRemote: true, Checks: [][]string{{"go", "build", "./..."}}}
}

// SecrecyBreak reports the change between string and rop.Secret.
func (Backend) SecrecyBreak() string { return "format: password changed, and with it the type in Go" }

// OptionalBreak reports a field that was a plain value while it was required.
func (Backend) OptionalBreak(owner *model.Named, field *model.Field) string {
	if isPointer(owner, field) && !isPointer(owner, &model.Field{Type: field.Type, Required: true}) {
		return "is now optional, which makes it a pointer in Go"
	}
	return ""
}

// PackageBreak reports a runtime that moved into or out of the module.
func (Backend) PackageBreak(before, after sdk.Package) string {
	if before.Go.ImportRuntime != after.Go.ImportRuntime {
		return "go.runtime changed, and with it the import path of package rop"
	}
	return ""
}
