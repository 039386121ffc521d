package typescript

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// manifest is package.json, with its keys in the usual order.
type manifest struct {
	Name            string             `json:"name"`
	Version         string             `json:"version"`
	Description     string             `json:"description,omitempty"`
	License         string             `json:"license,omitempty"`
	Author          person             `json:"author,omitzero"`
	Homepage        string             `json:"homepage,omitempty"`
	Repository      repository         `json:"repository,omitzero"`
	Type            string             `json:"type"`
	Main            string             `json:"main"`
	Types           string             `json:"types"`
	Exports         map[string]entries `json:"exports"`
	Files           []string           `json:"files"`
	SideEffects     bool               `json:"sideEffects"`
	Engines         map[string]string  `json:"engines"`
	Scripts         map[string]string  `json:"scripts"`
	Dependencies    map[string]string  `json:"dependencies"`
	DevDependencies map[string]string  `json:"devDependencies"`
}

type person struct {
	Name  string `json:"name,omitempty"`
	Email string `json:"email,omitempty"`
}

type repository struct {
	Type string `json:"type"`
	URL  string `json:"url"`
}

type entries struct {
	Import  entry `json:"import"`
	Require entry `json:"require"`
}

type entry struct {
	Types   string `json:"types"`
	Default string `json:"default"`
}

func (p *plan) manifest() ([]byte, error) {
	source, err := runtimes.TypeScript.ReadFile("typescript/package.json")
	if err != nil {
		return nil, err
	}
	var pinned manifest
	if err := json.Unmarshal(source, &pinned); err != nil {
		return nil, err
	}
	for name, version := range pinned.Dependencies {
		pinned.Dependencies[name] = "^" + version
	}
	commonJS := entry{Types: "./dist/index.d.ts", Default: "./dist/index.js"}
	out := manifest{
		Name:        p.Package.TypeScript.Package,
		Version:     p.Package.Version,
		Description: sdk.OneLine(p.Package.Description),
		License:     p.Package.License,
		Author:      person{Name: p.Package.Author, Email: p.Package.Email},
		Homepage:    p.Package.Homepage,
		Repository:  repositoryOf(p.Package.Repository),
		Type:        "commonjs",
		Main:        commonJS.Default,
		Types:       commonJS.Types,
		Exports: map[string]entries{
			".": {Import: entry{Types: "./dist/index.d.mts", Default: "./dist/index.mjs"}, Require: commonJS},
		},
		Files:   []string{"dist", "docs"},
		Engines: map[string]string{"node": ">=20"},
		Scripts: map[string]string{
			// What an earlier build left may belong to methods that the SDK no longer has.
			"prebuild": `node -e "fs.rmSync('dist', { recursive: true, force: true })"`,
			"build":    "tsc",
			"prepack":  "npm run build",
		},
		Dependencies: pinned.Dependencies,
		DevDependencies: map[string]string{
			"@types/node": pinned.DevDependencies["@types/node"],
			"typescript":  pinned.DevDependencies["typescript"],
		},
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err = encoder.Encode(out)
	return text.Bytes(), err
}

// repositoryOf writes an address as npm itself would correct it.
func repositoryOf(url string) repository {
	if url == "" {
		return repository{}
	}
	if strings.HasPrefix(url, "https://") {
		url = "git+" + strings.TrimSuffix(strings.TrimSuffix(url, "/"), ".git") + ".git"
	}
	return repository{Type: "git", URL: url}
}
