package golang

import (
	"reflect"
	"slices"
	"strconv"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func (m module) packageDoc(file *jen.File) {
	intro := m.Docs.Say("Package %s is the Go SDK of %s. Start with [NewClient].", m.Package.Go.Package, sdk.OneLine(m.API.Title))
	for _, line := range commentLines(intro, m.API.Description) {
		file.PackageComment(line)
	}
}

func (m module) client(file *jen.File) {
	comment(file.Group, m.Docs.Say("Client calls the gateway. It is safe to share between goroutines, and reuses its connections."))
	file.Type().Id("Client").StructFunc(func(fields *jen.Group) {
		for _, group := range m.API.Groups {
			fields.Id(m.Names.Group(group.Name)).Op("*").Id(m.Names.Service(group.Name))
		}
		fields.Line().Id("raw").Op("*").Add(m.rop("Client"))
	})
	file.Line()
	m.constructor(file)
	file.Line()
	comment(file.Group, m.Docs.Say("Raw returns the client underneath, which can call a method that this SDK lacks."))
	file.Func().Params(jen.Id("c").Op("*").Id("Client")).Id("Raw").Params().Op("*").Add(m.rop("Client")).Block(
		jen.Return(jen.Id("c").Dot("raw")))
	file.Line()
	m.profile(file)
}

func (m module) constructor(file *jen.File) {
	doc := m.Docs.Say("NewClient returns a client. The app key, secret and URL default to ROP_APP_KEY, ROP_APP_SECRET and ROP_URL.")
	if m.API.ServerURL != "" {
		doc = m.Docs.Say("NewClient returns a client. The app key, secret and URL default to ROP_APP_KEY, ROP_APP_SECRET and ROP_URL, and the URL then to the platform's own.")
	}
	comment(file.Group, doc)
	var services literalFields
	for _, group := range m.API.Groups {
		services.add(m.Names.Group(group.Name), jen.Op("&").Id(m.Names.Service(group.Name)).Values(jen.Id("raw")))
	}
	services.add("raw", jen.Id("raw"))
	options := jen.Id("options").Op("...")
	file.Func().Id("NewClient").Params(options.Clone().Add(m.rop("Option"))).Params(jen.Op("*").Id("Client"), jen.Error()).
		BlockFunc(func(body *jen.Group) {
			defaults := []jen.Code{m.rop("WithPackage").Call(jen.Lit(m.path), jen.Lit(m.Package.Version))}
			if m.API.ServerURL != "" {
				defaults = append(defaults, m.rop("WithDefaultURL").Call(jen.Lit(m.API.ServerURL)))
			}
			if m.API.ReplySign != "" {
				defaults = append(defaults, m.rop("WithSignedReplies").Call(jen.Lit(m.API.ReplySign), jen.Lit(m.API.NeedsPlatformKey)))
			}
			if m.keepsFirstRelease() && m.Package.Go.ImportRuntime {
				defaults = append(defaults, m.rop("WithOneObserver").Call())
			}
			body.Id("options").Op("=").Append(jen.Index().Add(m.rop("Option")).Custom(onePerLine, defaults...), options)
			body.List(jen.Id("raw"), jen.Err()).Op(":=").Add(m.rop("NewClient")).Call(jen.Id("profile"), options)
			body.If(jen.Err().Op("!=").Nil()).Block(jen.Return(jen.Nil(), jen.Err()))
			body.Return(jen.Op("&").Id("Client").Custom(onePerLine, services...), jen.Nil())
		})
}

func (m module) profile(file *jen.File) {
	declare := func(name string, profile rop.Profile) {
		if m.API.Unsigned {
			profile.Params.Sign = "" // This leaves raw calls unsigned too.
		}
		file.Var().Id(name).Op("=").Add(m.literal(reflect.ValueOf(profile)))
	}
	declare("profile", m.API.Profile)
	for _, own := range m.API.MethodProfiles() {
		file.Line()
		comment(file.Group, m.Docs.Say("%s is for the methods whose settings differ from the gateway's.", m.profileName(own)))
		declare(m.profileName(own), *own)
	}
}

func (m module) profileName(own *rop.Profile) string {
	return "methodProfile" + strconv.Itoa(slices.Index(m.API.MethodProfiles(), own)+1)
}

// literal writes one of the runtime's structs, without the fields that are zero.
func (m module) literal(value reflect.Value) *jen.Statement {
	var set literalFields
	for field, member := range value.Fields() {
		switch {
		case member.IsZero():
		case member.Kind() == reflect.Struct:
			set.add(field.Name, m.literal(member))
		case member.Kind() == reflect.String:
			set.add(field.Name, jen.Lit(member.String()))
		case member.Kind() == reflect.Bool:
			set.add(field.Name, jen.True())
		default:
			set.add(field.Name, duration(member.Interface().(time.Duration)))
		}
	}
	return m.rop(value.Type().Name()).Custom(onePerLine, set...)
}

func duration(offset time.Duration) jen.Code {
	if offset%time.Hour == 0 {
		return jen.Lit(int(offset.Hours())).Op("*").Qual("time", "Hour")
	}
	return jen.Lit(int(offset.Minutes())).Op("*").Qual("time", "Minute")
}

// literalFields collects the fields of a struct literal in order.
type literalFields []jen.Code

func (s *literalFields) add(name string, value jen.Code) {
	*s = append(*s, jen.Id(name).Op(":").Add(value))
}

// onePerLine lays a composite literal out with an element on each line.
var onePerLine = jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}
