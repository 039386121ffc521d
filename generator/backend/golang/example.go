package golang

import (
	"encoding/base64"
	"strings"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// qualifier is what the examples call the SDK's package.
func (m module) qualifier() string {
	if callerNames[m.Package.Go.Package] || jen.IsReservedWord(m.Package.Go.Package) {
		return m.Package.Go.Package + "sdk"
	}
	return m.Package.Go.Package
}

func (m module) callerFile() *jen.File {
	file := jen.NewFile("main")
	m.nameRuntime(file)
	if qualifier := m.qualifier(); qualifier == m.Package.Go.Package {
		file.ImportName(m.path, qualifier)
	} else {
		file.ImportAlias(m.path, qualifier)
	}
	return file
}

func (m module) snippet(method *model.Method) string {
	var out strings.Builder
	if err := (caller{module: m}).call(method, jen.Id("session")).RenderWithFile(&out, m.callerFile()); err != nil {
		panic(err) // Every part is a settled name or a literal, so this is a bug here.
	}
	return out.String()
}

func (m module) example() ([]byte, error) {
	method := sample.Showcase(m.API)
	file := m.callerFile()
	file.HeaderComment("// " + sdk.Notice)
	variables := "ROP_URL, ROP_APP_KEY and ROP_APP_SECRET"
	if method.NeedsSession {
		variables = "ROP_URL, ROP_APP_KEY, ROP_APP_SECRET and ROP_SESSION"
	}
	for _, line := range commentLines("This program calls " + sdk.OneLine(method.Name) + ". It reads " + variables + ".") {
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
		body.Add(caller{module: m, runnable: true}.call(method, jen.Qual("os", "Getenv").Call(jen.Lit("ROP_SESSION"))))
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

// caller writes calls with sample values.
type caller struct {
	module
	// runnable is for a whole program, which has declared err and can't count on a file being there.
	runnable bool
}

func (c caller) call(method *model.Method, session jen.Code) *jen.Statement {
	arguments := []jen.Code{jen.Id("ctx"), jen.Nil()}
	if members := sample.Arguments(method); len(members) > 0 {
		arguments[1] = jen.Op("&").Qual(c.path, c.Names.Type(method.Request)).Add(c.members(method.Request, members))
	}
	if method.NeedsSession {
		arguments = append(arguments, c.rop("WithSession").Call(session))
	}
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

func (c caller) members(owner *model.Named, members []sample.Member) *jen.Statement {
	var set settings
	for _, member := range members {
		value := c.value(member.Value, false)
		if isPointer(owner, member.Field) {
			value = c.pointerTo(member.Field.Type, value)
		}
		set.add(c.Names.Field(owner, member.Field), value)
	}
	return jen.Custom(onLines, set...)
}

func (c caller) pointerTo(t *model.Type, value *jen.Statement) *jen.Statement {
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

// value leaves out the type of a composite literal that is an item of another, as gofmt -s would.
func (c caller) value(value sample.Value, isItem bool) *jen.Statement {
	literal := jen.Null()
	if !isItem {
		literal = c.typeOf(value.Type).code()
	}
	switch value.Type.Kind {
	case model.Object:
		return literal.Add(c.members(value.Type.Named, value.Members))
	case model.List, model.Map:
		items := make([]jen.Code, len(value.Items))
		for i, item := range value.Items {
			if items[i] = c.value(item, true); value.Type.Kind == model.Map {
				items[i] = jen.Lit(value.Keys[i]).Op(":").Add(items[i])
			}
		}
		return literal.Values(items...)
	case model.Date:
		day, _ := time.Parse(time.DateOnly, value.Text)
		var set settings
		set.add("Year", jen.Lit(day.Year()))
		set.add("Month", jen.Lit(int(day.Month())))
		set.add("Day", jen.Lit(day.Day()))
		return literal.Values(set...)
	default:
		return c.scalar(value)
	}
}

func (c caller) scalar(value sample.Value) *jen.Statement {
	bytesOf := func(text string) *jen.Statement { return jen.Index().Byte().Call(jen.Lit(text)) }
	switch value.Type.Kind {
	case model.Bool, model.Int32, model.Int64, model.Double:
		return jen.Id(value.Text)
	case model.Enum:
		return jen.Qual(c.path, c.Names.Value(value.Enum))
	case model.DateTime:
		t, _ := time.Parse(time.RFC3339, value.Text)
		t = t.UTC()
		return jen.Qual("time", "Date").Call(jen.Lit(t.Year()), jen.Lit(int(t.Month())), jen.Lit(t.Day()),
			jen.Lit(t.Hour()), jen.Lit(t.Minute()), jen.Lit(t.Second()), jen.Lit(0), jen.Qual("time", "UTC"))
	case model.Bytes:
		content, _ := base64.StdEncoding.DecodeString(value.Text)
		return bytesOf(string(content))
	case model.File:
		if c.runnable {
			return c.rop("FileFromBytes").Call(jen.Lit(value.Text), bytesOf("example"))
		}
		return c.rop("FileFromPath").Call(jen.Lit(value.Text))
	default:
		return jen.Lit(value.Text)
	}
}
