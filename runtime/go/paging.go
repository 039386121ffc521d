package rop

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
)

// Paging says how to fetch all the pages of a method.
type Paging struct {
	// One of these names the parameter that picks a page.
	Page, Offset, Cursor string
	FirstPage            int64
	// These are paths of wire names into the result. Next goes with Cursor, and Total and More may be nil.
	Items, Next, Total, More []string
}

// All yields the items of each page in turn, from the one that the request names, and calls for a page
// only when its items are wanted. An error is the last thing yielded. The request is not changed.
func All[Result, Item, Request any](
	ctx context.Context, client *Client, method Method, paging Paging, request *Request, options ...Option,
) func(yield func(Item, error) bool) {
	return func(yield func(Item, error) bool) {
		var none Item
		next := Value(request)
		pages := pager{Paging: paging, seen: map[any]bool{}}
		if err := paging.check(reflect.TypeFor[Request](), reflect.TypeFor[Result](), reflect.TypeFor[[]Item]()); err != nil {
			yield(none, &RefusedError{Method: method.Name, Err: err})
			return
		}
		pages.start(reflect.ValueOf(&next).Elem())
		for more := true; more; {
			var result Result
			err := client.Call(ctx, method, &next, &result, options...)
			if err != nil {
				yield(none, err)
				return
			}
			page := reflect.ValueOf(result)
			items, _ := valueAt(page, paging.Items).([]Item)
			for _, item := range items {
				if !yield(item, nil) {
					return
				}
			}
			if more, err = pages.advance(page, int64(len(items))); err != nil {
				yield(none, &UnreadableError{Method: method.Name, Status: 200, Err: err})
			}
		}
	}
}

// check refuses what doesn't fit the types, which would otherwise read as a last page.
func (p Paging) check(request, result, items reflect.Type) error {
	name := cmp.Or(p.Page, p.Offset, p.Cursor)
	param := typeAt(request, []string{name})
	switch {
	case name == "" || name != p.Page+p.Offset+p.Cursor:
		return errors.New("the paging must have exactly one of Page, Offset and Cursor")
	case request.Kind() != reflect.Struct || kindOf(param) != kindInt && (p.Cursor == "" || param.Kind() != reflect.String):
		return fmt.Errorf("%s has no parameter %q that can pick a page", request, name)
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

// typeAt returns a type with no pointer, and that of an empty struct where there is no such path.
func typeAt(t reflect.Type, path []string) reflect.Type {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	for _, name := range path {
		value := fieldAt(reflect.New(t), name)
		if !value.IsValid() {
			return reflect.TypeFor[struct{}]()
		}
		t = typeAt(value.Type(), nil)
	}
	return t
}

type pager struct {
	Paging
	// param is the parameter's value in the next request.
	param reflect.Value
	// count is the items so far, with those that an offset skips.
	count int64
	seen  map[any]bool
}

func (p *pager) start(request reflect.Value) {
	p.param = fieldAt(request, cmp.Or(p.Page, p.Offset, p.Cursor))
	given := reflect.Indirect(p.param)
	if p.Cursor != "" {
		p.seen[valueAt(given, nil)] = true
		return
	}
	// The caller's own variable is left alone.
	if p.param = allocate(p.param); given.IsValid() {
		p.param.Set(given)
	}
	if p.param.SetInt(max(p.param.Int(), p.FirstPage)); p.Offset != "" {
		p.count = p.param.Int()
	}
}

func (p *pager) advance(page reflect.Value, items int64) (more bool, err error) {
	p.count += items
	// Some gateways give 0 or -1 for a total that they didn't count.
	total := reflect.ValueOf(valueAt(page, p.Total))
	if items == 0 || valueAt(page, p.More) == false || total.CanInt() && 0 < total.Int() && total.Int() <= p.count {
		return false, nil
	}
	switch cursor := valueAt(page, p.Next); {
	case p.Page != "":
		p.param.SetInt(p.param.Int() + 1)
	case p.Offset != "":
		p.param.SetInt(p.count)
	case cursor == nil || reflect.ValueOf(cursor).IsZero():
		return false, nil
	case p.seen[cursor]:
		return false, errors.New("it repeats a cursor, so the pages would never end")
	default:
		p.seen[cursor] = true
		param := allocate(p.param)
		param.Set(reflect.ValueOf(cursor).Convert(param.Type())) // One of them may be a Secret.
	}
	return true, nil
}

func fieldAt(owner reflect.Value, name string) reflect.Value {
	if owner = reflect.Indirect(owner); owner.Kind() == reflect.Struct {
		if o, err := objectOf(owner.Type()); err == nil && o.byName[name] != nil {
			return owner.Field(o.byName[name].index)
		}
	}
	return reflect.Value{}
}

// valueAt returns nil where a step is unset.
func valueAt(value reflect.Value, path []string) any {
	for _, name := range path {
		value = fieldAt(value, name)
	}
	if value = reflect.Indirect(value); !value.IsValid() {
		return nil
	}
	return value.Interface()
}
