package python

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

type example struct {
	NeedsSession                   bool
	Imports, Package, Names, Usage string
}

func newExample(in *sdk.Input) example {
	method := sample.Showcase(in.API)
	s := newScope(in, imports{"sys": true, "os": method.NeedsSession, "Client": true, "RopError": true}, nil)
	usage := statement(method, s.invocation(method, `os.environ["ROP_SESSION"]`)).lines(2) + "\n"
	switch {
	case method.Download != "":
		usage += indent(3) + `print(sum(len(chunk) for chunk in download), "bytes")`
	case method.Result != nil:
		usage += indent(2) + "print(result)"
	default:
		usage += indent(2) + `print("Done.")`
	}
	return example{
		NeedsSession: method.NeedsSession,
		Imports:      s.used.section(0),
		Package:      in.Package.Python.Package,
		Names:        strings.Join(s.used.among("Client RopError Upload types"), ", "),
		Usage:        usage,
	}
}

func (s *scope) invocation(method *model.Method, session string) expr {
	function := "client." + s.in.Names.Group(method.Group) + "." + s.in.Names.Method(method)
	e := call(function, s.keywords(method.Request, sample.Arguments(method))...)
	if method.NeedsSession {
		e.keyword("session", session)
	}
	return e
}

// statement keeps what a call returns, as result or, for the block that must follow, as download.
func statement(method *model.Method, invocation expr) expr {
	switch {
	case method.Download != "":
		invocation.close += " as download:"
		return invocation.after("with ")
	case method.Result != nil:
		return invocation.after("result = ")
	default:
		return invocation
	}
}

func (s *scope) keywords(owner *model.Named, members []sample.Member) []expr {
	arguments := make([]expr, len(members))
	for i, member := range members {
		arguments[i] = s.literal(member.Value).after(s.in.Names.Field(owner, member.Field) + "=")
	}
	return arguments
}

func (s *scope) literal(value sample.Value) expr {
	switch t := value.Type; t.Kind {
	case model.Object:
		return call(s.class(t.Named), s.keywords(t.Named, value.Members)...)
	case model.List:
		e := list()
		for _, item := range value.Items {
			e.items = append(e.items, s.literal(item))
		}
		return e
	case model.Map:
		e := expr{open: "{", close: "}"}
		for i, key := range value.Keys {
			e.items = append(e.items, s.literal(value.Items[i]).after(quote(key)+": "))
		}
		return e
	case model.Enum:
		return atom(s.class(t.Named) + "." + s.in.Names.Value(value.Enum))
	case model.Any:
		if value.Generic != nil {
			return s.genericLiteral(value.Generic)
		}
		return atom(quote(value.Text))
	default:
		return s.scalarLiteral(t.Kind, value.Text)
	}
}

func (s *scope) scalarLiteral(kind model.Kind, text string) expr {
	switch kind {
	case model.Bool:
		return s.genericLiteral(text == "true")
	case model.Int32, model.Int64, model.Double:
		return atom(text)
	case model.Decimal:
		return call(s.use("Decimal"), atom(quote(text)))
	case model.DateTime, model.Date:
		// Python 3.10 doesn't read a Z.
		return call(s.from("datetime", string(kind))+".fromisoformat", atom(quote(strings.Replace(text, "Z", "+00:00", 1))))
	case model.Bytes:
		content, _ := base64.StdEncoding.DecodeString(text)
		return atom(bytesLiteral(content))
	case model.File:
		return call(s.use("Upload"), atom(`b"example"`), atom("name="+quote(text)))
	default:
		return atom(quote(text))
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

func (s *scope) genericLiteral(value any) expr {
	switch value := value.(type) {
	case string:
		return atom(quote(value))
	case bool:
		if value {
			return atom("True")
		}
		return atom("False")
	case json.Number:
		if _, err := value.Int64(); err == nil {
			return atom(value.String())
		}
		return s.scalarLiteral(model.Decimal, value.String())
	case []any:
		e := list()
		for _, item := range value {
			e.items = append(e.items, s.genericLiteral(item))
		}
		return e
	case map[string]any:
		e := expr{open: "{", close: "}"}
		for _, key := range slices.Sorted(maps.Keys(value)) {
			e.items = append(e.items, s.genericLiteral(value[key]).after(quote(key)+": "))
		}
		return e
	default:
		return atom("None")
	}
}
