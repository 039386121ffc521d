package java

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

const (
	// longestChain is the most setters in one expression, on which the compiler recurses.
	longestChain = 100
	// longestList is the most items worth spelling out.
	longestList = 5
)

// caller writes example calls.
type caller struct {
	*unit
	// selfContained makes an upload of bytes, where there is no file to read.
	selfContained bool
}

// call returns statements that leave the method's result, or a download's size, in a variable.
func (c caller) call(method *model.Method) string {
	var code string
	var arguments []string
	if members := sample.Arguments(method); len(members) > 0 || hasRequired(method) {
		code, arguments = c.request(method.Request, members)+"\n", []string{"request"}
	}
	if method.NeedsSession {
		arguments = append(arguments, c.use("CallOptions")+".ofSession(session)")
	}
	c.UsesDeprecated = c.UsesDeprecated || method.Deprecated
	call := "client." + c.in.Names.Group(method.Group) + "()." + c.in.Names.Method(method) + "(" + strings.Join(arguments, ", ") + ")"
	switch {
	case method.Download != "":
		return code + "long size = " + call + "\n    .saveTo(" + c.use("Paths") + `.get("download.bin"));`
	case method.Result != nil:
		return code + c.typeName(method.Result) + " result = " + call + ";"
	default:
		return code + call + ";"
	}
}

func (c caller) request(named *model.Named, members []sample.Member) string {
	class := c.className(named)
	if len(members) <= longestChain {
		return class + " request = " + c.object(named, members) + ";"
	}
	code := class + ".Builder builder = " + class + ".builder();\n"
	for _, member := range members {
		code += "builder" + c.setter(named, member) + ";\n"
	}
	return code + class + " request = builder.build();"
}

func (c caller) object(named *model.Named, members []sample.Member) string {
	code := c.className(named) + ".builder()"
	if len(members) == 0 {
		return code + ".build()"
	}
	for _, member := range members {
		code += "\n" + indented("    ", c.setter(named, member))
	}
	return code + "\n    .build()"
}

func (c caller) setter(owner *model.Named, member sample.Member) string {
	c.UsesDeprecated = c.UsesDeprecated || member.Field.Deprecated
	return "." + c.in.Names.Field(owner, member.Field) + "(" + c.value(member.Value) + ")"
}

func (c caller) value(value sample.Value) string {
	switch value.Type.Kind {
	case model.Object:
		return c.object(value.Type.Named, value.Members)
	case model.List:
		return c.list(value.Items)
	case model.Map:
		return c.use("Collections") + ".singletonMap(" + quote(value.Keys[0]) + ", " + c.value(value.Items[0]) + ")"
	case model.Enum:
		return c.className(value.Type.Named) + "." + c.in.Names.Value(value.Enum)
	case model.File:
		if c.selfContained {
			return c.use("Upload") + ".of(new byte[] {1, 2, 3}).withName(" + quote(value.Text) + ")"
		}
		return c.use("Upload") + ".of(" + c.use("Paths") + ".get(" + quote(value.Text) + "))"
	default:
		return c.scalar(value.Type.Kind, value.Text)
	}
}

func (c caller) list(values []sample.Value) string {
	if len(values) > longestList {
		return c.use("Collections") + ".nCopies(" + strconv.Itoa(len(values)) + ", " + c.value(values[0]) + ")"
	}
	items := make([]string, len(values))
	for i, value := range values {
		items[i] = c.value(value)
	}
	return c.use("Arrays") + ".asList(" + strings.Join(items, ", ") + ")"
}

func (c caller) scalar(kind model.Kind, text string) string {
	switch {
	case kind == model.Bool, kind == model.Int32, kind == model.Double && strings.Contains(text, "."):
		return text
	case kind == model.Double:
		return text + ".0"
	case kind == model.Int64:
		return text + "L"
	case kind == model.Decimal:
		return "new " + c.use("BigDecimal") + "(" + quote(text) + ")"
	case kind == model.DateTime, kind == model.Date:
		return c.use(plainKinds[kind].class) + ".parse(" + quote(text) + ")"
	case kind == model.Bytes:
		return c.use("Base64") + ".getDecoder().decode(" + quote(text) + ")"
	default:
		return quote(text)
	}
}
