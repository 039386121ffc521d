package golang

import (
	"net/http"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

func (m module) service(file *jen.File, group *model.Group) {
	name := m.Names.Service(group.Name)
	comment(file.Group, m.Docs.Say("%s holds the methods of Client.%s.", name, m.Names.Group(group.Name)), group.Doc)
	file.Type().Id(name).Struct(jen.Id("client").Op("*").Add(m.rop("Client")))
}

func (m module) method(file *jen.File, method *model.Method) {
	name := m.Names.Method(method)
	intro := m.Docs.Say("%s calls %s, version %s.", name, sdk.OneLine(method.Name), sdk.OneLine(method.Version))
	notes := m.MethodNotes(method)
	if method.Download != "" {
		notes = append(notes, m.Docs.Say("The caller must close the download."))
	}
	file.Line()
	comment(file.Group, intro, sdk.MethodDoc(method), m.Docs.Sentences(notes...), deprecation(method.Deprecated, m.Docs.Say("the platform may withdraw this method.")))
	signature := m.signature(file, method, name)
	describe := jen.Id("method :=").Add(m.descriptor(method))
	switch {
	case method.Download != "":
		signature.Params(jen.Op("*").Add(m.rop("Download")), jen.Error()).Block(describe,
			jen.Return(jen.Id("s.client.Download(ctx, method, request, options...)")))
	case method.Result == nil:
		signature.Error().Block(describe,
			jen.Return(jen.Id("s.client.Call(ctx, method, request, nil, options...)")))
	default:
		result := m.typeOf(method.Result)
		if method.Result.Kind == model.Object {
			result = result.within("*")
		}
		signature.Params(result.code(), jen.Error()).Block(describe,
			jen.Var().Id("result").Add(result.code()),
			jen.Id("err := s.client.Call(ctx, method, request, &result, options...)"),
			jen.Return(jen.Id("result, err")))
	}
}

// pagingMethod writes the method that yields every page's items. That returns a plain function, and not an
// iter.Seq2, since package iter is newer than the Go that an SDK needs.
func (m module) pagingMethod(file *jen.File, method *model.Method) {
	name, paging := m.Names.All(method), method.Paging
	file.Line()
	intro := m.Docs.Sentences(
		m.Docs.Say("%s yields the items of every page of %s, and calls for a page only when it is needed.", name, m.Names.Method(method)),
		m.Docs.Say("An error is the last thing yielded. From Go 1.23, range over it."))
	comment(file.Group, intro, m.PagingNote(paging), deprecation(method.Deprecated, m.Docs.Say("the platform may withdraw this method.")))
	var set literalFields
	set.text(names.Pascal.Join([]string{string(paging.Kind)}), paging.Param.Name)
	set.texts("Within", paging.Within.Names())
	set.number("FirstPage", paging.FirstPage)
	set.texts("Size", paging.Size.Names())
	set.number("DefaultSize", paging.DefaultSize)
	set.texts("Items", paging.Items.Names())
	set.texts("Next", paging.Next.Names())
	set.texts("Total", paging.Total.Names())
	set.texts("More", paging.More.Names())
	item := m.typeOf(paging.Item)
	m.signature(file, method, name).Func().Params(jen.Id("yield").Func().Params(item.code(), jen.Error()).Bool()).Block(
		jen.Id("method :=").Add(m.descriptor(method)),
		jen.Id("paging :=").Add(m.rop("Paging")).Values(set...),
		jen.Return(m.rop("All").Types(m.typeOf(method.Result).code(), item.code()).Id("(ctx, s.client, method, paging, request, options...)")))
}

func (m module) signature(file *jen.File, method *model.Method, name string) *jen.Statement {
	return file.Func().Params(jen.Id("s *"+m.Names.Service(method.Group))).Id(name).Params(
		jen.Id("ctx").Qual("context", "Context"),
		jen.Id("request *"+m.Names.Type(method.Request)),
		jen.Id("options ...").Add(m.rop("Option")),
	)
}

// descriptor returns the rop.Method that tells the runtime how to call a method.
func (m module) descriptor(method *model.Method) *jen.Statement {
	var set literalFields
	set.text("Name", method.Name)
	set.text("Version", method.Version)
	if method.Verb == http.MethodGet {
		set.text("Verb", method.Verb)
	}
	set.flag("Unsigned", method.Unsigned)
	set.flag("NeedsSession", method.NeedsSession)
	set.flag("Idempotent", method.Idempotent && method.Verb != http.MethodGet)
	if method.Result != nil {
		set.text("ResultDateFormat", method.Result.Leaf().DateFormat)
	}
	if method.Profile != nil {
		set.add("Profile", jen.Op("&").Id(m.profileName(method.Profile)))
	}
	if len(method.Routes) > 0 {
		set.add("Routes", jen.Map(jen.String()).String().CustomFunc(onePerLine, func(routes *jen.Group) {
			for _, route := range method.Routes {
				routes.Lit(route.From).Op(":").Lit(route.To)
			}
		}))
	}
	return m.rop("Method").Values(set...)
}

// literalFields collects the fields of a struct literal in order, and leaves out those that are zero.
type literalFields []jen.Code

func (s *literalFields) add(name string, value jen.Code) {
	*s = append(*s, jen.Id(name).Op(":").Add(value))
}

func (s *literalFields) text(name, value string) {
	if value != "" {
		s.add(name, jen.Lit(value))
	}
}

func (s *literalFields) texts(name string, values []string) {
	if len(values) > 0 {
		s.add(name, jen.Index().String().ValuesFunc(func(items *jen.Group) {
			for _, value := range values {
				items.Lit(value)
			}
		}))
	}
}

func (s *literalFields) number(name string, value int) {
	if value != 0 {
		s.add(name, jen.Lit(value))
	}
}

func (s *literalFields) flag(name string, value bool) {
	if value {
		s.add(name, jen.True())
	}
}

// onePerLine lays a composite literal out with an element on each line.
var onePerLine = jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}
