package reply

import (
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

const (
	// pageCount is enough for a first, a middle and a last page.
	pageCount = 3
	// maxPageSize caps the size that a call asks for, as real gateways do.
	maxPageSize = 100
)

// Page is what a call asks of a method that has paging. The zero value is the first page, as long as the spec's example.
type Page struct {
	// Position is the page number, offset or cursor.
	Position int
	Size     int
}

// result returns the method's example or, if it has paging, the page of it that was asked for.
func (w *Writer) result(method *model.Method, page Page) sample.Value {
	result, paging := sample.Result(method, *w.profile), method.Paging
	if paging == nil {
		return result
	}
	list := at(&result, paging.Items)
	size := pageSize(page.Size, list)
	items := w.distinctItems(list.Items, size)

	position := min(max(page.Position, paging.FirstPage)-paging.FirstPage, len(items))
	start := position
	if paging.Kind != model.ByOffset {
		start = min(position*size, len(items))
	}
	end := min(start+size, len(items))
	list.Items = items[start:end]

	set := func(path model.Path, text string) {
		if len(path) > 0 {
			at(&result, path).Text = text
		}
	}
	more := end < len(items)
	set(paging.Total, strconv.Itoa(len(items)))
	set(paging.More, strconv.FormatBool(more))
	switch {
	case more:
		set(paging.Next, strconv.Itoa(position+1))
	case paging.Param.Type.Kind == model.String:
		set(paging.Next, "")
	default:
		set(paging.Next, "0")
	}
	return result
}

// pageSize returns the size that was asked for, as far as the limits allow, or else that of the example.
func pageSize(asked int, example *sample.Value) int {
	size := min(asked, maxPageSize)
	if size <= 0 {
		return len(example.Items)
	}
	if limits := example.Type.Limits; limits != nil && limits.MaxLength != nil {
		return min(size, *limits.MaxLength)
	}
	return size
}

// at returns the value at a path, which it adds if the example lacks it.
func at(value *sample.Value, path model.Path) *sample.Value {
	for _, field := range path {
		index := slices.IndexFunc(value.Members, func(member sample.Member) bool { return member.Field == field })
		if index < 0 {
			index = len(value.Members)
			value.Members = append(value.Members, sample.Member{Field: field, Value: sample.Value{Type: field.Type}})
		}
		value = &value.Members[index].Value
	}
	return value
}
