package python

import (
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

// maxSummary is the longest description that PyPI takes.
const maxSummary = 512

// project holds the values of pyproject.toml. The optional ones are TOML already, or empty.
type project struct {
	sdk.PythonPackage
	Version                                                   string
	Description, License, Author, Email, Homepage, Repository string
	RSA, HasEvents                                            bool
}

var (
	preReleases = strings.NewReplacer("-alpha.", "a", "-beta.", "b", "-rc.", "rc")
	// A build fails on an address or a URL that it can't parse, so such a one is left out.
	plainEmail = regexp.MustCompile(`^[\w+-]+(\.[\w+-]+)*@[\w-]+(\.[\w-]+)+$`)
)

func newProject(in *sdk.Input) project {
	p := in.Package
	summary := []rune(sdk.OneLine(p.Description))
	return project{
		PythonPackage: p.Python,
		Version:       preReleases.Replace(p.Version),
		Description:   toml(string(summary[:min(len(summary), maxSummary)])),
		License:       toml(p.License),
		Author:        toml(p.Author),
		Email:         toml(plainEmail.FindString(p.Email)),
		Homepage:      tomlURL(p.Homepage),
		Repository:    tomlURL(p.Repository),
		RSA:           in.API.UsesRSA(),
		HasEvents:     len(in.API.Events) > 0,
	}
}

// toml quotes text as one line. That has no control characters, so Go's escapes are also TOML's.
func toml(text string) string {
	if text = sdk.OneLine(text); text == "" {
		return ""
	}
	return strconv.Quote(text)
}

func tomlURL(text string) string {
	if address, err := url.Parse(text); err != nil || address.Host == "" || !strings.HasPrefix(address.Scheme, "http") {
		return ""
	}
	return toml(text)
}
