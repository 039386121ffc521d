package publish

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/mod/module"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/license"
	"github.com/ropgen/ropgen/generator/sdk"
)

func onceEach(warn func(string)) func(string) {
	given := map[string]bool{}
	return func(warning string) {
		if warn != nil && !given[warning] {
			given[warning] = true
			warn(warning)
		}
	}
}

// placeholder matches the owners that config makes up, and the title that init writes.
var placeholder = regexp.MustCompile(`^([\w.-]+\.)?example\.(com|org|net)/|^(com|org|net)\.example[.:]|^@?example/|(^|[/:])my-?platform\b|^platform-sdk$`)

// warnOfNames points out what a registry will keep for good, and the owner probably didn't mean.
func warnOfNames(outcome Outcome, pkg sdk.Package, warn func(string)) {
	if placeholder.MatchString(outcome.Package) {
		warn(fmt.Sprintf("%s looks like a placeholder; name the package under %s in %s, and generate again", outcome.Package, outcome.Language, config.FileName))
	}
	switch id, known := license.SPDX(pkg.License); {
	case id != pkg.License:
		warn(fmt.Sprintf("the licence %q is not an SPDX identifier; generate again to make it %s", pkg.License, id))
	case !known && id != "" && !strings.EqualFold(id, "proprietary") && id != "UNLICENSED":
		warn(fmt.Sprintf("the licence %q is not a current SPDX identifier, which Packagist and npm want; "+
			"set license in %s to one such as Apache-2.0 or GPL-3.0-only, or to proprietary", id, config.FileName))
	}
}

func warnOfModulePath(path, remote string, warn func(string)) {
	if root, _, _ := module.SplitPathVersion(path); repositoryName(root) != repositoryName(remote) {
		warn(fmt.Sprintf("the module path %s is not that of its remote, %s; go get will find the SDK only if a go-import page at that path leads there", path, remote))
	}
}

var repositoryAddress = regexp.MustCompile(`^(?:[\w+]+://(?:[^/@]*@)?([^/:]+)(?::\d+)?/|(?:[^/@]*@)?([^/:]+):)`)

// repositoryName reduces the ways to write a git repository's address to host/path.
func repositoryName(address string) string {
	name := repositoryAddress.ReplaceAllString(address, "$1$2/")
	return strings.TrimSuffix(strings.TrimSuffix(strings.ReplaceAll(name, "//", "/"), "/"), ".git")
}
