package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// readmeCode makes the README's snippets that depend on the spec.
type readmeCode struct{ in *sdk.Input }

// Paging loops over the items of the first method that has pages.
func (r readmeCode) Paging() string {
	methods, u := r.in.API.Methods, &unit{in: r.in}
	paged := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Paging != nil })]
	c := newCall(u, paged)
	c.Name, c.Result = r.in.Names.All(paged), u.typeName(paged.Paging.Item)
	return snippet("paging loop", c)
}

// SignsURL reports whether a notification's signature covers its URL, which a handler must then supply whole.
func (r readmeCode) SignsURL() bool { return strings.Contains(r.in.API.Sender.Signature.Text, "{url}") }

// Test fakes the method of the first example. It shows a rate limit where the platform has no one code for an ended session.
func (r readmeCode) Test() string {
	method, names := sample.Showcase(r.in.API), r.in.Names
	return worded(r.in.Docs, "unit test", struct{ Group, Service, Method, Request, SessionCode string }{
		names.Group(method.Group), names.Service(method.Group), names.Method(method), names.Type(method.Request),
		codes.Number(r.in.API, rop.CodeInvalidSession),
	})
}
