package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// snippets gives the README its fenced blocks of code that depend on the API.
type snippets struct{ in *sdk.Input }

// Testing is a unit test with a faked client.
func (s snippets) Testing() (string, error) {
	return s.fenced("testing snippet", newCall(s.in, sample.Showcase(s.in.API)))
}

// Paging is a loop over the first twin, which the API must have.
func (s snippets) Paging() (string, error) {
	methods := s.in.API.Methods
	method := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Paging != nil })]
	call := newCall(s.in, method)
	call.Name = s.in.Names.All(method)
	if paging := method.Paging; paging.Kind != model.ByCursor || !paging.Param.Required {
		label := s.in.Names.Field(method.Request, paging.Param) + ": "
		call.Arguments = slices.DeleteFunc(call.Arguments, func(argument string) bool { return strings.HasPrefix(argument, label) })
	}
	return s.fenced("paging snippet", call)
}

func (s snippets) fenced(name string, call *callView) (string, error) {
	code, err := templated(s.in.Docs, "README.md", name, func() any { return call }).Render()
	return sdk.MarkdownBlock("php", string(code)), err
}
