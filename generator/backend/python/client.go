package python

import (
	"cmp"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type clientFile struct {
	API   *model.API
	Title string
	// Package is the product in User-Agent.
	Package          string
	Groups           []group
	HidesWithOptions bool
}

// packageFile is the package's __init__.py. Events has the class of each event.
type packageFile struct {
	Title  string
	Events []string
}

func newPackageFile(in *sdk.Input) packageFile {
	return packageFile{Title: title(in), Events: slices.Sorted(slices.Values(eventClasses(in)))}
}

type group struct{ Name, WireName, Module, Class, Doc string }

func title(in *sdk.Input) string {
	return cmp.Or(sdk.OneLine(in.API.Title), in.Package.Python.Distribution)
}

func newClient(in *sdk.Input) clientFile {
	file := clientFile{API: in.API, Title: title(in), HidesWithOptions: hidesWithOptions(in)}
	file.Package = in.Package.Python.Distribution + "/" + in.Package.Version
	for _, g := range in.API.Groups {
		file.Groups = append(file.Groups, newGroup(in, g))
	}
	return file
}

// hidesWithOptions reports whether a group is named with_options, so that the client's method needs another name.
func hidesWithOptions(in *sdk.Input) bool {
	return slices.ContainsFunc(in.API.Groups, func(g *model.Group) bool { return in.Names.Group(g.Name) == "with_options" })
}

func newGroup(in *sdk.Input, g *model.Group) group {
	return group{
		Name: in.Names.Group(g.Name), WireName: g.Name, Module: in.Names.File(g.Name),
		Class: in.Names.Service(g.Name), Doc: sdk.Clean(g.Doc),
	}
}
