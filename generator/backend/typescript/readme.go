package typescript

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// maxUnsignedRows keeps the README short. The reference has every method.
const maxUnsignedRows = 30

type readmeView struct {
	Title, Description, Package, DefaultURL string
	Example                                 exampleView
	// Fence is a code fence that nothing in the example can close.
	Fence                   string
	AllUnsigned, IsAbridged bool
	Unsigned                []unsignedRow
}

type unsignedRow struct{ Method, What string }

func (p *plan) readme() readmeView {
	view := readmeView{
		Title:       sdk.Markdown(p.API.Title),
		Description: sdk.Markdown(p.API.Description),
		Package:     p.Package.TypeScript.Package,
		Example:     p.example(),
		Fence:       "```",
		AllUnsigned: p.API.Unsigned,
	}
	for strings.Contains(view.Example.Call, view.Fence) {
		view.Fence += "`"
	}
	if p.API.ServerURL != "" {
		view.DefaultURL = sdk.MarkdownCode(p.API.ServerURL)
	}
	for _, method := range p.API.Methods {
		what := p.unsignedIn(method)
		if what == "" {
			continue
		}
		if view.IsAbridged = len(view.Unsigned) == maxUnsignedRows; view.IsAbridged {
			break
		}
		view.Unsigned = append(view.Unsigned, unsignedRow{p.Names.Group(method.Group) + "." + p.Names.Method(method), what})
	}
	return view
}

func (p *plan) unsignedIn(method *model.Method) string {
	if method.Unsigned {
		return "the whole call"
	}
	var fields []string
	for i, name := range p.Names.Fields(method.Request) {
		if method.Request.Fields[i].Unsigned {
			fields = append(fields, "`"+name+"`")
		}
	}
	return strings.Join(fields, ", ")
}
