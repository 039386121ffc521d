package typescript

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// call returns a statement that calls the method with sample arguments.
func call(in *sdk.Input, method *model.Method, depth int) string {
	var arguments []expr
	if members := sample.Arguments(method); len(members) > 0 || method.NeedsSession {
		arguments = append(arguments, objectLiteral(in, method.Request, members))
	}
	if method.NeedsSession {
		arguments = append(arguments, object(atom("session")))
	}
	head := "await client." + in.Names.Group(method.Group) + "." + in.Names.Method(method)
	if method.Download != "" {
		head = "const download = " + head
	} else if method.Result != nil {
		head = "const result = " + head
	}
	return invoke(head, arguments...).layOut(depth, ";")
}

func objectLiteral(in *sdk.Input, owner *model.Named, members []sample.Member) expr {
	fields := make([]expr, len(members))
	for i, member := range members {
		fields[i] = literal(in, member.Value).after(in.Names.Field(owner, member.Field) + ": ")
	}
	return object(fields...)
}

func literal(in *sdk.Input, value sample.Value) expr {
	items := make([]expr, len(value.Items))
	for i, item := range value.Items {
		items[i] = literal(in, item)
	}
	switch value.Type.Kind {
	case model.Object:
		return objectLiteral(in, value.Type.Named, value.Members)
	case model.List:
		return array(items...)
	case model.Map:
		for i, name := range value.Keys {
			items[i] = items[i].after(key(name))
		}
		return object(items...)
	case model.Enum:
		return atom(enumLiteral(value.Type.Named, value.Text))
	case model.Bool, model.Int32:
		return atom(value.Text)
	case model.Double:
		number, _ := strconv.ParseFloat(value.Text, 64)
		return atom(strconv.FormatFloat(number, 'f', -1, 64))
	case model.Int64:
		return atom(value.Text + "n")
	case model.DateTime:
		return invoke("new Date", atom(quote(value.Text)))
	case model.Bytes:
		return invoke("Buffer.from", atom(quote(value.Text)), atom(`"base64"`))
	case model.File:
		return object(atom("name: "+quote(value.Text)), atom(`content: Buffer.from("example")`))
	default:
		if value.Generic != nil {
			return genericLiteral(value.Generic)
		}
		return atom(quote(value.Text))
	}
}

func genericLiteral(value any) expr {
	var items []expr
	switch value := value.(type) {
	case string:
		return atom(quote(value))
	case bool:
		return atom(strconv.FormatBool(value))
	case json.Number:
		return atom(numberLiteral(value))
	case []any:
		for _, item := range value {
			items = append(items, genericLiteral(item))
		}
		return array(items...)
	case map[string]any:
		for _, name := range slices.Sorted(maps.Keys(value)) {
			items = append(items, genericLiteral(value[name]).after(key(name)))
		}
		return object(items...)
	default:
		return atom("null")
	}
}

// numberLiteral writes a whole number that a double might round as a bigint.
func numberLiteral(number json.Number) string {
	const safeDigits = 15
	if digits := strings.TrimPrefix(number.String(), "-"); len(digits) > safeDigits && !strings.ContainsAny(digits, ".eE") {
		return number.String() + "n"
	}
	return number.String()
}

// isComplete reports whether every required field is set, as none can be in a type that requires itself.
func isComplete(value sample.Value) bool {
	required := 0
	if value.Type.Kind == model.Object {
		for _, field := range value.Type.Named.Fields {
			if field.Required {
				required++
			}
		}
	}
	for _, member := range value.Members {
		if !isComplete(member.Value) {
			return false
		}
		if member.Field.Required {
			required--
		}
	}
	return required == 0 && !slices.ContainsFunc(value.Items, func(item sample.Value) bool { return !isComplete(item) })
}

type exampleView struct {
	Package, Call string
	Method        *model.Method
	Incomplete    bool
}

func (p *plan) example() exampleView {
	method := sample.Showcase(p.API)
	request := sample.Value{Type: &model.Type{Kind: model.Object, Named: method.Request}, Members: sample.Arguments(method)}
	return exampleView{
		Package:    p.Package.TypeScript.Package,
		Call:       call(p.Input, method, 1),
		Method:     method,
		Incomplete: !isComplete(request),
	}
}
