package python

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
)

// paging is the constant that tells the runtime how pages follow each other. Param and Size are the items of lists.
type paging struct{ Constant, Kind, Param, First, Size, DefaultSize, Items, Next, Total, More string }

// newIterator returns the method that yields the items of every page. It changes a copy of the paged method's view.
func newIterator(s *scope, m *model.Method, view method) *method {
	p := m.Paging
	view.Doc = doc(2, fillText(s.in.Docs, "iterator text", struct{ Name, Note string }{view.Name, s.in.PagingNote(p)}))
	view.Name, view.Result = s.in.Names.All(m), s.annotation(p.Item)
	view.Paging = &paging{
		Constant: "_" + strings.ToUpper(view.Name), Kind: string(p.Kind), Param: wireNames(p.ParamPath()), Size: wireNames(p.Size),
		First: digitsUnlessZero(p.FirstPage), DefaultSize: digitsUnlessZero(p.DefaultSize),
		Items: s.path(m, p.Items), Next: s.path(m, p.Next), Total: s.path(m, p.Total), More: s.path(m, p.More),
	}
	if p.Kind != model.ByCursor {
		view.Parameters = s.parameters(m, p.ParamPath()[0])
	}
	s.use("Paging")
	s.use("Iterator")
	s.use("AsyncIterator")
	return &view
}

func wireNames(path model.Path) string {
	literals := make([]string, len(path))
	for i, field := range path {
		literals[i] = quote(field.Name)
	}
	return layout.Several(literals...)
}

func digitsUnlessZero(number int) string {
	if number == 0 {
		return ""
	}
	return strconv.Itoa(number)
}

// path joins the attributes that lead into a method's result.
func (s *scope) path(m *model.Method, path model.Path) string {
	owner, attributes := m.Result.Named, make([]string, len(path))
	for i, field := range path {
		attributes[i], owner = s.in.Names.Field(owner, field), field.Type.Named
	}
	return strings.Join(attributes, ".")
}
