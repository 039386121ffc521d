package golang

import (
	"go/format"
	"net/http"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

func (w *writer) service(group *model.Group) {
	name := w.Names.Service(group.Name)
	w.startDeclaration(w.Docs.Say("%s holds the methods of Client.%s.", name, w.Names.Group(group.Name)), group.Doc)
	w.line("type ", name, " struct {")
	w.line("\tclient *", w.useRuntime("Client"))
	w.line("}")
}

func (w *writer) method(method *model.Method) {
	name := w.Names.Method(method)
	intro := w.Docs.Say("%s calls %s, version %s.", name, sdk.OneLine(method.Name), sdk.OneLine(method.Version))
	notes := w.MethodNotes(method)
	if method.Download != "" {
		notes = append(notes, w.Docs.Say("The caller must close the download."))
	}
	w.startDeclaration(intro, sdk.MethodDoc(method), w.Docs.Sentences(notes...), deprecation(method.Deprecated, w.Docs.Say("the platform may withdraw this method.")))
	signature, describe := w.signature(method, name), w.descriptor(method)
	switch {
	case method.Download != "":
		w.function(signature+" (*"+w.useRuntime("Download")+", error)", describe,
			"return s.client.Download(ctx, method, request, options...)")
	case method.Result == nil:
		w.function(signature+" error", describe,
			"return s.client.Call(ctx, method, request, nil, options...)")
	default:
		result := w.use(w.typeOf(method.Result))
		if method.Result.Kind == model.Object {
			result = "*" + result
		}
		w.function(signature+" ("+result+", error)", describe,
			"var result "+result,
			"err := s.client.Call(ctx, method, request, &result, options...)",
			"return result, err")
	}
}

// pagingMethod writes the method that yields every page's items. That returns a plain function, and not an
// iter.Seq2, since package iter is newer than the Go that an SDK needs.
func (w *writer) pagingMethod(method *model.Method) {
	name, paging := w.Names.All(method), method.Paging
	intro := w.Docs.Sentences(
		w.Docs.Say("%s yields the items of every page of %s, and calls for a page only when it is needed.", name, w.Names.Method(method)),
		w.Docs.Say("An error is the last thing yielded. From Go 1.23, range over it."))
	w.startDeclaration(intro, w.PagingNote(paging), deprecation(method.Deprecated, w.Docs.Say("the platform may withdraw this method.")))
	var set inlineFields
	set.text(names.Pascal.Join([]string{string(paging.Kind)}), paging.Param.Name)
	set.texts("Within", paging.Within.Names())
	set.number("FirstPage", paging.FirstPage)
	set.texts("Size", paging.Size.Names())
	set.number("DefaultSize", paging.DefaultSize)
	set.texts("Items", paging.Items.Names())
	set.texts("Next", paging.Next.Names())
	set.texts("Total", paging.Total.Names())
	set.texts("More", paging.More.Names())
	page, item := w.use(w.typeOf(method.Result)), w.use(w.typeOf(paging.Item))
	w.function(w.signature(method, name)+" func(yield func("+item+", error) bool)", w.descriptor(method),
		"paging := "+w.useRuntime("Paging")+set.String(),
		"return "+w.useRuntime("All")+"["+page+", "+item+"](ctx, s.client, method, paging, request, options...)")
}

// signature returns a method's receiver, name and parameters.
func (w *writer) signature(method *model.Method, name string) string {
	w.imports["context"] = true
	return "(s *" + w.Names.Service(method.Group) + ") " + name +
		"(ctx context.Context, request *" + w.Names.Type(method.Request) + ", options ..." + w.useRuntime("Option") + ")"
}

// descriptor returns the statement that declares the rop.Method, which tells the runtime how to call a method.
func (w *writer) descriptor(method *model.Method) string {
	var set inlineFields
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
		set.add("Profile", "&"+w.profileName(method.Profile))
	}
	if len(method.Routes) > 0 {
		set.add("Routes", routeMap(method))
	}
	return "method := " + w.useRuntime("Method") + set.String()
}

// routeMap leaves the layout to go/format, whose alignment of a map depends on the lengths of its keys.
func routeMap(method *model.Method) string {
	var entries strings.Builder
	for _, route := range method.Routes {
		entries.WriteString(strconv.Quote(route.From) + ": " + strconv.Quote(route.To) + ",\n")
	}
	code, err := format.Source([]byte("\tmap[string]string{\n" + entries.String() + "}"))
	if err != nil {
		panic(err) // Every part is a quoted string, so this is a bug here.
	}
	return strings.TrimSpace(string(code))
}

// inlineFields collects the fields of a struct literal that stays on one line, and leaves out those that are zero.
type inlineFields []string

func (s *inlineFields) String() string { return "{" + strings.Join(*s, ", ") + "}" }

func (s *inlineFields) add(name, value string) { *s = append(*s, name+": "+value) }

func (s *inlineFields) text(name, value string) {
	if value != "" {
		s.add(name, strconv.Quote(value))
	}
}

func (s *inlineFields) texts(name string, values []string) {
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = strconv.Quote(value)
	}
	if len(values) > 0 {
		s.add(name, "[]string{"+strings.Join(quoted, ", ")+"}")
	}
}

func (s *inlineFields) number(name string, value int) {
	if value != 0 {
		s.add(name, strconv.Itoa(value))
	}
}

func (s *inlineFields) flag(name string, value bool) {
	if value {
		s.add(name, "true")
	}
}
