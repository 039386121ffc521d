package php

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type serviceClass struct {
	class
	UsesModels bool
	Methods    []serviceMethod
}

// serviceMethod holds whole lines of code.
type serviceMethod struct {
	Doc, Signature, Describe, Invoke string
}

func newService(in *sdk.Input, group *model.Group) serviceClass {
	var doc docBlock
	doc.paragraph(group.Doc)
	data := serviceClass{
		class: class{Namespace: in.Package.PHP.Namespace, Name: in.Names.Service(group.Name), Doc: doc.String()},
	}
	for _, method := range group.Methods {
		data.Methods = append(data.Methods, newMethod(in, method))
		data.UsesModels = data.UsesModels || method.Result != nil && method.Result.Leaf().Named != nil ||
			slices.ContainsFunc(method.Request.Fields, func(f *model.Field) bool { return f.Type.Leaf().Named != nil })
	}
	return data
}

func newMethod(in *sdk.Input, method *model.Method) serviceMethod {
	spell := speller{in: in, models: modelPrefix}
	name := in.Names.Method(method)
	doc := docBlock{level: 1}
	doc.paragraph(sdk.MethodDoc(method))
	doc.paragraph("Calls " + method.Name + " " + method.Version + ". " + strings.Join(sdk.MethodNotes(method), " "))
	signature := call("public function "+name, parameters(in, method, &doc)...)

	returns, verb := "void", ""
	if method.Result != nil {
		returns, verb = spell.native(method.Result), "return "
		doc.tag("@return "+spell.documented(method.Result), method.ResultDoc)
	} else if method.Download != "" {
		returns, verb = `Rop\Download`, "return "
		doc.tag("@return "+returns, method.ResultDoc)
	}
	doc.tag(`@throws Rop\RopException`, "")
	if method.Deprecated {
		doc.tag("@deprecated", "")
	}
	signature.close += ": " + returns

	values := array()
	for _, parameter := range in.Names.Fields(method.Request) {
		values.items = append(values.items, atom("$"+parameter))
	}
	cached := "self::$methods[" + quote(name) + "]"
	return serviceMethod{
		Doc:       doc.String(),
		Signature: withOpeningBrace(signature.lines(1)),
		Describe:  methodDescriptor(spell, method).after(cached+" ??= ").lines(2) + ";",
		Invoke:    call(verb+"$this->gateway->invoke", atom(cached), values, atom("$options")).lines(2) + ";",
	}
}

// parameters puts $options between the required and the optional parameters. The optional ones are
// then passed by name, and a new one can't shift a caller's arguments.
func parameters(in *sdk.Input, method *model.Method, doc *docBlock) []expression {
	spell := speller{in: in, models: modelPrefix, anyTime: true}
	var declared []expression
	declare := func(required bool) {
		for i, name := range in.Names.Fields(method.Request) {
			field := method.Request.Fields[i]
			if field.Required != required {
				continue
			}
			// A required parameter takes null too, for a caller who has turned the checks off.
			code, documented := sensitivity(field.Type)+spell.parameter(field.Type, name), spell.documented(field.Type)
			if !required {
				code, documented = code+" = null", spell.documentedOrNull(field.Type)
			}
			text := fieldText(field)
			if field.Deprecated {
				text = "Deprecated. " + text
			}
			declared = append(declared, atom(code))
			doc.tag("@param "+documented+" $"+name, text)
		}
	}
	declare(true)
	declared = append(declared, atom(`?Rop\CallOptions $options = null`))
	declare(false)
	return declared
}

func withOpeningBrace(signature string) string {
	if strings.Contains(signature, "\n") {
		return signature + " {"
	}
	return signature + "\n" + indentation(1) + "{"
}

func methodDescriptor(spell speller, method *model.Method) expression {
	described := call(`new Rop\Method`, atom(quote(method.Name)), atom(quote(method.Version)))
	if len(method.Request.Fields) > 0 {
		fields := array()
		for _, field := range method.Request.Fields {
			fields.items = append(fields.items, spell.fieldDescriptor(field, true))
		}
		described.add("params", fields)
	}
	if method.Result != nil {
		described.add("result", spell.typeDescriptor(method.Result))
	}
	if method.Verb != "POST" {
		described.add("verb", atom(quote(method.Verb)))
	}
	described.flag("download", method.Download != "")
	described.flag("unsigned", method.Unsigned)
	described.flag("needsSession", method.NeedsSession)
	described.flag("idempotent", method.Idempotent)
	return described
}
