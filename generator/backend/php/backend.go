// Package php generates the PHP SDK.
package php

import (
	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Backend is the PHP back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "php" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "PHP" }

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules { return naming }

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	files, err := runtimeFiles(in)
	if err != nil {
		return nil, err
	}
	add := func(path, page string, data func() any) {
		files = append(files, templated(in.Docs, path, page+".tmpl", data))
	}
	program := templated(in.Docs, "examples/example.php", "example.tmpl", func() any { return newCall(in, sample.Showcase(in.API)) })
	add("src/Client.php", "client", func() any { return newClient(in) })
	if len(in.API.MethodProfiles()) > 0 {
		add("src/MethodProfiles.php", "profiles", func() any { return newMethodProfiles(in) })
	}
	for _, group := range in.API.Groups {
		add("src/Service/"+in.Names.Service(group.Name)+".php", "service", func() any { return newService(in, group) })
	}
	for _, named := range in.API.Types {
		path := "src/Model/" + in.Names.Type(named) + ".php"
		if named.Kind == model.Enum {
			add(path, "enum", func() any { return newNamed(in, named) })
		} else if !named.IsRequest() {
			add(path, "model", func() any { return newNamed(in, named) })
		}
	}
	if len(in.API.Events) > 0 {
		files = append(files, webhookFiles(in)...)
	}
	return append(files,
		program,
		readme.File(b, in, program, snippets{in}),
		sdk.File{Path: "composer.json", Render: func() ([]byte, error) { return renderManifest(in) }},
	), nil
}

// TypeName implements sdk.Backend.
func (Backend) TypeName(in *sdk.Input, t *model.Type) string { return speller{in: in}.documented(t) }

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string {
	code, err := templated(in.Docs, "a call", "call", func() any { return newCall(in, method) }).Render()
	if err != nil {
		panic(err) // The template is built in, so this is a bug here.
	}
	return string(code)
}
