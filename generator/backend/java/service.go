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

// service is a group's class, or one of the superclasses that a huge one is spread over.
type service struct {
	Name, Super          string
	Last, UsesDeprecated bool
	Group                *model.Group
	Methods              []method
	share                []*model.Method
}

type method struct {
	Name, Request, Result, Doc, Notes string
	// Optional means that the request has no required field.
	Optional bool
	Wire     *model.Method
	// Twin is nil for a method with no paging.
	Twin *twin
}

type twin struct {
	Name, Result, Note string
	// Optional means that the request has no required field but the page or offset.
	Optional bool
}

func newTwin(u *unit, wire *model.Method) *twin {
	paging := wire.Paging
	if paging == nil {
		return nil
	}
	return &twin{
		Name: u.in.Names.All(wire), Result: u.runtimeClass("AutoPager") + "<" + u.typeName(paging.Item) + ">", Note: u.in.PagingNote(paging),
		Optional: !slices.ContainsFunc(wire.Request.Fields, func(field *model.Field) bool {
			return field.Required && (field != paging.Param || paging.Kind == model.ByCursor)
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
	for share := range slices.Chunk(group.Methods, methodsPerClass) {
		part := service{Group: group, Name: name + "_Part" + strconv.Itoa(len(parts)+1), Super: super, share: share}
		parts, super = append(parts, part), part.Name
	}
	parts[len(parts)-1].Name, parts[len(parts)-1].Last = name, true
	return parts
}

func newService(u *unit, s service) service {
	for _, wire := range s.share {
		notes := u.in.MethodNotes(wire)
		if wire.Download != "" {
			notes = append(notes, u.in.Docs.Say("Close the download when done."))
		}
		s.Methods = append(s.Methods, method{
			Name: u.in.Names.Method(wire), Request: u.className(wire.Request), Result: u.resultName(wire), Wire: wire,
			Doc: sdk.MethodDoc(wire), Notes: u.in.Docs.Sentences(notes...), Optional: !hasRequired(wire), Twin: newTwin(u, wire),
		})
	}
	s.UsesDeprecated = u.usesDeprecated
	return s
}

func hasRequired(method *model.Method) bool {
	return slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Required })
}
