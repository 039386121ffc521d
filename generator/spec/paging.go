package spec

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

var (
	pagingKeys = []string{"items", "page", "firstPage", "offset", "cursor", "next", "size", "total", "more"}
	integers   = []model.Kind{model.Int32, model.Int64}
)

// unreadPaging waits until the result's objects have their fields.
type unreadPaging struct {
	method   *model.Method
	settings *source.Node
}

func (b *builder) readPaging(method *model.Method, settings *source.Node) {
	if !b.checkPagingKeys(method, settings) {
		return
	}
	paging := &model.Paging{}
	for _, kind := range []model.PagingKind{model.ByPage, model.ByOffset, model.ByCursor} {
		if settings.Get(string(kind)) != nil {
			paging.Kind = kind
		}
	}
	if path := b.pathInRequest(method, settings.Get(string(paging.Kind))); path != nil {
		paging.Within, paging.Param = path[:len(path)-1], path[len(path)-1]
	}
	b.readPageSize(method, paging, settings.Get("size"))
	if paging.Kind == model.ByPage {
		paging.FirstPage = 1
	}
	if first := settings.Get("firstPage"); first != nil {
		number, err := strconv.ParseUint(first.Text, 10, 31)
		if paging.FirstPage = int(number); err != nil {
			b.diags.Faultf(first.At(), "firstPage must be a whole number, such as 0, not %s", first.Describe())
		}
	}
	var list *model.Type
	if paging.Items, list = b.pathInResult(method, settings.Get("items"), model.List); list != nil {
		paging.Item = list.Elem
	}
	if paging.Param != nil {
		paging.Next, _ = b.pathInResult(method, settings.Get("next"), paging.Param.Type.Kind)
	}
	paging.Total, _ = b.pathInResult(method, settings.Get("total"), integers...)
	paging.More, _ = b.pathInResult(method, settings.Get("more"), model.Bool)
	method.Paging = paging
}

func (b *builder) readPageSize(method *model.Method, paging *model.Paging, setting *source.Node) {
	if paging.Size = b.pathInRequest(method, setting); paging.Size == nil {
		return
	}
	if slices.Equal(paging.Size, paging.ParamPath()) {
		b.diags.Faultf(setting.At(), "size and %s name the same parameter; size is the one that asks for so many items a page", paging.Kind)
	}
	// A default that is missing or no count leaves the size unknown.
	if size, err := strconv.ParseUint(fmt.Sprint(paging.Size[len(paging.Size)-1].Default), 10, 31); err == nil {
		paging.DefaultSize = int(size)
	}
}

func (b *builder) checkPagingKeys(method *model.Method, settings *source.Node) (usable bool) {
	usable = true
	for setting := range settings.All {
		if !slices.Contains(pagingKeys, setting.Key) {
			b.diags.Faultf(setting.KeyAt(), "%s has no key %q; %s", openapi.Paging, setting.Key, diag.Advise(setting.Key, pagingKeys))
			usable = false
		} else if !setting.IsScalar() {
			b.diags.Faultf(setting.KeyAt(), "%s must be text, not %s", setting.Key, setting.Describe())
			usable = false
		}
	}
	has := func(key string) bool { return settings.Get(key) != nil }
	var problem string
	switch ways := slices.DeleteFunc([]string{"page", "offset", "cursor"}, func(key string) bool { return !has(key) }); {
	case !usable:
		return false
	case method.Result == nil:
		problem = "needs a method with a result that is no download"
	case !has("items"):
		problem = `needs items, the path of the list in the result, or "" if the result is the list`
	case len(ways) != 1:
		problem = "needs exactly one of page, offset and cursor, to name the parameter that picks a page"
	case has("cursor") != has("next"):
		problem = "needs cursor and next together: the parameter, and the path of its next value in the result"
	case has("firstPage") && !has("page"):
		problem = "takes firstPage only with page"
	default:
		return true
	}
	b.diags.Faultf(settings.KeyAt(), "%s %s", openapi.Paging, problem)
	return false
}

// pathInRequest follows the path of a parameter, or of a field inside one. It returns nil after a fault.
func (b *builder) pathInRequest(method *model.Method, setting *source.Node) model.Path {
	if setting == nil {
		return nil
	}
	kinds := integers
	if setting.Key == string(model.ByCursor) {
		kinds = append([]model.Kind{model.String}, integers...)
	}
	path, end, missing := followPath(&model.Type{Kind: model.Object, Named: method.Request}, setting.Text)
	switch {
	case len(path) == 0:
		b.diags.Faultf(setting.At(), "%s has no parameter %q; %s", method.Name, missing, adviseField(missing, end))
	case missing != "":
		b.diags.Faultf(setting.At(), "the parameter %s has no field %q; %s", path, missing, adviseField(missing, end))
	case b.checkPagingKind(setting, end, kinds):
		return path
	}
	return nil
}

// pathInResult follows the path of a value in the result. It returns no type after a fault.
func (b *builder) pathInResult(method *model.Method, setting *source.Node, kinds ...model.Kind) (model.Path, *model.Type) {
	if setting == nil {
		return nil, nil
	}
	path, end, missing := followPath(method.Result, setting.Text)
	switch {
	case missing != "":
		owner := strings.TrimSuffix("the result's "+path.String(), "'s ")
		b.diags.Faultf(setting.At(), "%s has no field %q; %s", owner, missing, adviseField(missing, end))
	case b.checkPagingKind(setting, end, kinds):
		return path, end
	}
	return nil, nil
}

// followPath follows dotted names as far as they lead, and returns the first one that is missing, if any.
// A field's own name may hold dots, so the longest that fits is taken.
func followPath(t *model.Type, dotted string) (path model.Path, end *model.Type, missing string) {
	for rest := dotted; rest != ""; {
		var step *model.Field
		for _, field := range fieldsOf(t) {
			if strings.HasPrefix(rest+".", field.Name+".") && (step == nil || len(field.Name) > len(step.Name)) {
				step = field
			}
		}
		if step == nil {
			name, _, _ := strings.Cut(rest, ".")
			return path, t, cmp.Or(name, rest)
		}
		path, t, rest = append(path, step), step.Type, strings.TrimPrefix(rest[len(step.Name):], ".")
	}
	return path, t, ""
}

func fieldsOf(t *model.Type) []*model.Field {
	if t.Kind != model.Object {
		return nil
	}
	return t.Named.Fields
}

func (b *builder) checkPagingKind(setting *source.Node, t *model.Type, kinds []model.Kind) bool {
	if slices.Contains(kinds, t.Kind) && (!t.Secret || t.Kind == model.List) {
		return true
	}
	wanted, found := make([]string, len(kinds)), t.String()
	for i, kind := range kinds {
		wanted[i] = string(kind)
	}
	if t.Secret {
		found = "password"
	}
	b.diags.Faultf(setting.At(), "%s needs the type %s, but %q has the type %s", setting.Key, strings.Join(wanted, " or "), setting.Text, found)
	return false
}

func adviseField(word string, owner *model.Type) string {
	fields := fieldsOf(owner)
	if len(fields) == 0 {
		return "it has none"
	}
	return diag.Advise(word, model.Path(fields).Names())
}
