package php

import (
	"strings"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// callView is a call with sample arguments.
type callView struct {
	Namespace, Group, Service, Name               string
	UsesModels, NeedsSession, Download, HasResult bool
	Arguments                                     []string
	// Missing names the required parameters that have no sample.
	Missing []string
}

func newCall(in *sdk.Input, method *model.Method) *callView {
	return newCallWith(in, method, example.Request(method))
}

func newCallWith(in *sdk.Input, method *model.Method, request *example.Node) *callView {
	view := &callView{
		NeedsSession: method.NeedsSession, Download: method.Download != "", HasResult: method.Result != nil,
		Namespace: in.Package.PHP.Namespace, Group: in.Names.Group(method.Group), Name: in.Names.Method(method),
		Service:   in.Names.Service(method.Group),
		Arguments: example.SpellChildren(request, speller{in: in, models: modelPrefix}.entry),
	}
	view.UsesModels = strings.Contains(strings.Join(view.Arguments, ""), modelPrefix)
	for _, field := range request.Missing() {
		view.Missing = append(view.Missing, in.Names.Field(method.Request, field))
	}
	return view
}

func (s speller) entry(node *example.Node, children []string) string {
	value := s.value(node, layout.Items(children...))
	switch {
	case node.In(model.Object):
		return s.in.Names.Field(node.Parent.Type.Named, node.Field) + ": " + value
	case node.In(model.Map):
		return quote(node.Key) + " => " + value
	default:
		return value
	}
}

func (s speller) value(node *example.Node, items string) string {
	call := func(callee string, arguments ...string) string {
		return callee + "(" + layout.Items(arguments...) + ")"
	}
	switch kind := node.Type.Kind; {
	case kind == model.Object:
		return "new " + s.class(node.Type.Named) + "(" + items + ")"
	case kind == model.Map && node.Free && (items == "" || node.Children[0].Key == "0"):
		return "(object) [" + items + "]" // As an array it could be taken for a list.
	case kind == model.List || kind == model.Map:
		return "[" + items + "]"
	case kind == model.Enum:
		return s.class(node.Type.Named) + "::" + s.in.Names.Value(node.Enum)
	case kind == model.Bool || kind == model.Double:
		return node.Text
	case kind == model.Any:
		return "null"
	case kind == model.Decimal && node.Free:
		return call(`new Rop\Number`, quote(node.Text))
	case kind == model.DateTime || kind == model.Date:
		return call(`new \DateTimeImmutable`, quote(node.Text))
	case kind == model.Bytes:
		return call("base64_decode", quote(node.Text))
	case kind == model.File:
		return call(`Rop\Upload::fromString`, "'content'", "name: "+quote(node.Text))
	default:
		return literal(kind, node.Text)
	}
}
