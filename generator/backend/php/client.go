package php

import "github.com/ropgen/ropgen/generator/sdk"

type clientView struct {
	Namespace, Title, Doc, DefaultURL, Product string
	Groups                                     []groupView
	Profile                                    *profileView
	Unsigned                                   bool
	ReplySign                                  string
	NeedsPlatformKey                           bool
}

type groupView struct{ Doc, Property, Service string }

func newClient(in *sdk.Input) *clientView {
	api := in.API
	view := &clientView{
		Namespace: in.Package.PHP.Namespace, Title: escapeDoc(api.Title), Doc: escapeDoc(api.Description),
		DefaultURL: api.ServerURL, Profile: newProfile(api, &api.Profile), Unsigned: api.Unsigned,
		Product: in.Package.PHP.Package + "/" + in.Package.Version, ReplySign: api.ReplySign, NeedsPlatformKey: api.NeedsPlatformKey,
	}
	for _, group := range api.Groups {
		view.Groups = append(view.Groups, groupView{escapeDoc(group.Doc), in.Names.Group(group.Name), in.Names.Service(group.Name)})
	}
	return view
}
