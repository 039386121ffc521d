package rop

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"slices"
)

// Paging says how to fetch all the pages of a method. A path is a list of wire names.
type Paging struct {
	// Exactly one of these names the parameter that picks a page.
	Page, Offset, Cursor string
	// Within is the path from the request to the object that has that parameter, if it is nested.
	Within    []string
	FirstPage int64
	// Size is the path from the request to the number of items a page, if there is one.
	// DefaultSize stands in for it when it is unset.
	Size        []string
	DefaultSize int64
	// These are paths into the result. Next goes with Cursor, and Total and More may be nil.
	Items, Next, Total, More []string
}

// All yields the items of each page in turn, from the one that the request names, and calls for a page
// only when its items are wanted. An error is the last thing yielded. The request is not changed.
//
// If the gateway repeats a page, or ends short of its own total, the error is an *UnreadableError.
func All[Result, Item, Request any](
	ctx context.Context, client *Client, method Method, paging Paging, request *Request, options ...Option,
) func(yield func(Item, error) bool) {
	return func(yield func(Item, error) bool) {
		var none Item
		if err := paging.check(reflect.TypeFor[Request](), reflect.TypeFor[Result](), reflect.TypeFor[[]Item]()); err != nil {
			yield(none, &RefusedError{Method: method.Name, Err: err})
			return
		}
		next := Value(request)
		pages := newPager(paging, reflect.ValueOf(&next))
		for !pages.ended {
			var result Result
			if err := client.Call(ctx, method, &next, &result, options...); err != nil {
				yield(none, err)
				return
			}
			items, err := pages.read(reflect.ValueOf(result))
			fresh, _ := items.([]Item)
			for _, item := range fresh {
				if !yield(item, nil) {
					return
				}
			}
			if err != nil {
				yield(none, &UnreadableError{Method: method.Name, Status: http.StatusOK, Err: err})
				return
			}
		}
	}
}

func (p Paging) paramPath() []string {
	return append(slices.Clip(p.Within), cmp.Or(p.Page, p.Offset, p.Cursor))
}

// check refuses paths that don't fit the types, since a missing value would read as the last page.
func (p Paging) check(request, result, items reflect.Type) error {
	name := cmp.Or(p.Page, p.Offset, p.Cursor)
	param := typeAt(request, p.paramPath())
	switch {
	case name == "" || name != p.Page+p.Offset+p.Cursor:
		return errors.New("the paging must have exactly one of Page, Offset and Cursor")
	case request.Kind() != reflect.Struct || kindOf(param) != kindInt && (p.Cursor == "" || param.Kind() != reflect.String):
		return fmt.Errorf("%s has no parameter %q that can pick a page", request, name)
	case len(p.Size) > 0 && kindOf(typeAt(request, p.Size)) != kindInt:
		return fmt.Errorf("%s has no integer at %q", request, p.Size)
	case typeAt(result, p.Items) != items:
		return fmt.Errorf("%s has no %s at %q", result, items, p.Items)
	case p.Cursor != "" && typeAt(result, p.Next).Kind() != param.Kind():
		return fmt.Errorf("%s has no %s cursor at %q", result, param.Kind(), p.Next)
	case len(p.Total) > 0 && kindOf(typeAt(result, p.Total)) != kindInt:
		return fmt.Errorf("%s has no integer at %q", result, p.Total)
	case len(p.More) > 0 && typeAt(result, p.More) != reflect.TypeFor[bool]():
		return fmt.Errorf("%s has no bool at %q", result, p.More)
	default:
		return nil
	}
}

// typeAt returns the type at a path without its pointer, or struct{} if there is no such path.
func typeAt(t reflect.Type, path []string) reflect.Type {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if len(path) == 0 {
		return t
	}
	if field := fieldNamed(reflect.New(t), path[0]); field.IsValid() {
		return typeAt(field.Type(), path[1:])
	}
	return reflect.TypeFor[struct{}]()
}

// valueAt returns the value at a path without its pointer, or the zero Value if a step is unset.
func valueAt(value reflect.Value, path []string) reflect.Value {
	for _, name := range path {
		value = fieldNamed(value, name)
	}
	return reflect.Indirect(value)
}

func fieldNamed(owner reflect.Value, name string) reflect.Value {
	if owner = reflect.Indirect(owner); owner.Kind() == reflect.Struct {
		if o, err := objectOf(owner.Type()); err == nil && o.byName[name] != nil {
			return owner.Field(o.byName[name].index)
		}
	}
	return reflect.Value{}
}
