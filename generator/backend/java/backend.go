// Package java generates the Java SDK.
package java

import (
	"bytes"
	"fmt"
	"path"
	"strings"
	"sync"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	runtimes "github.com/ropgen/ropgen/runtime"
	"github.com/ropgen/ropgen/templates"
)

// A class has at most 65,535 constants. Enums and services are split to fit; these can't be.
const (
	maxFields = 3000
	maxGroups = 10000
)

var templateSet = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"xml": xmlText}
	return template.Must(template.New("java").Funcs(functions).ParseFS(templates.FS, "java/[a-z]*.tmpl"))
})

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
	files, err := sdk.Copied(runtimes.Java, runtimes.JavaFolder, folder+"/rop", func(_ string, content []byte) []byte {
		moved := bytes.ReplaceAll(content, []byte(runtimes.JavaPackage), []byte(in.Package.Java.Package))
		return append([]byte(notice), moved...)
	})
	if err != nil {
		return nil, err
	}
	add := func(filePath, name string, data func() any) {
		files = append(files, sdk.Templated(filePath, templateSet(), name+".tmpl", data))
	}
	addClass := func(class, name string, data func() any) { add(folder+"/"+class+".java", name+".java", data) }

	add("pom.xml", "pom.xml", func() any { return newProject(in) })
	program := sdk.Templated("examples/QuickStart.java", templateSet(), "example.java.tmpl", func() any { return newExample(in) })
	files = append(files, program, readme.File(b, in, program, nil), sdk.Fixed(".gitignore", []byte("/target/\n")))
	addClass("package-info", "package-info", func() any { return newPackageInfo(in) })
	addClass("Client", "client", func() any { return newClient(in) })
	for _, group := range in.API.Groups {
		for _, part := range serviceParts(in, group) {
			addClass(part.name, "service", func() any { return newService(in, part) })
		}
	}
	for _, named := range in.API.Types {
		if named.Kind == model.Enum {
			addClass(in.Names.Type(named), "enum", func() any { return newEnum(in, named) })
		} else {
			addClass(in.Names.Type(named), "object", func() any { return newObject(in, named) })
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
func (Backend) TypeName(in *sdk.Input, t *model.Type) string { return newUnit(in).typeName(t) }

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string {
	return caller{unit: newUnit(in)}.call(method)
}
