package mock

import (
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// pageCount is enough for a first, a middle and a last page.
const pageCount = 3

// result returns the method's example or, if it has paging, the page of it that the call asks for.
func (s *server) result(call *gateway.Call) sample.Value {
	result, paging := sample.Result(call.Method, *s.profile), call.Method.Paging
	if paging == nil {
		return result
	}
	asked, _ := strconv.Atoi(call.Params[paging.Param.Name])
	list := at(&result, paging.Items)
	size, page := max(len(list.Items), 1), max(asked-paging.FirstPage, 0)
	total := pageCount * len(list.Items)
	if paging.Kind == model.ByOffset {
		page /= size
	}
	if page >= pageCount {
		list.Items = nil
	}
	more := total > 0 && page < pageCount-1
	set := func(path model.Path, text string) {
		if len(path) > 0 {
			at(&result, path).Text = text
		}
	}
	set(paging.Total, strconv.Itoa(total))
	set(paging.More, strconv.FormatBool(more))
	switch {
	case more:
		set(paging.Next, strconv.Itoa(page+1))
	case paging.Param.Type.Kind == model.String:
		set(paging.Next, "")
	default:
		set(paging.Next, "0")
	}
	return result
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
