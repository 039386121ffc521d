package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

type example struct {
	Namespace, Call string
	UsesModels      bool
	Method          *model.Method
}

func newExample(in *sdk.Input) example {
	method := sample.Showcase(in.API)
	code := exampleCall(in, method, 1)
	return example{
		Namespace: in.Package.PHP.Namespace, Call: code, UsesModels: strings.Contains(code, modelPrefix), Method: method,
	}
}

// exampleCall returns a statement that calls the method with sample arguments.
func exampleCall(in *sdk.Input, method *model.Method, level int) string {
	spell := speller{in: in, models: modelPrefix}
	members := sample.Arguments(method)
	code := call("$client->"+in.Names.Group(method.Group)+"->"+in.Names.Method(method), spell.arguments(method.Request, members)...)
	for _, field := range method.Request.Fields {
		if field.Required && !slices.ContainsFunc(members, func(m sample.Member) bool { return m.Field == field }) {
			code.add(in.Names.Field(method.Request, field), atom("null"))
		}
	}
	if method.NeedsSession {
		code.add("options", atom(`new Rop\CallOptions(session: $session)`))
	}
	if method.Download != "" {
		code = code.after("$download = ")
	} else if method.Result != nil {
		code = code.after("$result = ")
	}
	return code.lines(level) + ";"
}

func (s speller) arguments(owner *model.Named, members []sample.Member) []expression {
	arguments := make([]expression, len(members))
	for i, member := range members {
		arguments[i] = s.literal(member.Value).after(s.in.Names.Field(owner, member.Field) + ": ")
	}
	return arguments
}

func (s speller) literal(value sample.Value) expression {
	switch value.Type.Kind {
	case model.Object:
		return call("new "+s.class(value.Type.Named), s.arguments(value.Type.Named, value.Members)...)
	case model.List, model.Map:
		items := array()
		for i, item := range value.Items {
			code := s.literal(item)
			if value.Type.Kind == model.Map {
				code = code.after(quote(value.Keys[i]) + " => ")
			}
			items.items = append(items.items, code)
		}
		return items
	case model.Enum:
		return atom(s.class(value.Type.Named) + "::" + s.in.Names.Value(value.Enum))
	case model.Bool, model.Double:
		return atom(value.Text)
	case model.Int32, model.Int64:
		return atom(integer(value.Text))
	case model.DateTime, model.Date:
		return call(`new \DateTimeImmutable`, atom(quote(value.Text)))
	case model.Bytes:
		return call("base64_decode", atom(quote(value.Text)))
	case model.File:
		return call(`Rop\Upload::fromString`, atom("'content'"), atom("name: "+quote(value.Text)))
	default:
		return atom(quote(value.Text))
	}
}
