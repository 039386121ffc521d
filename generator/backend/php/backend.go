// Package php generates the PHP SDK.
package php

import (
	"bytes"
	"fmt"
	"path"
	"slices"

	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/codes"
	"github.com/ropgen/ropgen/internal/profile"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// Backend is the PHP back end.
type Backend struct{}

const (
	runtimeNamespace = `Ropgen\Rop`
	fileStart        = "<?php\n\n// " + sdk.Notice + "\n"
)

// Language implements sdk.Backend.
func (Backend) Language() string { return "php" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "PHP" }

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules { return naming }

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	files, err := sdk.Copied(runtimes.PHP, "php/src", "src/Rop", func(name string, source []byte) []byte {
		if !profile.SignsWithRSA(in.API.Profile) {
			if path.Base(name) == "Rsa.php" {
				return nil
			}
			source = withoutLine(source, "RsaSha256")
		}
		if name == "ErrorCode.php" {
			source = codes.Renumber(in.API, source)
		}
		if path.Base(name) == "ArrayReader.php" {
			source = bytes.Replace(source, []byte("new Profile()"), zoneProfile(in.API), 1)
		}
		source = bytes.ReplaceAll(source, []byte(runtimeNamespace), []byte(in.Package.PHP.Namespace+`\Rop`))
		return bytes.Replace(source, []byte("<?php\n"), []byte(fileStart), 1)
	})
	if err != nil {
		return nil, err
	}
	add := func(path, page string, data func() any) {
		files = append(files, templated(in.Docs, path, page+".tmpl", data))
	}
	program := templated(in.Docs, "examples/example.php", "example.tmpl", func() any { return newCall(in, sample.Showcase(in.API)) })
	add("src/Client.php", "client", func() any { return newClient(in) })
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
	return append(files,
		program,
		readme.File(b, in, program, snippets{in}),
		sdk.File{Path: "composer.json", Render: func() ([]byte, error) { return renderManifest(in) }},
	), nil
}

// withoutLine drops the first line that holds word, if any does.
func withoutLine(source []byte, word string) []byte {
	before, after, found := bytes.Cut(source, []byte(word))
	if !found {
		return source
	}
	_, after, _ = bytes.Cut(after, []byte("\n"))
	return slices.Concat(before[:bytes.LastIndexByte(before, '\n')+1], after)
}

// zoneProfile spells a profile with the platform's zone, for models, which read dates with no client at hand.
func zoneProfile(api *model.API) []byte {
	return fmt.Appendf(nil, "new Profile(utcOffset: %d, zoneChanges: %s)", int(api.Profile.UTCOffset.Seconds()), quote(api.Profile.ZoneChanges))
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
