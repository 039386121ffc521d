package php

import (
	"bytes"
	"cmp"
	"encoding/json"
	"regexp"

	"github.com/ropgen/ropgen/generator/sdk"
)

// composerJSON has no version, which Composer takes from the repository's tags.
type composerJSON struct {
	Name        string                       `json:"name"`
	Description string                       `json:"description"`
	Type        string                       `json:"type"`
	License     string                       `json:"license"`
	Homepage    string                       `json:"homepage,omitempty"`
	Authors     []composerAuthor             `json:"authors,omitempty"`
	Support     map[string]string            `json:"support,omitempty"`
	Require     map[string]string            `json:"require"`
	Suggest     map[string]string            `json:"suggest"`
	Autoload    map[string]map[string]string `json:"autoload"`
}

type composerAuthor struct {
	Name  string `json:"name"`
	Email string `json:"email,omitempty"`
}

// Composer refuses a package with a malformed URL or address, so free text is let in only if it is plainly one.
var (
	plainURL   = regexp.MustCompile(`^https?://[A-Za-z0-9]+([.-]+[A-Za-z0-9]+)*(:[0-9]{1,4})?(/[!-~]*)?$`)
	plainEmail = regexp.MustCompile(`^[\w+-]+(\.[\w+-]+)*@[A-Za-z0-9]+([.-][A-Za-z0-9]+)*\.[A-Za-z]+$`)
)

func renderManifest(in *sdk.Input) ([]byte, error) {
	info := in.Package
	composer := composerJSON{
		Name:        info.PHP.Package,
		Description: cmp.Or(sdk.OneLine(info.Description), "The PHP SDK for "+sdk.OneLine(in.API.Title)+"."),
		Type:        "library",
		License:     cmp.Or(sdk.OneLine(info.License), "proprietary"),
		Homepage:    plainURL.FindString(info.Homepage),
		Require:     map[string]string{"php": ">=8.1", "ext-curl": "*", "ext-json": "*", "ext-xml": "*"},
		Suggest: map[string]string{
			"psr/http-client":  "To send calls through your own HTTP client with Psr18Transport",
			"psr/http-factory": "To build the requests of Psr18Transport",
			"psr/log":          "To log each attempt",
		},
		Autoload: map[string]map[string]string{"psr-4": {info.PHP.Namespace + `\`: "src/"}},
	}
	if in.API.UsesRSA() {
		composer.Require["ext-openssl"] = "*"
	}
	if author := sdk.OneLine(info.Author); author != "" {
		composer.Authors = []composerAuthor{{Name: author, Email: plainEmail.FindString(info.Email)}}
	}
	if plainURL.MatchString(info.Repository) {
		composer.Support = map[string]string{"source": info.Repository}
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "    ")
	err := encoder.Encode(composer)
	return out.Bytes(), err
}
