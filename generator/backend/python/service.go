package python

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type serviceFile struct {
	Imports imports
	Group   group
	Methods []*method
}

// method is a method's two functions, and the constant that describes it to the runtime.
type method struct {
	Name, Constant, Doc string
	// WireName, Version and, for a deprecated method, Warning are literals.
	WireName, Version, Warning string
	// Options names the parameter for a call's options, and Rop the runtime in a decorator.
	Options, Rop string
	// Names, Parameters and Wire have an item for each parameter.
	Names, Parameters, Wire string
	// Result is the type as the class spells it, and ConstantResult as the module does.
	Result, ConstantResult string
	WireResult             *wireType
	// Profile is the index of the method's own profile, and Routes has the entries of a dict. Both may be empty.
	Profile, Routes string
	// Iterator yields the items of every page. Only it has Paging, and its Result is an item.
	Iterator *method
	Paging   *paging

	OneParameter, IsGet, Download, Unsigned, NeedsSession, Idempotent bool
}

func newServiceFile(in *sdk.Input, dicts dictNames, profiles []*rop.Profile, g *model.Group) serviceFile {
	file := serviceFile{Imports: imports{"rop": true, "CallOptions": true, "Unpack": true}, Group: newGroup(in, g)}
	members := make([]string, len(g.Methods))
	for i, m := range g.Methods {
		members[i] = in.Names.Method(m)
		if iterator := in.Names.All(m); iterator != "" {
			members = append(members, iterator)
		}
	}
	module, inClass := newScope(in, file.Imports, nil), newScope(in, file.Imports, members)
	inClass.dicts = dicts
	for _, m := range g.Methods {
		file.Methods = append(file.Methods, newMethod(module, inClass, profiles, m))
	}
	return file
}

func newMethod(module, inClass *scope, profiles []*rop.Profile, m *model.Method) *method {
	name, names := module.in.Names.Method(m), module.in.Names.Fields(m.Request)
	view := &method{
		Name: name, Constant: "_" + strings.ToUpper(name), Doc: methodDoc(module.in, m, names),
		WireName: quote(m.Name), Version: quote(m.Version), Options: "options",
		Names: layout.Several(names...), Parameters: inClass.parameters(m, nil), Wire: layout.Several(module.wireFields(m.Request)...),
		OneParameter: len(names) == 1, IsGet: m.Verb == "GET", Download: m.Download != "",
		Unsigned: m.Unsigned, NeedsSession: m.NeedsSession, Idempotent: m.Idempotent,
	}
	if slices.Contains(names, view.Options) {
		view.Options = "_options"
	}
	if m.Deprecated {
		view.Rop = inClass.module("rop")
		view.Warning = quote(fill("warning text", struct{ Title string }{sdk.OneLine(m.Name + " " + m.Version)}))
	}
	if view.Download {
		view.ConstantResult = module.use("Any")
		module.use("Download")
		module.use("AsyncDownload")
	} else if m.Result != nil {
		view.Result, view.ConstantResult = inClass.annotation(m.Result), module.annotation(m.Result)
		view.WireResult = module.wireType(m.Result)
	}
	if m.Profile != nil {
		module.use("PROFILES")
		view.Profile = strconv.Itoa(slices.Index(profiles, m.Profile))
	}
	routes := make([]string, len(m.Routes))
	for i, route := range m.Routes {
		routes[i] = quote(route.From) + ": " + quote(route.To)
	}
	view.Routes = layout.Several(routes...)
	if m.Paging != nil {
		view.Iterator = newIterator(inClass, m, *view)
	}
	return view
}

// isOptional reports whether a caller may leave a field out. A required one that may be null is then sent as null.
func isOptional(field *model.Field) bool { return !field.Required || field.Nullable }

// parameters spells a method's parameters. The one that is given as optional can be left out even if it is required.
func (s *scope) parameters(m *model.Method, optional *model.Field) string {
	names := s.in.Names.Fields(m.Request)
	return layout.Several(fillEach("parameter", m.Request.Fields, func(i int, field *model.Field) member {
		return member{
			Name: names[i], Type: s.paramAnnotation(field.Type), IsAny: field.Type.Kind == model.Any,
			Optional: isOptional(field) || field == optional,
		}
	})...)
}

func methodDoc(in *sdk.Input, m *model.Method, names []string) string {
	var text struct{ Introduction, Parameters, Result string }
	text.Introduction = wrap(2, fillText(in.Docs, "introduction text", struct{ Doc, Title, Notes string }{
		sdk.MethodDoc(m), m.Name + " " + m.Version, in.Docs.Sentences(in.MethodNotes(m)...),
	}))
	text.Parameters = strings.Join(fillEach("parameter text", m.Request.Fields, func(i int, field *model.Field) member {
		return member{Name: names[i], Doc: hanging(4, style.Indent+style.Indent, fieldText(in, field, false))}
	}), "")
	if m.Result != nil || m.Download != "" {
		text.Result = hanging(3, style.Indent, sdk.OneLine(m.ResultDoc))
	}
	return escapeDoc(2, fill("method text", text))
}
