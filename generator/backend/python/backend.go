// Package python generates the Python SDK.
package python

import (
	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

const header = "# " + sdk.Notice + "\n"

// Backend is the Python back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "python" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "Python" }

const keywords = `and as assert async await break class continue def del elif else except finally for from
	global if import in is lambda nonlocal not or pass raise return try while with yield`

// Naming implements sdk.Backend. Built-in names are not reserved, since a scope reaches a hidden one through its module.
func (Backend) Naming() names.Rules {
	snake := func(reserved string) names.Style {
		return names.Style{Case: names.Snake, Reserved: names.SetOf(keywords, reserved), Escape: "_"}
	}
	file := snake("")
	file.IsFileName = true
	return names.Rules{
		Type:  names.Style{Case: names.Pascal, Reserved: names.SetOf("None True False Any Decimal"), Escape: "Type"},
		Group: snake("aclose cached_property call close"),
		Service: names.Style{
			Case: names.Pascal, Suffix: "Service",
			Companions: func(name string) []string { return []string{"Async" + name} },
		},
		File:         file,
		Method:       snake(""),
		Param:        snake("self session timeout locale extra_params on_reply"),
		Field:        snake(""),
		Value:        names.Style{Case: names.UpperSnake},
		VersionPoint: "_",
	}
}

// Files implements sdk.Backend.
func (b Backend) Files(in *sdk.Input) ([]sdk.File, error) {
	root := "src/" + in.Package.Python.Package + "/"
	methodProfiles := in.API.MethodProfiles()
	profiles := newProfilesFile(in.API, methodProfiles)
	files, err := runtimeFiles(in, profiles.Imports, root+"_runtime")
	if err != nil {
		return nil, err
	}
	set := stencilsIn(in.Docs).Set
	add := func(path, name string, data func() any) {
		files = append(files, style.Templated(path, set, name+".tmpl", data))
	}
	modules, dicts, showcase := typeModules(in), typedDicts(in), sample.Showcase(in.API)
	add("pyproject.toml", "pyproject.toml", func() any { return newProject(in) })
	program := style.Templated("examples/example.py", set, "example.py.tmpl", func() any { return newExample(in, showcase) })
	add(root+"__init__.py", "init.py", func() any { return newPackageFile(in) })
	if len(in.API.Events) > 0 {
		add(root+"_webhooks.py", "webhooks.py", func() any { return newWebhooksFile(in) })
	}
	add(root+"_client.py", "client.py", func() any { return newClient(in) })
	add(root+"_profiles.py", "profiles.py", func() any { return profiles })
	add(root+"_runtime/codes.py", "codes.py", func() any { return codeConstants(in.API) })
	if in.Compat == sdk.FirstRelease {
		add(root+"_first_release.py", "first_release.py", func() any { return nil })
	}
	add(root+"types/__init__.py", "index.py", func() any { return newIndex(in, dicts, modules) })
	add(root+"types/__init__.pyi", "index.pyi", func() any { return newIndex(in, dicts, modules) })
	add(root+"services/__init__.py", "services.py", func() any { return nil })
	for _, module := range modules {
		add(root+"types/"+module.name+".py", "types.py", func() any { return newTypesFile(in, dicts, module) })
	}
	for _, group := range in.API.Groups {
		add(root+"services/"+in.Names.File(group.Name)+".py", "service.py", func() any { return newServiceFile(in, dicts, methodProfiles, group) })
	}
	return append(files,
		program,
		readme.File(b, in, program, newReadmeParts(in, showcase)),
		sdk.Fixed(root+"py.typed", []byte{}),
	), nil
}

// TypeName implements sdk.Backend.
func (Backend) TypeName(in *sdk.Input, t *model.Type) string {
	return (&scope{in: in, bareTypes: true}).annotation(t)
}

// Call implements sdk.Backend.
func (Backend) Call(in *sdk.Input, method *model.Method) string {
	return snippet("snippet", in, method)
}
