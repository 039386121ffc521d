package generator

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/backend/golang"
	"github.com/ropgen/ropgen/generator/backend/java"
	"github.com/ropgen/ropgen/generator/backend/php"
	"github.com/ropgen/ropgen/generator/backend/python"
	"github.com/ropgen/ropgen/generator/backend/typescript"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
	"github.com/ropgen/ropgen/generator/sdk"
)

var backends = listBackends(golang.Backend{}, java.Backend{}, python.Backend{}, typescript.Backend{}, php.Backend{})

// listBackends converts its arguments to sdk.Backend. Their type makes the compiler check that each back end also has
// the methods that diff and publish need.
func listBackends(all ...ecosystem.Backend) (list []sdk.Backend) {
	for _, backend := range all {
		list = append(list, backend)
	}
	return list
}

// Languages returns the name of every language that has a back end.
func Languages() []string {
	languages := make([]string, len(backends))
	for i, backend := range backends {
		languages[i] = backend.Language()
	}
	return languages
}

// Backends returns the back ends of the languages, or every one when none is named.
func Backends(languages ...string) ([]sdk.Backend, error) {
	for _, language := range languages {
		if !slices.Contains(Languages(), language) {
			return nil, fmt.Errorf("there is no language %q; choose from %s", language, strings.Join(Languages(), ", "))
		}
	}
	return slices.DeleteFunc(slices.Clone(backends), func(backend sdk.Backend) bool {
		return len(languages) > 0 && !slices.Contains(languages, backend.Language())
	}), nil
}
