package python

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type exampleFile struct {
	Imports imports
	Package string
	Call    call
	// Result is the class that a fake returns in the README's test, if the result is an object.
	Result string
}

// call is a call of one method with example values.
type call struct {
	Group, Name, Arguments            string
	NeedsSession, Download, HasResult bool
	// Runnable is set in the example program, which unlike a snippet can't count on its reader's variables.
	Runnable bool
}

func newExample(in *sdk.Input, method *model.Method) exampleFile {
	file := exampleFile{Imports: imports{"sys": true, "os": method.NeedsSession}, Package: in.Package.Python.Package}
	file.Call = newScope(in, file.Imports, nil).newCall(method)
	file.Call.Runnable = true
	return file
}

func snippet(name string, in *sdk.Input, method *model.Method) string {
	return style.Apply(fill(name, newScope(in, nil, nil).newCall(method)))
}

func (s *scope) newCall(method *model.Method) call {
	return call{
		Group: s.in.Names.Group(method.Group), Name: s.in.Names.Method(method),
		Arguments:    layout.Several(example.SpellChildren(example.Request(method), s.spell)...),
		NeedsSession: method.NeedsSession, Download: method.Download != "", HasResult: method.Result != nil,
	}
}

// newIteratorCall has only the arguments that a method's iterator requires.
func (s *scope) newIteratorCall(method *model.Method) call {
	view, request := s.newCall(method), example.Request(method)
	request.Children = slices.DeleteFunc(request.Children, func(node *example.Node) bool { return !node.Field.Required })
	if method.Paging.Kind != model.ByCursor {
		request.Remove(method.Paging.ParamPath())
	}
	view.Name, view.Arguments = s.in.Names.All(method), layout.Several(example.SpellChildren(request, s.spell)...)
	return view
}

func (s *scope) spell(node *example.Node, children []string) string {
	value := s.literal(node, layout.Items(children...))
	switch {
	case node.In(model.Map):
		return quote(node.Key) + ": " + value
	case node.In(model.Object):
		return s.in.Names.Field(node.Parent.Type.Named, node.Field) + "=" + value
	default:
		return value
	}
}

func (s *scope) literal(node *example.Node, children string) string {
	switch t := node.Type; t.Kind {
	case model.Object:
		return s.class(t.Named) + "(" + children + ")"
	case model.List:
		return "[" + children + "]"
	case model.Map:
		return "{" + children + "}"
	case model.Enum:
		return s.class(t.Named) + "." + s.in.Names.Value(node.Enum)
	case model.Any:
		return "None"
	case model.Bool:
		return strings.ToUpper(node.Text[:1]) + node.Text[1:]
	case model.Int32, model.Int64, model.Double:
		return node.Text
	case model.Decimal:
		return s.annotation(t) + "(" + layout.Items(quote(node.Text)) + ")"
	case model.DateTime, model.Date:
		// Python 3.10 doesn't read a Z.
		return s.annotation(t) + ".fromisoformat(" + layout.Items(quote(strings.Replace(node.Text, "Z", "+00:00", 1))) + ")"
	case model.Bytes:
		content, _ := base64.StdEncoding.DecodeString(node.Text)
		return bytesLiteral(content)
	case model.File:
		return s.use("Upload") + "(" + layout.Items(`b"example"`, "name="+quote(node.Text)) + ")"
	default:
		return quote(node.Text)
	}
}

func bytesLiteral(content []byte) string {
	var out strings.Builder
	for _, b := range content {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			fmt.Fprintf(&out, `\x%02x`, b)
		} else {
			out.WriteByte(b)
		}
	}
	return `b"` + out.String() + `"`
}
