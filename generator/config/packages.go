package config

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/mod/module"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/license"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	fallbackVersion = "0.1.0"
	maxNameLength   = 40
)

// PackageFor returns the package of a partner's SDKs, or of the whole platform's for "". What the
// file doesn't set comes from the spec's info, and a partner's names from the platform's.
func (c *Config) PackageFor(api *model.API, partner string, diags *diag.List) sdk.Package {
	pkg := overlay(derive(nameWords(cmp.Or(c.Name, api.Title)), c.Package), c.Package)
	if own := c.Partners[partner]; own != nil {
		if own.Name != "" {
			pkg = overlay(pkg, derive(nameWords(own.Name), overlay(pkg, own.Package)))
		} else {
			pkg = withSuffix(pkg, names.Words(partner))
		}
		pkg = overlay(pkg, own.Package)
	}
	docs := c.DocsFor(partner)
	title := cmp.Or(sdk.OneLine(api.Title), docs.Say("the platform"))
	pkg = overlay(sdk.Package{
		Description: docs.Say("Client for %s.", title), License: sdk.OneLine(api.License), Homepage: sdk.OneLine(api.Contact.URL),
		Author: sdk.OneLine(api.Contact.Name), Email: sdk.OneLine(api.Contact.Email),
	}, pkg)
	pkg.License, _ = license.SPDX(pkg.License)
	// Package tools refuse these when they are malformed, and specs put any text there.
	if checkWebAddress(pkg.Homepage) != "" {
		pkg.Homepage = ""
	}
	if checkEmail(pkg.Email) != "" {
		pkg.Email = ""
	}
	if pkg.Version == "" {
		var usable bool
		if pkg.Version, usable = normalVersion(api.Version); !usable {
			pkg.Version = fallbackVersion
			diags.Warnf(nil, "unusable versions", "info.version %q is not a version like 1.2.3, so the SDKs are %s; set version in %s",
				api.Version, fallbackVersion, FileName)
		}
	}
	if pkg.Go.ImportRuntime && codes.Number(api, rop.CodeInvalidSession) != string(rop.CodeInvalidSession) {
		diags.Warnf(nil, "codes of another platform", "with go.runtime: import, constants such as rop.CodeInvalidSession keep Rop's numbers, "+
			"which mean other things on this gateway; remove that setting from %s, or have partners compare with rop.Code(NUMBER)", FileName)
	}
	pkg.Go.Module = versionedModule(pkg.Go.Module, pkg.Version)
	return pkg
}

func nameWords(name string) []string {
	var words []string
	length := 0
	for _, word := range names.Words(name) {
		if length += len(word); length > maxNameLength {
			break
		}
		words = append(words, word)
	}
	switch {
	case len(words) == 0:
		return []string{"platform", "sdk"}
	case words[0][0] <= '9':
		return append([]string{"api"}, words...)
	case isTaken(names.Flat.Join(words)) || isTaken(names.Snake.Join(words)) || isTaken(names.Kebab.Join(words)):
		return append(words, "sdk")
	default:
		return words
	}
}

// derive makes package names from words, under the owner's prefixes where those are set.
func derive(words []string, owner sdk.Package) sdk.Package {
	prefix := func(name, fallback string) string {
		if end := strings.LastIndex(name, "/"); end >= 0 {
			return name[:end+1]
		}
		return fallback
	}
	flat, kebab := names.Flat.Join(words), names.Kebab.Join(words)
	group := cmp.Or(owner.Java.Group, "com.example")
	return sdk.Package{
		Go:         sdk.GoPackage{Module: prefix(plainModule(owner.Go.Module), "example.com/") + flat, Package: flat},
		Java:       sdk.JavaPackage{Group: group, Artifact: kebab, Package: javaPackageOf(group) + "." + flat},
		Python:     sdk.PythonPackage{Distribution: kebab, Package: names.Snake.Join(words)},
		TypeScript: sdk.TypeScriptPackage{Package: prefix(owner.TypeScript.Package, "") + kebab},
		PHP:        sdk.PHPPackage{Package: prefix(owner.PHP.Package, "example/") + kebab, Namespace: names.Pascal.Join(words)},
	}
}

func javaPackageOf(group string) string {
	parts := strings.Split(strings.ReplaceAll(group, "-", "_"), ".")
	for i, part := range parts {
		if part[0] <= '9' || javaKeywords[part] {
			parts[i] = "_" + part
		}
	}
	return strings.Join(parts, ".")
}

func withSuffix(pkg sdk.Package, words []string) sdk.Package {
	flat, kebab := names.Flat.Join(words), "-"+names.Kebab.Join(words)
	pkg.Go.Module = plainModule(pkg.Go.Module) + kebab
	pkg.Go.Package += flat
	pkg.Java.Artifact += kebab
	pkg.Java.Package += flat
	pkg.Python.Distribution += kebab
	pkg.Python.Package += "_" + names.Snake.Join(words)
	pkg.TypeScript.Package += kebab
	pkg.PHP.Package += kebab
	pkg.PHP.Namespace += names.Pascal.Join(words)
	return pkg
}

// overlay returns base with all that is set in top.
func overlay(base, top sdk.Package) sdk.Package {
	from := texts(&top)
	for i, text := range texts(&base) {
		*text = cmp.Or(*from[i], *text)
	}
	base.Go.ImportRuntime = base.Go.ImportRuntime || top.Go.ImportRuntime
	return base
}

func texts(p *sdk.Package) []*string {
	return []*string{
		&p.Version, &p.Description, &p.License, &p.Homepage, &p.Repository, &p.Author, &p.Email,
		&p.Go.Module, &p.Go.Package, &p.Java.Group, &p.Java.Artifact, &p.Java.Package,
		&p.Python.Distribution, &p.Python.Package, &p.TypeScript.Package, &p.PHP.Package, &p.PHP.Namespace,
	}
}

// These are the versions that all five ecosystems accept and order alike.
var versionPattern = regexp.MustCompile(`^[vV]?0*(\d{1,9})(?:\.0*(\d{1,9}))?(?:\.0*(\d{1,9}))?(-(?:alpha|beta|rc)\.(?:0|[1-9]\d{0,8}))?$`)

func normalVersion(text string) (version string, usable bool) {
	parts := versionPattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return "", false
	}
	return fmt.Sprintf("%s.%s.%s%s", parts[1], cmp.Or(parts[2], "0"), cmp.Or(parts[3], "0"), parts[4]), true
}

func plainModule(path string) string {
	if prefix, major, ok := module.SplitPathVersion(path); ok && strings.HasPrefix(major, "/") {
		return prefix
	}
	return path
}

func versionedModule(path, version string) string {
	if major, _, _ := strings.Cut(version, "."); major != "0" && major != "1" {
		return plainModule(path) + "/v" + major
	}
	return plainModule(path)
}
