package php

import (
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceView struct {
	Namespace, Name, Doc     string
	UsesModels, UsesProfiles bool
	Methods                  []*methodView
}

type methodView struct {
	Name, WireName, Version                                         string
	Deprecated, IsGet, Download, Unsigned, NeedsSession, Idempotent bool
	Title, Doc, Notes, ResultDoc                                    string
	// Fields is in the spec's order. Each is in Required or Optional too.
	Fields, Required, Optional []*field
	// Returns is empty for a method with no result.
	Returns, DocReturns string
	Result              *typeView
	// Profile is the index of the method's own settings in MethodProfiles, and is empty if it has none.
	Profile string
	Routes  []model.Route
	// Pager is nil for a method with no paging.
	Pager *pagerView
}

func newService(in *sdk.Input, group *model.Group) *serviceView {
	view := &serviceView{Namespace: in.Package.PHP.Namespace, Name: in.Names.Service(group.Name), Doc: escapeDoc(group.Doc)}
	for _, method := range group.Methods {
		view.Methods = append(view.Methods, newMethod(in, method))
		view.UsesProfiles = view.UsesProfiles || method.Profile != nil
		view.UsesModels = view.UsesModels || method.Result != nil && method.Result.Leaf().Named != nil ||
			slices.ContainsFunc(method.Request.Fields, func(f *model.Field) bool { return f.Type.Leaf().Named != nil })
	}
	return view
}

func newMethod(in *sdk.Input, method *model.Method) *methodView {
	view := &methodView{
		Name: in.Names.Method(method), WireName: quote(method.Name), Version: quote(method.Version),
		Deprecated: method.Deprecated, IsGet: method.Verb == "GET", Download: method.Download != "",
		Unsigned: method.Unsigned, NeedsSession: method.NeedsSession, Idempotent: method.Idempotent, Routes: method.Routes,
		Title: escapeDoc(method.Name + " " + method.Version),
		Doc:   escapeDoc(sdk.MethodDoc(method)), ResultDoc: escapeDoc(method.ResultDoc),
		Notes:  escapeDoc(in.Docs.Sentences(in.MethodNotes(method)...)),
		Fields: speller{in: in, models: modelPrefix}.fields(method.Request),
	}
	for _, field := range view.Fields {
		if field.Required {
			view.Required = append(view.Required, field)
		} else {
			view.Optional = append(view.Optional, field)
		}
	}
	if result := method.Result; result != nil {
		spell := speller{in: in, models: modelPrefix}
		view.Returns, view.DocReturns, view.Result = spell.native(result), spell.documented(result), spell.describe(result)
	} else if method.Download != "" {
		view.Returns, view.DocReturns = `Rop\Download`, `Rop\Download`
	}
	if method.Profile != nil {
		view.Profile = strconv.Itoa(slices.Index(in.API.MethodProfiles(), method.Profile))
	}
	if method.Paging != nil {
		view.Pager = newPager(in, method, view)
	}
	return view
}
