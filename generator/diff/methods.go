package diff

import (
	"reflect"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

// match pairs the items of two lists by key. It calls kept for each pair, and removed or added for an item that only
// one list has.
func match[T any](before, after []T, key func(T) string, removed, added func(T), kept func(before, after T)) {
	unmatched := make(map[string]T, len(after))
	for _, item := range after {
		unmatched[key(item)] = item
	}
	for _, item := range before {
		if counterpart, found := unmatched[key(item)]; found {
			delete(unmatched, key(item))
			kept(item, counterpart)
		} else {
			removed(item)
		}
	}
	for _, item := range after {
		if _, isNew := unmatched[key(item)]; isNew {
			added(item)
		}
	}
}

// reordered reports whether the items that both lists have stand in another order.
func reordered[T any](before, after []T, key func(T) string) bool {
	places := make(map[string]int, len(before))
	for i, item := range before {
		places[key(item)] = i
	}
	var order []int
	for _, item := range after {
		if place, kept := places[key(item)]; kept {
			order = append(order, place)
		}
	}
	return !slices.IsSorted(order)
}

func methodLabel(method *model.Method) string { return method.Name + " " + method.Version }

func (c *comparison) methods() {
	match(c.before.API.Methods, c.after.API.Methods, (*model.Method).ID,
		func(method *model.Method) {
			c.add(Major, "method-removed", methodLabel(method), "the method was removed")
		},
		func(method *model.Method) { c.add(Minor, "method-added", methodLabel(method), "the method was added") },
		c.method)
	ignore := func(*model.Group) {}
	match(c.before.API.Groups, c.after.API.Groups, func(group *model.Group) string { return group.Name }, ignore, ignore,
		func(before, after *model.Group) {
			service := func(t *names.Table) string { return t.Service(after.Name) }
			c.compareNames("group "+after.Name, service, service)
			c.compareDocs("group "+after.Name, before.Doc != after.Doc, false, false)
		})
}

func (c *comparison) method(before, after *model.Method) {
	where := methodLabel(after)
	call := func(method *model.Method) func(*names.Table) string {
		return func(t *names.Table) string { return t.Group(method.Group) + "." + t.Method(method) }
	}
	c.compareNames(where, call(before), call(after))
	c.changed(Major, "verb-changed", where, "the HTTP verb", before.Verb, after.Verb)
	if before.Unsigned != after.Unsigned && c.before.API.Unsigned == c.after.API.Unsigned {
		c.add(Major, "signing-changed", where, "x-ignore-sign changed: the call is %s", nowSigned(after.Unsigned))
	}
	if after.NeedsSession && !before.NeedsSession {
		c.add(Major, "session-required", where, "now needs a session")
	} else if before.NeedsSession && !after.NeedsSession {
		c.add(Minor, "session-optional", where, "no longer needs a session")
	}
	if before.Idempotent && !after.Idempotent {
		c.add(Major, "retry-changed", where, "is no longer safe to retry, but installed SDKs retry it")
	} else if after.Idempotent && !before.Idempotent {
		c.add(Minor, "retry-changed", where, "is now safe to retry")
	}
	c.methodSettings(before, after)
	c.paging(before, after)
	docChanged := before.Summary != after.Summary || before.Doc != after.Doc || before.ResultDoc != after.ResultDoc ||
		!reflect.DeepEqual(before.ResultExample, after.ResultExample)
	c.compareDocs(where, docChanged || before.Download != after.Download, before.Deprecated, after.Deprecated)

	c.named(typePair{before.Request, after.Request, sent})
	if before.Result != nil && after.Result != nil {
		c.compareTypes(where+", result", before.Result, after.Result, received)
	} else {
		c.changed(Major, "type-changed", where, "the result", resultLabel(before), resultLabel(after))
	}
}

func (c *comparison) paging(before, after *model.Method) {
	switch where := methodLabel(after); {
	case before.Paging == nil && after.Paging == nil:
	case before.Paging == nil:
		c.add(Minor, "paging-added", where, "gains a method that yields the items of every page")
	case after.Paging == nil:
		c.add(Major, "paging-removed", where, "loses the method that yields the items of every page")
	default:
		c.compareNames(where, func(t *names.Table) string { return t.All(before) }, func(t *names.Table) string { return t.All(after) })
		c.changed(Major, "paging-changed", where, "the paging", sdk.PagingNote(before.Paging), sdk.PagingNote(after.Paging))
		c.changed(Minor, "page-size-changed", where, "the parameter for a page's size", before.Paging.Size.String(), after.Paging.Size.String())
	}
}

func resultLabel(method *model.Method) string {
	switch {
	case method.Download != "":
		return "download"
	case method.Result != nil:
		return method.Result.String()
	default:
		return ""
	}
}
