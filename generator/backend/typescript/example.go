package typescript

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

type exampleView struct {
	Package                    string
	Call                       callView
	Incomplete, UsesJSONNumber bool
}

type callView struct {
	Download, HasResult, NeedsSession bool
	Accessor, Name                    string
	// Request is an object literal, or empty if the example sets nothing.
	Request string
}

func (p *plan) example() exampleView {
	method := sample.Showcase(p.API)
	request := example.Request(method)
	return exampleView{
		Package: p.Package.TypeScript.Package, Call: callOf(p.Input, method), Incomplete: request.Incomplete(),
		UsesJSONNumber: example.Spell(request, func(node *example.Node, children []bool) bool {
			return needsJSONNumber(node) || slices.Contains(children, true)
		}),
	}
}

func callOf(in *sdk.Input, method *model.Method) callView {
	view := callView{
		Accessor: in.Names.Group(method.Group), Name: in.Names.Method(method),
		Download: method.Download != "", HasResult: method.Result != nil, NeedsSession: method.NeedsSession,
	}
	view.Request = requestLiteral(in, example.Request(method))
	return view
}

func requestLiteral(in *sdk.Input, request *example.Node) string {
	if len(request.Children) == 0 {
		return ""
	}
	return example.Spell(request, func(node *example.Node, children []string) string {
		switch value := literal(node, children); {
		case node.In(model.Object):
			return in.Names.Field(node.Parent.Type.Named, node.Field) + ": " + value
		case node.In(model.Map):
			return key(node.Key) + ": " + value
		default:
			return value
		}
	})
}

// readmeView has the README's snippets, as code, and the names that its text uses.
type readmeView struct {
	Test, Paging, WithOptions, ParserVersion string
	Call                                     callView
	WritesWireNames, SignsURL                bool
	WebhookError                             string
	// EventTypes has each event's type as a literal.
	EventTypes map[*model.Event]string
}

func (p *plan) readme(manifest manifestView) readmeView {
	showcase := p.example()
	view := readmeView{Test: style.Apply(worded(p.Docs, "unit test", showcase)), WithOptions: p.withOptions(), Call: showcase.Call}
	view.WritesWireNames = p.writesWireNames()
	view.SignsURL, view.WebhookError = strings.Contains(p.API.Sender.Signature.Text, "{url}"), p.freeName("WebhookError")
	view.EventTypes = map[*model.Event]string{}
	for _, event := range p.API.Events {
		view.EventTypes[event] = quote(event.Type)
	}
	view.ParserVersion = manifest.Runtime.Dependencies["@rgrove/parse-xml"]
	if i := slices.IndexFunc(p.API.Methods, func(method *model.Method) bool { return method.Paging != nil }); i >= 0 {
		method := p.API.Methods[i]
		request := example.Request(method)
		request.Remove(method.Paging.ParamPath())
		call := callOf(p.Input, method)
		call.Name, call.Request = p.Names.All(method), requestLiteral(p.Input, request)
		view.Paging = style.Apply(fragment("paging loop", call))
	}
	return view
}

func literal(node *example.Node, children []string) string {
	switch kind := node.Type.Kind; {
	case kind == model.Object || kind == model.Map:
		return "{" + layout.Padded(children...) + "}"
	case kind == model.List && isTable(node):
		return "[" + layout.Tall(children...) + "]"
	case kind == model.List:
		return "[" + layout.Items(children...) + "]"
	case kind == model.Any:
		return "null"
	case needsJSONNumber(node):
		return "new JsonNumber(" + layout.Items(quote(node.Text)) + ")"
	case isFreeNumber(node) && isLongInteger(node.Text):
		return node.Text + "n"
	case isFreeNumber(node):
		return node.Text
	case kind == model.Double:
		number, _ := strconv.ParseFloat(node.Text, 64)
		return strconv.FormatFloat(number, 'f', -1, 64)
	case kind == model.DateTime:
		return "new Date(" + layout.Items(quote(node.Text)) + ")"
	case kind == model.Bytes:
		return "Buffer.from(" + layout.Items(quote(node.Text), `"base64"`) + ")"
	case kind == model.File:
		return "{" + layout.Padded("name: "+quote(node.Text), `content: Buffer.from("example")`) + "}"
	default:
		return scalarLiteral(baseKind(node.Type), node.Text)
	}
}

// isTable reports whether a list has several rows of several cells, which Prettier always breaks.
func isTable(list *example.Node) bool {
	return len(list.Children) > 1 && !slices.ContainsFunc(list.Children, func(row *example.Node) bool {
		return len(row.Children) < 2 || (row.Type.Kind == model.List) != (list.Children[0].Type.Kind == model.List)
	})
}

func isFreeNumber(node *example.Node) bool {
	return node.Free && (node.Type.Kind == model.Int64 || node.Type.Kind == model.Decimal)
}

// isLongInteger reports whether a number is whole and a double might round it.
func isLongInteger(number string) bool {
	const safeDigits = 15
	return len(strings.TrimPrefix(number, "-")) > safeDigits && !strings.ContainsAny(number, ".eE")
}

// needsJSONNumber reports whether neither a number nor a bigint would be sent with the node's digits.
func needsJSONNumber(node *example.Node) bool {
	if !isFreeNumber(node) || isLongInteger(node.Text) {
		return false
	}
	number, _ := strconv.ParseFloat(node.Text, 64)
	return strconv.FormatFloat(number, 'f', -1, 64) != node.Text
}
