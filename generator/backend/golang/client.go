package golang

import (
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/sdk"
)

func (m module) packageDoc(file *jen.File) {
	intro := "Package " + m.Package.Go.Package + " is the Go SDK of " + sdk.OneLine(m.API.Title) + ". Start with [NewClient]."
	for _, line := range commentLines(intro, m.API.Description) {
		file.PackageComment(line)
	}
}

func (m module) client(file *jen.File) {
	comment(file.Group, "Client calls the gateway. It is safe to share between goroutines, and reuses its connections.")
	file.Type().Id("Client").StructFunc(func(fields *jen.Group) {
		for _, group := range m.API.Groups {
			fields.Id(m.Names.Group(group.Name)).Op("*").Id(m.Names.Service(group.Name))
		}
		fields.Line().Id("raw").Op("*").Add(m.rop("Client"))
	})
	file.Line()
	m.constructor(file)
	file.Line()
	comment(file.Group, "Raw returns the client underneath, which can call a method that this SDK lacks.")
	file.Func().Params(jen.Id("c").Op("*").Id("Client")).Id("Raw").Params().Op("*").Add(m.rop("Client")).Block(
		jen.Return(jen.Id("c").Dot("raw")))
	file.Line()
	m.profile(file)
}

func (m module) constructor(file *jen.File) {
	doc := "NewClient returns a client. The app key, secret and URL default to ROP_APP_KEY, ROP_APP_SECRET and ROP_URL"
	if m.API.ServerURL != "" {
		doc += ", and the URL then to the platform's own"
	}
	comment(file.Group, doc+".")
	var services settings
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
			body.Id("options").Op("=").Append(jen.Index().Add(m.rop("Option")).Custom(onLines, defaults...), options)
			body.List(jen.Id("raw"), jen.Err()).Op(":=").Add(m.rop("NewClient")).Call(jen.Id("profile"), options)
			body.If(jen.Err().Op("!=").Nil()).Block(jen.Return(jen.Nil(), jen.Err()))
			body.Return(jen.Op("&").Id("Client").Custom(onLines, services...), jen.Nil())
		})
}

func (m module) profile(file *jen.File) {
	profile := m.API.Profile
	if m.API.Unsigned {
		profile.Params.Sign = "" // This leaves raw calls unsigned too.
	}
	var params, set settings
	params.text("AppKey", profile.Params.AppKey)
	params.text("Method", profile.Params.Method)
	params.text("Version", profile.Params.Version)
	params.text("Format", profile.Params.Format)
	params.text("Locale", profile.Params.Locale)
	params.text("Session", profile.Params.Session)
	params.text("Sign", profile.Params.Sign)
	params.text("Timestamp", profile.Params.Timestamp)
	params.text("SignMethod", profile.Params.SignMethod)

	set.add("Params", m.rop("SystemParams").Custom(onLines, params...))
	set.text("Version", profile.Version)
	set.text("Format", string(profile.Format))
	set.text("Locale", profile.Locale)
	set.text("Digest", string(profile.Digest))
	set.text("SignMethod", profile.SignMethod)
	set.text("Timestamp", profile.Timestamp)
	set.text("DateFormat", profile.DateFormat)
	set.add("UTCOffset", duration(profile.UTCOffset))
	set.text("TimeZone", profile.TimeZone)
	set.text("ZoneChanges", profile.ZoneChanges)
	set.flag("SystemInQuery", profile.SystemInQuery)
	set.flag("OmitBlank", profile.OmitBlank)
	set.flag("NestedAsJSON", profile.NestedAsJSON)
	set.flag("MultipartFiles", profile.MultipartFiles)
	set.flag("Enveloped", profile.Enveloped)
	file.Var().Id("profile").Op("=").Add(m.rop("Profile")).Custom(onLines, set...)
}

func duration(offset time.Duration) jen.Code {
	if offset%time.Hour == 0 {
		return jen.Lit(int(offset.Hours())).Op("*").Qual("time", "Hour")
	}
	return jen.Lit(int(offset.Minutes())).Op("*").Qual("time", "Minute")
}
