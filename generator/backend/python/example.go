package python

import (
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// call is a call of one method with example values.
type call struct {
	Imports                           imports
	Package, Group, Name              string
	Arguments                         []string
	NeedsSession, Download, HasResult bool
	// Runnable is for the whole program, where a snippet can count on its reader's variables.
	Runnable bool
}

func newCall(in *sdk.Input, method *model.Method, runnable bool) call {
	s := newScope(in, imports{"sys": true, "os": method.NeedsSession}, nil)
	return call{
		Imports: s.used, Package: in.Package.Python.Package, Runnable: runnable,
		Group: in.Names.Group(method.Group), Name: in.Names.Method(method),
		Arguments:    example.SpellChildren(example.Request(method), s.spell),
		NeedsSession: method.NeedsSession, Download: method.Download != "", HasResult: method.Result != nil,
	}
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
