package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// pagerView is the method that yields the items of all the pages of another.
type pagerView struct {
	Of                     *methodView
	Name, Note, Item, By   string
	Required, Optional     []*field
	FirstPage, DefaultSize int
	// Items, Total, More and Next are lists of the quoted property names that lead into the result.
	Items, Total, More, Next string
	// Param is the argument that is, or holds, the page's number, offset or cursor. Position is that value alone.
	Param, Position *field
	// Within lists the quoted property names from Param down to Position. It is empty if they are the same.
	Within string
	// Start and Size are the expressions that read the first position and the page's size from the arguments.
	Start, Size string
	// Objects are the arguments that Start and Size look into.
	Objects []*field
}

func newPager(in *sdk.Input, method *model.Method, of *methodView) *pagerView {
	paging := method.Paging
	inResult := func(path model.Path) string { return quotedList(properties(in, method.Result.Named, path)) }
	argument := func(path model.Path) *field { return of.Fields[slices.Index(method.Request.Fields, path[0])] }
	view := &pagerView{
		Of: of, Name: in.Names.All(method), Note: escapeDoc(in.PagingNote(paging)), By: enumCase(paging.Kind),
		Item:      speller{in: in, models: modelPrefix}.documented(paging.Item),
		FirstPage: paging.FirstPage, DefaultSize: paging.DefaultSize,
		Items: inResult(paging.Items), Total: inResult(paging.Total), More: inResult(paging.More), Next: inResult(paging.Next),
		Param: argument(paging.ParamPath()),
	}
	read := func(path model.Path) string {
		if len(path) > 1 && !slices.Contains(view.Objects, argument(path)) {
			view.Objects = append(view.Objects, argument(path))
		}
		return "$" + strings.Join(properties(in, method.Request, path), "?->")
	}
	view.Start, view.Position = read(paging.ParamPath()), view.Param
	if len(paging.Size) > 0 {
		view.Size = read(paging.Size)
	}
	if len(paging.Within) > 0 {
		view.Within = quotedList(properties(in, method.Request, paging.ParamPath())[1:])
		view.Position = &field{Name: unusedName(string(paging.Kind), of.Fields), Argument: speller{in: in}.nullable(paging.Param.Type)}
	}
	for _, param := range of.Fields {
		own := *param
		// The pager supplies the first page or offset, but it can't know a first cursor.
		isSupplied := param == view.Position && paging.Kind != model.ByCursor
		if own.Required = param.Required && !isSupplied; own.Required {
			view.Required = append(view.Required, &own)
		} else {
			view.Optional = append(view.Optional, &own)
		}
	}
	return view
}

// properties returns the names in code along a path that starts at a field of owner.
func properties(in *sdk.Input, owner *model.Named, path model.Path) []string {
	names := make([]string, len(path))
	for i, step := range path {
		names[i], owner = in.Names.Field(owner, step), step.Type.Named
	}
	return names
}

// unusedName returns a name for a closure's parameter that hides none of the method's.
func unusedName(name string, params []*field) string {
	for slices.ContainsFunc(params, func(param *field) bool { return param.Name == name }) {
		name += "_"
	}
	return name
}
