package python

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceFile struct {
	Imports imports
	Group   group
	Methods []method
}

// method is a method's two functions, and the constant that describes it to the runtime.
type method struct {
	Name, Constant, WireName, Version, Verb string
	// Title, Doc, Notes and ResultDoc are plain text.
	Title, Doc, Notes, ResultDoc string
	// Options names the parameter for a call's options, and Rop the runtime in a decorator.
	Options, Rop string
	Names        []string
	Parameters   []member
	// Result is the type as the class spells it, and ConstantResult as the module does.
	Result, ConstantResult string
	Wire                   []wireField
	WireResult             *wireType

	Returns, Download, Deprecated, Unsigned, NeedsSession, Idempotent bool
}

func newServiceFile(in *sdk.Input, g *model.Group) serviceFile {
	file := serviceFile{Imports: imports{"rop": true, "CallOptions": true, "Unpack": true}, Group: newGroup(in, g)}
	members := make([]string, len(g.Methods))
	for i, m := range g.Methods {
		members[i] = in.Names.Method(m)
	}
	module, inClass := newScope(in, file.Imports, nil), newScope(in, file.Imports, members)
	for _, m := range g.Methods {
		file.Methods = append(file.Methods, newMethod(module, inClass, m))
	}
	return file
}

func newMethod(module, inClass *scope, m *model.Method) method {
	name := module.in.Names.Method(m)
	view := method{
		Name: name, Constant: "_" + strings.ToUpper(name), WireName: m.Name, Version: m.Version, Verb: m.Verb,
		Title: m.Name + " " + m.Version, Doc: sdk.MethodDoc(m), Notes: strings.Join(sdk.MethodNotes(m), " "),
		ResultDoc: sdk.OneLine(m.ResultDoc), Options: "options",
		Names: module.in.Names.Fields(m.Request), Wire: module.wireFields(m.Request),
		Returns: m.Result != nil || m.Download != "", Download: m.Download != "",
		Deprecated: m.Deprecated, Unsigned: m.Unsigned, NeedsSession: m.NeedsSession, Idempotent: m.Idempotent,
	}
	for i, field := range m.Request.Fields {
		view.Parameters = append(view.Parameters, newMember(view.Names[i], inClass.paramAnnotation(field.Type), field))
	}
	if slices.Contains(view.Names, view.Options) {
		view.Options = "_options"
	}
	if m.Deprecated {
		view.Rop = inClass.module("rop")
	}
	if view.Download {
		view.ConstantResult = module.use("Any")
		module.use("Download")
		module.use("AsyncDownload")
	} else if m.Result != nil {
		view.Result, view.ConstantResult = inClass.annotation(m.Result), module.annotation(m.Result)
		view.WireResult = module.wireType(m.Result)
	}
	return view
}
