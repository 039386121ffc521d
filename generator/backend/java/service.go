package java

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// methodsPerClass keeps a class, at up to 35 constants a method and a few more for its paging, under the JVM's 65,535.
const methodsPerClass = 1500

// service is a group's class, or one of the superclasses that a huge one is split into.
type service struct {
	Name, Super          string
	Last, UsesDeprecated bool
	Group                *model.Group
	Methods              []method
	wireMethods          []*model.Method
}

type method struct {
	Name, Request, Result, Doc, Notes string
	// Optional means that the request has no required field.
	Optional bool
	Wire     *model.Method
	// Pager is nil for a method with no paging.
	Pager *pager
}

// pager is the method that returns the items of every page.
type pager struct {
	Name, Result, Note string
	// Paging is how the service spells the runtime's WirePaging.
	Paging string
	// Optional means that the request has no required field but the page or offset.
	Optional bool
}

func newPager(u *unit, wire *model.Method) *pager {
	paging := wire.Paging
	if paging == nil {
		return nil
	}
	return &pager{
		Name: u.in.Names.All(wire), Result: u.runtimeClass("AutoPager") + "<" + u.typeName(paging.Item) + ">", Note: u.in.PagingNote(paging),
		Paging: u.runtimeClass("WirePaging"),
		Optional: !slices.ContainsFunc(wire.Request.Fields, func(field *model.Field) bool {
			return field.Required && !field.Nullable && (field != paging.Param || paging.Kind == model.ByCursor)
		}),
	}
}

func pathArguments(path model.Path) string {
	names := path.Names()
	for i, name := range names {
		names[i] = quote(name)
	}
	return strings.Join(names, ", ")
}

func serviceParts(in *sdk.Input, group *model.Group) []service {
	var parts []service
	name, super := in.Names.Service(group.Name), ""
	for wireMethods := range slices.Chunk(group.Methods, methodsPerClass) {
		part := service{Group: group, Name: name + "_Part" + strconv.Itoa(len(parts)+1), Super: super, wireMethods: wireMethods}
		parts, super = append(parts, part), part.Name
	}
	parts[len(parts)-1].Name, parts[len(parts)-1].Last = name, true
	return parts
}

func newService(u *unit, s service) service {
	for _, wire := range s.wireMethods {
		notes := u.in.MethodNotes(wire)
		if wire.Download != "" {
			notes = append(notes, u.in.Docs.Say("Close the download when done."))
		}
		s.Methods = append(s.Methods, method{
			Name: u.in.Names.Method(wire), Request: u.className(wire.Request), Result: u.resultName(wire), Wire: wire,
			Doc: sdk.MethodDoc(wire), Notes: u.in.Docs.Sentences(notes...), Optional: !hasRequired(wire), Pager: newPager(u, wire),
		})
	}
	s.UsesDeprecated = u.usesDeprecated
	return s
}

func hasRequired(method *model.Method) bool {
	return slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required && !field.Nullable })
}
