package php

import (
	"net/url"

	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type clientView struct {
	Namespace, Title, Doc, DefaultURL, Product string
	Groups                                     []groupView
	Profile                                    rop.Profile
	Constants                                  url.Values
	Output                                     string
	Unsigned                                   bool
}

type groupView struct{ Doc, Property, Service string }

var outputCases = map[rop.Output]string{rop.UpperHex: "UpperHex", rop.LowerHex: "LowerHex", rop.Base64: "Base64"}

func newClient(in *sdk.Input) *clientView {
	api := in.API
	view := &clientView{
		Namespace: in.Package.PHP.Namespace, Title: escapeDoc(api.Title), Doc: escapeDoc(api.Description),
		DefaultURL: api.ServerURL, Profile: api.Profile.Resolved(), Unsigned: api.Unsigned,
		Product: in.Package.PHP.Package + "/" + in.Package.Version,
	}
	view.Constants, _ = url.ParseQuery(api.Profile.Constants) // The spec's reader wrote the query.
	view.Output = outputCases[view.Profile.Signature.Output]
	for _, group := range api.Groups {
		view.Groups = append(view.Groups, groupView{escapeDoc(group.Doc), in.Names.Group(group.Name), in.Names.Service(group.Name)})
	}
	return view
}
