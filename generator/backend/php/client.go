package php

import (
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type clientView struct {
	Namespace, Title, Doc, DefaultURL, Product string
	Groups                                     []groupView
	Profile                                    rop.Profile
	Unsigned                                   bool
}

type groupView struct{ Doc, Property, Service string }

func newClient(in *sdk.Input) *clientView {
	api := in.API
	view := &clientView{
		Namespace: in.Package.PHP.Namespace, Title: escapeDoc(api.Title), Doc: escapeDoc(api.Description),
		DefaultURL: api.ServerURL, Profile: api.Profile, Unsigned: api.Unsigned,
		Product: in.Package.PHP.Package + "/" + in.Package.Version,
	}
	for _, group := range api.Groups {
		view.Groups = append(view.Groups, groupView{escapeDoc(group.Doc), in.Names.Group(group.Name), in.Names.Service(group.Name)})
	}
	return view
}
