// Package java generates the Java SDK.
package java

import (
	"cmp"
	"fmt"
	"path"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// A class has at most 65,535 constants. Enums and services are split to fit; these can't be.
const (
	maxFields = 3000
	maxGroups = 10000
)

type project struct {
	sdk.Package
	Notice, Title, Doc string
}

// Backend is the Java back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "java" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "Java" }

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	if err := checkSizes(in.API); err != nil {
		return nil, err
	}
	folder := path.Join("src/main/java", strings.ReplaceAll(in.Package.Java.Package, ".", "/"))
	files, err := runtimeFiles(in, folder+"/rop")
	if err != nil {
		return nil, err
	}
	taken := takenNames(in)
	addClass := func(class, template string, view func(*unit) any) {
		files = append(files, sourceFile(folder+"/"+class+".java", unit{in: in, taken: taken}, template, view))
	}
	title := cmp.Or(sdk.OneLine(in.API.Title), in.Package.Java.Artifact)
	about := func() any {
		return project{Package: in.Package, Notice: sdk.Notice, Title: title, Doc: in.API.Description}
	}
	program := sourceFile("examples/QuickStart.java", unit{in: in, foreign: true}, "example.java.tmpl", newQuickStart)
	files = append(files, program, readme.File(b, in, program, readmeCode{in}), sdk.Fixed(".gitignore", []byte("/target/\n")),
		sdk.Templated("pom.xml", templateSet(in.Docs), "pom.xml.tmpl", about),
		sdk.Templated(folder+"/package-info.java", templateSet(in.Docs), "package-info.java.tmpl", about))
	addClass("Client", "client.java.tmpl", newClient)
	if len(in.API.Events) > 0 {
		addClass(in.Names.Webhooks().Receiver, "webhooks.java.tmpl", newReceiver)
	}
	for _, event := range in.API.Events {
		addClass(in.Names.Event(event), "event.java.tmpl", func(u *unit) any { return newEventClass(u, event) })
	}
	for _, group := range in.API.Groups {
		for _, part := range serviceParts(in, group) {
			addClass(part.Name, "service.java.tmpl", func(u *unit) any { return newService(u, part) })
		}
	}
	for _, named := range in.API.Types {
		if named.Kind == model.Enum {
			addClass(in.Names.Type(named), "enum.java.tmpl", func(u *unit) any { return newEnum(u, named) })
		} else {
			addClass(in.Names.Type(named), "object.java.tmpl", func(u *unit) any { return newObject(u, named) })
		}
	}
	return files, nil
}

func checkSizes(api *model.API) error {
	if len(api.Groups) > maxGroups {
		return fmt.Errorf("a Java client can't hold %d groups, only %d: give methods fewer distinct tags", len(api.Groups), maxGroups)
	}
	for _, named := range api.Types {
		if len(named.Fields) > maxFields {
			return fmt.Errorf("a Java class can't hold the %d fields of %q, only %d: split the schema", len(named.Fields), named.ID, maxFields)
		}
	}
	return nil
}

// TypeName implements sdk.Backend.
func (Backend) TypeName(in *sdk.Input, t *model.Type) string { return (&unit{in: in}).typeName(t) }

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string {
	return snippet("call", newCall(&unit{in: in}, method))
}
