package java

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// methodsPerClass keeps a class, at up to 35 constants a method, under the JVM's 65,535.
const methodsPerClass = 1500

// servicePart is a group's service, or one of the superclasses that a huge one is spread over.
type servicePart struct {
	group       *model.Group
	name, super string
	isLast      bool
	methods     []*model.Method
}

func serviceParts(in *sdk.Input, group *model.Group) []servicePart {
	var parts []servicePart
	name, super := in.Names.Service(group.Name), ""
	for methods := range slices.Chunk(group.Methods, methodsPerClass) {
		part := servicePart{group: group, name: name + "_Part" + strconv.Itoa(len(parts)+1), super: super, methods: methods}
		parts, super = append(parts, part), part.name
	}
	parts[len(parts)-1].name, parts[len(parts)-1].isLast = name, true
	return parts
}

type service struct {
	*unit
	Name, Super, Doc string
	Final            bool
	Overloads        []overload
}

type overload struct {
	Doc, Signature, Body string
}

func newService(in *sdk.Input, part servicePart) *service {
	s := &service{
		unit: newUnit(in, "CallOptions", "CompletableFuture", "RopClient"),
		Name: part.name, Super: part.super, Final: part.isLast,
		Doc: javadoc("", false, groupDoc(part.group)),
	}
	for _, method := range part.methods {
		s.addOverloads(method)
	}
	return s
}

func groupDoc(group *model.Group) string {
	return docOr(group.Doc, "The methods of "+sdk.OneLine(group.Name)+".")
}

func (s *service) addOverloads(method *model.Method) {
	name, request, result := s.in.Names.Method(method), s.className(method.Request), s.resultName(method)
	notes := append([]string{"Calls " + sdk.OneLine(method.Name) + " " + sdk.OneLine(method.Version) + "."}, sdk.MethodNotes(method)...)
	if method.Download != "" {
		notes = append(notes, "Close the download when done.")
	}
	doc := javadoc("  ", method.Deprecated, sdk.MethodDoc(method), strings.Join(notes, " "))
	asyncDoc := javadoc("  ", method.Deprecated, "The async form of "+name+"(). Cancelling the future ends the call.")

	forms := [][2]string{
		{request + " request", "request, CallOptions.none()"},
		{request + " request, CallOptions options", "request, options"},
	}
	if !hasRequired(method) {
		empty := request + ".builder().build(), "
		forms = append([][2]string{{"", empty + "CallOptions.none()"}, {"CallOptions options", empty + "options"}}, forms...)
	}
	returns, call := result, "return client.call("
	if result == "Void" {
		returns, call = "void", "client.call("
	}
	add := func(doc, head, call string) {
		for _, form := range forms {
			s.Overloads = append(s.Overloads, overload{
				Doc:       doc,
				Signature: invocation("  ", "public "+head+"(", form[0]+") {"),
				Body:      invocation("    ", call, request+".WIRE_METHOD, "+form[1]+");"),
			})
		}
	}
	add(doc, returns+" "+name, call)
	add(asyncDoc, "CompletableFuture<"+result+"> "+name+"Async", "return client.callAsync(")
}

func hasRequired(method *model.Method) bool {
	return slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required })
}

// invocation breaks a line after its opening bracket if it is too long.
func invocation(indent, start, rest string) string {
	if len(indent)+len(start)+len(rest) <= lineWidth || rest[0] == ')' {
		return indent + start + rest
	}
	return indent + start + "\n    " + indent + rest
}
