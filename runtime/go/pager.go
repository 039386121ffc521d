package rop

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"reflect"
)

// maxEmptyPages is how many empty pages in a row a gateway may give while it says that there are more.
const maxEmptyPages = 100

// pager follows one run through a method's pages, and notices a gateway that repeats or loses some.
type pager struct {
	Paging
	// param is the field of the next request that picks its page.
	param reflect.Value
	size  int64
	// startedLate is set if the run skips an unknown number of items, so that count can't reach total.
	startedLate bool

	// count is the number of items so far, with those that an offset skipped.
	count int64
	// total is the last one above zero. Some gateways give 0 or -1 where they didn't count.
	total int64
	// seemedLast is set if the latest page was short, and didn't say that there are more.
	seemedLast  bool
	emptyPages  int
	seenPages   map[[sha256.Size]byte]bool
	seenCursors map[any]bool
	ended       bool
}

// newPager takes a shallow copy of the caller's request, and points it at the first page.
func newPager(paging Paging, request reflect.Value) *pager {
	p := &pager{Paging: paging, param: request, size: paging.DefaultSize, seenPages: map[[sha256.Size]byte]bool{}, seenCursors: map[any]bool{}}
	if size := valueAt(request, p.Size); size.CanInt() {
		p.size = size.Int()
	}
	for i, name := range p.paramPath() {
		if i > 0 {
			p.param = detach(p.param)
		}
		p.param = fieldNamed(p.param, name)
	}
	if p.Cursor == "" {
		p.param = detach(p.param)
		p.param.SetInt(max(p.param.Int(), p.FirstPage))
	}
	switch given := reflect.Indirect(p.param); {
	case p.Offset != "":
		p.count = given.Int()
	case p.Page != "":
		p.startedLate = given.Int() > p.FirstPage
	case isCursor(given):
		p.startedLate = true
		p.seenCursors[given.Interface()] = true
	}
	return p
}

// detach points a field at a copy of its value, or at a new one, so that the caller's is never changed.
func detach(field reflect.Value) reflect.Value {
	original := reflect.Indirect(field)
	own := allocate(field)
	if original.IsValid() {
		own.Set(original)
	}
	return own
}

func isCursor(value reflect.Value) bool { return value.IsValid() && !value.IsZero() }

// read returns the items to yield from a page, and any error to yield after them.
func (p *pager) read(page reflect.Value) (items any, err error) {
	var length int64
	if list := valueAt(page, p.Items); list.IsValid() && list.Len() > 0 {
		digest := sha256.Sum256([]byte(printer{unmasked: true}.text(list)))
		switch {
		case p.seenPages[digest] && p.seemedLast:
			return nil, p.end() // Some gateways answer with their last page when asked for one past it.
		case p.seenPages[digest]:
			return nil, errors.New("it repeats an earlier page, so the gateway may be ignoring the paging parameter")
		}
		p.seenPages[digest] = true
		items, length = list.Interface(), int64(list.Len())
		p.emptyPages = 0
	} else {
		p.emptyPages++
	}
	p.count += length
	more := valueAt(page, p.More)
	hasMore := more.Kind() == reflect.Bool && more.Bool()
	// A short page alone is not the end, since gateways cap the size that was asked for.
	p.seemedLast = length < p.size && !hasMore
	if total := valueAt(page, p.Total); total.CanInt() && total.Int() > 0 {
		p.total = total.Int()
	}
	if more.Kind() == reflect.Bool && !hasMore {
		return items, p.end()
	}
	return items, p.advance(hasMore, valueAt(page, p.Next))
}

// advance points the request at the next page, unless the run ends or can't go on.
func (p *pager) advance(hasMore bool, cursor reflect.Value) error {
	isEmpty, lacksCursor := p.emptyPages > 0, p.Cursor != "" && !isCursor(cursor)
	switch {
	case p.total > 0 && p.count == p.total: // A count beyond the total shows that the total is wrong.
		return p.end()
	case !hasMore && (isEmpty || lacksCursor):
		return p.end()
	case lacksCursor:
		return errors.New("it says that there are more pages, but has no cursor")
	case isEmpty && p.Offset != "":
		return errors.New("it says that there are more pages, but is empty, so the offset can't advance")
	case p.Cursor != "" && p.seenCursors[cursor.Convert(typeAt(p.param.Type(), nil)).Interface()]:
		return errors.New("it repeats a cursor, so the pages would never end")
	case p.emptyPages == maxEmptyPages:
		return fmt.Errorf("it says that there are more pages, but %d in a row were empty", maxEmptyPages)
	case p.Page != "":
		p.param.SetInt(p.param.Int() + 1)
	case p.Offset != "":
		p.param.SetInt(p.count)
	default:
		param := allocate(p.param)
		param.Set(cursor.Convert(param.Type())) // One of the two may be a Secret.
		p.seenCursors[param.Interface()] = true
	}
	return nil
}

func (p *pager) end() error {
	p.ended = true
	if p.count < p.total && !p.startedLate {
		return fmt.Errorf("the pages ended after %d of %d items: if that total is an estimate, drop total from x-rop-paging", p.count, p.total)
	}
	return nil
}
