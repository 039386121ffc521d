package mock

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

const (
	// pageCount is enough for a first, a middle and a last page.
	pageCount = 3
	// maxPageSize caps the size that a call asks for, as real gateways do.
	maxPageSize = 100
)

// result returns the method's example or, if it has paging, the page of it that the call asks for.
func (s *server) result(call *gateway.Call) sample.Value {
	result, paging := sample.Result(call.Method, *s.profile), call.Method.Paging
	if paging == nil {
		return result
	}
	// The checker finds a value wherever it was sent: in JSON, in XML or under a dotted name.
	check := newChecker(s, call)
	check.run()
	list := at(&result, paging.Items)
	size := s.pageSize(paging, check.scalars, list)
	items := s.distinctItems(list.Items, size)

	asked, _ := strconv.Atoi(check.scalars[paging.ParamPath().String()])
	position := min(max(asked, paging.FirstPage)-paging.FirstPage, len(items))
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

// pageSize returns the size that the call asks for, or else the spec's default, or else that of the example.
func (s *server) pageSize(paging *model.Paging, sent map[string]string, example *sample.Value) int {
	asked, _ := strconv.Atoi(sent[paging.Size.String()])
	size := min(cmp.Or(max(asked, 0), paging.DefaultSize), maxPageSize)
	if len(paging.Size) == 0 || size == 0 || s.forReference {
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
