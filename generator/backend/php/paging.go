package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// twinView is the method that yields the items of all the pages of another.
type twinView struct {
	Of                   *methodView
	Name, Note, Item, By string
	Param                *field
	Required, Optional   []*field
	FirstPage            int
	// These are paths of quoted property names.
	Items, Total, More, Next string
}

func newTwin(in *sdk.Input, method *model.Method, of *methodView) *twinView {
	paging := method.Paging
	path := func(fields model.Path) string {
		steps, owner := make([]string, len(fields)), method.Result
		for i, step := range fields {
			steps[i], owner = quote(in.Names.Field(owner.Named, step)), step.Type
		}
		return strings.Join(steps, ", ")
	}
	view := &twinView{
		Of: of, Name: in.Names.All(method), Note: escapeDoc(in.PagingNote(paging)), By: enumCase(paging.Kind),
		Item:  speller{in: in, models: modelPrefix}.documented(paging.Item),
		Param: of.Fields[slices.Index(method.Request.Fields, paging.Param)], FirstPage: paging.FirstPage,
		Items: path(paging.Items), Total: path(paging.Total), More: path(paging.More), Next: path(paging.Next),
	}
	for _, param := range of.Fields {
		own := *param
		// The twin knows the first page and offset, but not a first cursor.
		if own.Required = param.Required && (param != view.Param || paging.Kind == model.ByCursor); own.Required {
			view.Required = append(view.Required, &own)
		} else {
			view.Optional = append(view.Optional, &own)
		}
	}
	return view
}
