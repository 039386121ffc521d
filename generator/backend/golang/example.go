package golang

import (
	"encoding/base64"
	"strings"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// qualifier returns the name by which the examples refer to the SDK's package.
func (m module) qualifier() string {
	if callerNames[m.Package.Go.Package] || jen.IsReservedWord(m.Package.Go.Package) {
		return m.Package.Go.Package + "sdk"
	}
	return m.Package.Go.Package
}

func (m module) callerFile() *jen.File {
	file := jen.NewFile("main")
	m.importRuntime(file)
	if qualifier := m.qualifier(); qualifier == m.Package.Go.Package {
		file.ImportName(m.path, qualifier)
	} else {
		file.ImportAlias(m.path, qualifier)
	}
	return file
}

func (m module) snippet(method *model.Method) string {
	return m.inline(callWriter{module: m}.call(method, jen.Id("session")))
}

// pagingSnippet leaves out the parameter that picks a page, so that the run starts at the first.
func (m module) pagingSnippet(method *model.Method) string {
	request := example.Request(method)
	request.Remove(method.Paging.ParamPath())
	arguments := callWriter{module: m}.arguments(method, request, jen.Id("session"))
	return m.inline(jen.Id("client").Dot(m.Names.Group(method.Group)).Dot(m.Names.All(method)).Call(arguments...))
}

func (m module) inline(code *jen.Statement) string {
	var out strings.Builder
	if err := code.RenderWithFile(&out, m.callerFile()); err != nil {
		panic(err) // Every part is a settled name or a literal, so this is a bug here.
	}
	return out.String()
}

func (m module) example() ([]byte, error) {
	method := sample.Showcase(m.API)
	file := m.callerFile()
	file.HeaderComment("// " + sdk.Notice)
	variables := m.Docs.Say("ROP_URL, ROP_APP_KEY and ROP_APP_SECRET")
	if method.NeedsSession {
		variables = m.Docs.Say("ROP_URL, ROP_APP_KEY, ROP_APP_SECRET and ROP_SESSION")
	}
	for _, line := range commentLines(m.Docs.Say("This program calls %s. It reads %s.", sdk.OneLine(method.Name), variables)) {
		file.PackageComment(line)
	}
	failed := jen.Err().Op("!=").Nil()
	file.Func().Id("main").Params().Block(
		jen.If(jen.Err().Op(":=").Id("run").Call(jen.Qual("context", "Background").Call()), failed).Block(
			jen.Qual("log", "Fatal").Call(jen.Err())))
	file.Line()
	file.Func().Id("run").Params(jen.Id("ctx").Qual("context", "Context")).Error().BlockFunc(func(body *jen.Group) {
		check := jen.If(failed).Block(jen.Return(jen.Err()))
		body.List(jen.Id("client"), jen.Err()).Op(":=").Qual(m.path, "NewClient").Call()
		body.Add(check)
		body.Add(callWriter{module: m, runnable: true}.call(method, jen.Qual("os", "Getenv").Call(jen.Lit("ROP_SESSION"))))
		body.Add(check)
		showOutcome(body, method)
	})
	return render("the example", file)
}

func showOutcome(body *jen.Group, method *model.Method) {
	switch {
	case method.Download != "":
		body.Defer().Id("download").Dot("Close").Call()
		body.List(jen.Id("_"), jen.Err()).Op("=").Qual("io", "Copy").Call(jen.Qual("os", "Stdout"), jen.Id("download"))
		body.Return(jen.Err())
	case method.Result == nil:
		body.Qual("fmt", "Println").Call(jen.Lit("The call succeeded."))
		body.Return(jen.Nil())
	default:
		body.Return(jen.Qual("encoding/json", "NewEncoder").Call(jen.Qual("os", "Stdout")).Dot("Encode").Call(jen.Id("result")))
	}
}

// callWriter writes calls with sample values.
type callWriter struct {
	module
	// runnable is set for a whole program, which has already declared err and can't rely on a file being there.
	runnable bool
}

func (c callWriter) arguments(method *model.Method, request *example.Node, session jen.Code) []jen.Code {
	arguments := []jen.Code{jen.Id("ctx"), jen.Nil()}
	if len(request.Children) > 0 {
		arguments[1] = jen.Op("&").Add(example.Spell(request, c.spell))
	}
	if method.NeedsSession {
		arguments = append(arguments, c.rop("WithSession").Call(session))
	}
	return arguments
}

func (c callWriter) call(method *model.Method, session jen.Code) *jen.Statement {
	arguments := c.arguments(method, example.Request(method), session)
	var outcome *jen.Statement
	switch {
	case method.Download != "":
		outcome = jen.List(jen.Id("download"), jen.Err()).Op(":=")
	case method.Result != nil:
		outcome = jen.List(jen.Id("result"), jen.Err()).Op(":=")
	case c.runnable:
		outcome = jen.Err().Op("=")
	default:
		outcome = jen.Err().Op(":=")
	}
	return outcome.Id("client").Dot(c.Names.Group(method.Group)).Dot(c.Names.Method(method)).Call(arguments...)
}

func (c callWriter) spell(node *example.Node, children []jen.Code) jen.Code {
	value := c.value(node, children)
	switch {
	case node.In(model.Map):
		return jen.Lit(node.Key).Op(":").Add(value)
	case node.In(model.Object):
		owner := node.Parent.Type.Named
		if isPointer(owner, node.Field) {
			value = c.pointerTo(node.Type, value)
		}
		return jen.Id(c.Names.Field(owner, node.Field)).Op(":").Add(value)
	default:
		return value
	}
}

func (c callWriter) pointerTo(t *model.Type, value *jen.Statement) *jen.Statement {
	switch {
	case t.Kind == model.File:
		return value
	case t.Kind == model.Object || t.Kind == model.Date:
		return jen.Op("&").Add(value)
	case t.Kind == model.String && !t.Secret || t.Kind == model.Bool || t.Kind == model.Enum || t.Kind == model.DateTime:
		return c.rop("Ptr").Call(value)
	default:
		return c.rop("Ptr").Index(c.typeOf(t).code()).Call(value)
	}
}

// value returns a node's code. It omits the type of a composite literal inside a list or map, as gofmt -s would.
func (c callWriter) value(node *example.Node, children []jen.Code) *jen.Statement {
	literal := jen.Null()
	if node.Free || !node.In(model.List) && !node.In(model.Map) {
		literal = c.typeOf(node.Type).code()
	}
	switch node.Type.Kind {
	case model.Object:
		return literal.Custom(onePerLine, children...)
	case model.List, model.Map:
		return literal.Values(children...)
	case model.Date:
		day, _ := time.Parse(time.DateOnly, node.Text)
		var set literalFields
		set.add("Year", jen.Lit(day.Year()))
		set.add("Month", jen.Lit(int(day.Month())))
		set.add("Day", jen.Lit(day.Day()))
		return literal.Values(set...)
	default:
		return c.scalar(node)
	}
}

func (c callWriter) scalar(node *example.Node) *jen.Statement {
	bytesOf := func(text string) *jen.Statement { return jen.Index().Byte().Call(jen.Lit(text)) }
	switch node.Type.Kind {
	case model.Bool, model.Int32, model.Int64, model.Double:
		return jen.Id(node.Text)
	case model.Any:
		return jen.Nil()
	case model.Decimal:
		if node.Free {
			return jen.Qual("encoding/json", "Number").Call(jen.Lit(node.Text))
		}
		return jen.Lit(node.Text)
	case model.Enum:
		return jen.Qual(c.path, c.Names.Value(node.Enum))
	case model.DateTime:
		t, _ := time.Parse(time.RFC3339, node.Text)
		t = t.UTC()
		return jen.Qual("time", "Date").Call(jen.Lit(t.Year()), jen.Lit(int(t.Month())), jen.Lit(t.Day()),
			jen.Lit(t.Hour()), jen.Lit(t.Minute()), jen.Lit(t.Second()), jen.Lit(0), jen.Qual("time", "UTC"))
	case model.Bytes:
		content, _ := base64.StdEncoding.DecodeString(node.Text)
		return bytesOf(string(content))
	case model.File:
		if c.runnable {
			return c.rop("FileFromBytes").Call(jen.Lit(node.Text), bytesOf("example"))
		}
		return c.rop("FileFromPath").Call(jen.Lit(node.Text))
	default:
		return jen.Lit(node.Text)
	}
}
