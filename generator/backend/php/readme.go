package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/example"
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

// Paging is a loop over the first method with pages, which the API must have.
func (s snippets) Paging() (string, error) {
	methods := s.in.API.Methods
	method := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Paging != nil })]
	request := example.Request(method)
	// A sample page number would make the loop skip the pages before it.
	if paging := method.Paging; paging.Kind != model.ByCursor || !paging.Param.Required {
		removeValue(request, paging.ParamPath())
	}
	call := newCallWith(s.in, method, request)
	call.Name = s.in.Names.All(method)
	call.Missing = newCall(s.in, method).Missing
	return s.fenced("paging snippet", call)
}

// SignsURL reports whether a handler must know the URL that the platform sent a notification to.
func (s snippets) SignsURL() bool { return strings.Contains(s.in.API.Sender.Signature.Text, "{url}") }

// SignsInAuthorization reports whether a notification's signature is in the header that Apache hides from PHP.
func (s snippets) SignsInAuthorization() bool {
	return strings.EqualFold(s.in.API.Sender.Sign, "header:Authorization")
}

func removeValue(object *example.Node, path model.Path) {
	at := slices.IndexFunc(object.Children, func(child *example.Node) bool { return child.Field == path[0] })
	switch {
	case at < 0:
	case len(path) == 1:
		object.Children = slices.Delete(object.Children, at, at+1)
	default:
		removeValue(object.Children[at], path[1:])
	}
}

func (s snippets) fenced(name string, call *callView) (string, error) {
	code, err := templated(s.in.Docs, "README.md", name, func() any { return call }).Render()
	return sdk.MarkdownBlock("php", string(code)), err
}
