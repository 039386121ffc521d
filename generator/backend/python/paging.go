package python

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// paging is the constant that tells the runtime how pages follow each other. Param is a literal.
type paging struct{ Constant, Kind, Param, First, Items, Next, Total, More string }

// newTwin starts from a copy of the method's own view.
func newTwin(s *scope, m *model.Method, twin method) *method {
	p := m.Paging
	twin.Doc = doc(2, fillText(s.in.Docs, "twin text", struct{ Name, Note string }{twin.Name, s.in.PagingNote(p)}))
	twin.Name, twin.Result = s.in.Names.All(m), s.annotation(p.Item)
	twin.Paging = &paging{
		Constant: "_" + strings.ToUpper(twin.Name), Kind: string(p.Kind), Param: quote(p.Param.Name),
		Items: s.path(m, p.Items), Next: s.path(m, p.Next), Total: s.path(m, p.Total), More: s.path(m, p.More),
	}
	if p.FirstPage != 0 {
		twin.Paging.First = strconv.Itoa(p.FirstPage)
	}
	if p.Kind != model.ByCursor {
		twin.Parameters = s.parameters(m, p.Param)
	}
	s.use("Iterator")
	s.use("AsyncIterator")
	return &twin
}

// path joins the attributes that lead into a method's result.
func (s *scope) path(m *model.Method, path model.Path) string {
	owner, attributes := m.Result.Named, make([]string, len(path))
	for i, field := range path {
		attributes[i], owner = s.in.Names.Field(owner, field), field.Type.Named
	}
	return strings.Join(attributes, ".")
}
