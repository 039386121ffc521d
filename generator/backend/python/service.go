package python

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceFile struct {
	Imports      imports
	Descriptions []string
	Classes      []class
}

func groupDoc(depth int, group *model.Group) string {
	return docstring(depth, cmp.Or(sdk.Clean(group.Doc), "The "+group.Name+" methods."))
}

func newServiceFile(in *sdk.Input, group *model.Group) serviceFile {
	file := serviceFile{Imports: imports{"rop": true, "CallOptions": true, "Unpack": true}}
	members := make([]string, len(group.Methods))
	for i, method := range group.Methods {
		members[i] = in.Names.Method(method)
	}
	module, inClass := newScope(in, file.Imports, nil), newScope(in, file.Imports, members)
	name, doc := in.Names.Service(group.Name), groupDoc(1, group)
	blocking := class{Head: "class " + name + "(rop.Service):", Doc: doc}
	async := class{Head: "class Async" + name + "(rop.AsyncService):", Doc: doc}
	for _, method := range group.Methods {
		file.Descriptions = append(file.Descriptions, module.describe(method))
		f := inClass.newFunction(method)
		blocking.Blocks = append(blocking.Blocks, f.code(inClass, false))
		async.Blocks = append(async.Blocks, f.code(inClass, true))
	}
	file.Classes = []class{blocking, async}
	return file
}

func (s *scope) constant(method *model.Method) string {
	return "_" + strings.ToUpper(s.in.Names.Method(method))
}

// describe returns the constant that tells the runtime all about a method.
func (s *scope) describe(method *model.Method) string {
	e := call("rop.Method", atom(quote(method.Name)), atom(quote(method.Version)))
	e.text("verb", method.Verb, "POST")
	if params := list(s.wireFields(method.Request)...); len(params.items) > 0 {
		params.tall = len(params.items) > 1
		e.items = append(e.items, params.after("params="))
	}
	result := "None"
	if method.Download != "" {
		result = s.use("Any")
	} else if method.Result != nil {
		result = s.annotation(method.Result)
		e.items = append(e.items, s.wireType(method.Result).after("result="))
	}
	e.flag("download", method.Download != "")
	if method.Unsigned {
		e.keyword("signed", "False")
	}
	e.flag("needs_session", method.NeedsSession)
	e.flag("idempotent", method.Idempotent && method.Verb != "GET")
	declaration := s.constant(method) + ": rop.Method[" + result + "]"
	if len(declaration)+len(" = ")+len(e.open) > lineLength {
		if len(declaration) > lineLength {
			declaration = s.constant(method) + ": rop.Method[\n" + indent(1) + result + "\n]"
		}
		return declaration + "\n" + e.after(s.constant(method)+" = ").lines(0)
	}
	return e.after(declaration + " = ").lines(0)
}

// function is what the sync and async forms of a method share.
type function struct {
	method            *model.Method
	params, arguments []expr
	doc               string
}

func (s *scope) newFunction(method *model.Method) function {
	names := s.in.Names.Fields(method.Request)
	f := function{method: method, params: []expr{atom("self")}, doc: methodDoc(method, names)}
	if len(names) > 0 {
		f.params = append(f.params, atom("*"))
	}
	values := list()
	for i, field := range method.Request.Fields {
		param := names[i] + ": " + s.paramAnnotation(field.Type)
		if !field.Required && field.Type.Kind == model.Any {
			param += " = None"
		} else if !field.Required {
			param += " | None = None"
		}
		f.params = append(f.params, atom(param))
		values.items = append(values.items, atom(names[i]))
	}
	options := "options"
	if slices.Contains(names, options) {
		options = "_options"
	}
	f.params = append(f.params, atom("**"+options+": Unpack[CallOptions]"))
	f.arguments = []expr{atom(s.constant(method)), values, atom(options)}
	return f
}

func (f function) code(s *scope, isAsync bool) string {
	def, await, download := "def ", "", "Download"
	if isAsync {
		def, await, download = "async def ", "await ", "AsyncDownload"
	}
	result, invoke := "None", await+"self._call"
	if f.method.Download != "" {
		result, invoke = s.use(download), "return "+await+"self._download"
	} else if f.method.Result != nil {
		result, invoke = s.annotation(f.method.Result), "return "+invoke
	}
	signature := expr{open: def + s.in.Names.Method(f.method) + "(", items: f.params, close: ") -> " + result + ":"}
	code := signature.lines(1) + "\n" + f.doc + "\n" + call(invoke, f.arguments...).lines(2)
	if f.method.Deprecated {
		warning := quote(sdk.OneLine(f.method.Name+" "+f.method.Version) + " is deprecated")
		code = call("@"+s.from("rop", "deprecated"), atom(warning)).lines(1) + "\n" + code
	}
	return code
}

func methodDoc(method *model.Method, names []string) string {
	notes := append([]string{"Calls " + method.Name + " " + method.Version + "."}, sdk.MethodNotes(method)...)
	lines := wrap(2, sdk.MethodDoc(method), strings.Join(notes, " "))
	var params []string
	for i, field := range method.Request.Fields {
		for j, line := range wrap(4, fieldDoc(field, "")) {
			if j == 0 {
				params = append(params, indent(1)+names[i]+": "+line)
			} else if line != "" {
				params = append(params, indent(2)+line)
			}
		}
	}
	if len(params) > 0 {
		lines = append(append(lines, "", "Args:"), params...)
	}
	if result := wrap(3, sdk.OneLine(method.ResultDoc)); len(result) > 0 && (method.Result != nil || method.Download != "") {
		lines = append(lines, "", "Returns:")
		for _, line := range result {
			lines = append(lines, indent(1)+line)
		}
	}
	return docstringOf(2, lines)
}
