// Package config reads ropgen.yaml: overlays, package names, partners and where to publish.
package config

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/spec"
)

// FileName is the name that Find looks for.
const FileName = "ropgen.yaml"

// Config is a ropgen.yaml. The zero value stands for having none.
type Config struct {
	// Path is empty when there is no file.
	Path string
	Product
	Partners map[string]*Partner
	// SpecPath and Output are for a command that is given no spec or no folder. Either may be empty.
	SpecPath, Output string
	// Spec has the overlays and exclusions to read the spec with.
	Spec spec.Options
	// Import says how to write the spec again.
	Import Import
}

// Import is what a spec is imported from. At most one of Java and Top is set.
type Import struct {
	// Java is the folder of a Rop application, and Top the path of Taobao's metadata.
	Java, Top string
	// URL is the gateway's, and may be empty.
	URL string
	// ClassPath holds a Java application's libraries, one path each.
	ClassPath []string
}

// Product is one set of SDKs: the whole platform's, or a partner's. What isn't set is empty.
type Product struct {
	// Name is what the package names are derived from.
	Name    string
	Package sdk.Package
	Publish Targets
	// Docs is docs.language.
	Docs locale.Language
	// Compat is the release whose behaviour the SDKs keep.
	Compat sdk.Release
}

// Partner is a partner's share of the methods, and its own SDKs.
type Partner struct {
	Product
	Patterns []Pattern
	At       diag.Locator
}

// Targets is where each SDK is published. There are no defaults.
type Targets struct {
	Go, PHP    GitTarget
	Java       MavenTarget
	Python     PyPITarget
	TypeScript NPMTarget
}

// GitTarget is a repository that holds one SDK.
type GitTarget struct {
	Remote string
	// Branch is empty for the remote's default.
	Branch string
}

// MavenTarget is a Maven repository, or a Central Portal.
type MavenTarget struct {
	URL string
	// Server is the id under which Maven's settings hold the credentials.
	Server string
	// Portal is the URL of a Central Portal, and is set in place of URL.
	Portal string
}

// PyPITarget is a Python package index.
type PyPITarget struct {
	// URL takes uploads, and Index is the simple index that lists them.
	URL, Index string
	// Server is the section of .pypirc that holds the credentials. It is empty for the one that names URL.
	Server string
}

// NPMTarget is an npm registry.
type NPMTarget struct {
	Registry string
	// Access is public, restricted or empty.
	Access string
}

// Find returns the path of the first ropgen.yaml in the folders, or "".
func Find(folders ...string) string {
	for _, folder := range folders {
		for _, name := range []string{FileName, "ropgen.yml"} {
			if _, err := os.Lstat(filepath.Join(folder, name)); err == nil {
				return filepath.Join(folder, name)
			}
		}
	}
	return ""
}

// Partner returns the named partner, and records a fault if there is none.
func (c *Config) Partner(name string, diags *diag.List) *Partner {
	partner := c.Partners[name]
	switch {
	case partner != nil:
	case c.Path == "":
		diags.Faultf(nil, "there is no partner %q, since no %s was found; pass --config", name, FileName)
	case len(c.Partners) == 0:
		diags.Faultf(diag.Position{File: c.Path}, "there is no partner %q; add it under partners", name)
	default:
		diags.Faultf(diag.Position{File: c.Path}, "there is no partner %q; choose one of %s",
			name, strings.Join(slices.Sorted(maps.Keys(c.Partners)), ", "))
	}
	return partner
}

// DocsFor returns the language of a partner's docs, or of the whole platform's for "".
func (c *Config) DocsFor(partner string) locale.Language {
	if own := c.Partners[partner]; own != nil && own.Docs != "" {
		return own.Docs
	}
	return c.Docs
}

// CompatFor returns the release that is set for a partner's SDKs, or the whole platform's for "". It may be empty.
func (c *Config) CompatFor(partner string) sdk.Release {
	if own := c.Partners[partner]; own != nil && own.Compat != "" {
		return own.Compat
	}
	return c.Compat
}

// TargetsFor returns where a partner's SDKs go, or the whole platform's for "". A partner shares
// the platform's registries unless it has its own, but never a git repository, which holds one SDK.
func (c *Config) TargetsFor(partner string) Targets {
	if partner == "" {
		return c.Publish
	}
	var targets Targets
	if own := c.Partners[partner]; own != nil {
		targets = own.Publish
	}
	if own, shared := targets.Java, c.Publish.Java; own.URL == "" && own.Portal == "" {
		targets.Java = MavenTarget{URL: shared.URL, Portal: shared.Portal, Server: cmp.Or(own.Server, shared.Server)}
	}
	if own, shared := targets.Python, c.Publish.Python; own.URL == "" {
		targets.Python = PyPITarget{URL: shared.URL, Index: cmp.Or(own.Index, shared.Index), Server: cmp.Or(own.Server, shared.Server)}
	}
	if own, shared := targets.TypeScript, c.Publish.TypeScript; own.Registry == "" {
		targets.TypeScript = NPMTarget{Registry: shared.Registry, Access: cmp.Or(own.Access, shared.Access)}
	}
	return targets
}
