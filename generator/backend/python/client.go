package python

import (
	"cmp"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type clientFile struct {
	API    *model.API
	Title  string
	Groups []group
}

type group struct{ Name, WireName, Module, Class, Doc string }

func title(in *sdk.Input) string {
	return cmp.Or(sdk.OneLine(in.API.Title), in.Package.Python.Distribution)
}

func newClient(in *sdk.Input) clientFile {
	file := clientFile{API: in.API, Title: title(in)}
	for _, g := range in.API.Groups {
		file.Groups = append(file.Groups, newGroup(in, g))
	}
	return file
}

func newGroup(in *sdk.Input, g *model.Group) group {
	return group{
		Name: in.Names.Group(g.Name), WireName: g.Name, Module: in.Names.File(g.Name),
		Class: in.Names.Service(g.Name), Doc: sdk.Clean(g.Doc),
	}
}
