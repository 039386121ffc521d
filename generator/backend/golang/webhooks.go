package golang

import (
	"reflect"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

func (m module) webhooks(file *jen.File) {
	own := m.Names.Webhooks()
	comment(file.Group, m.Docs.Say("The types of the platform's events. It may also send others, whose data is free-form."))
	file.Const().DefsFunc(func(constants *jen.Group) {
		for _, event := range m.API.Events {
			data := m.Docs.Say("The data of %s is free-form.", m.Names.Event(event))
			if event.Data.Kind == model.Object {
				data = m.Docs.Say("The data of %s is a *[%s].", m.Names.Event(event), m.Names.Type(event.Data.Named))
			}
			comment(constants, m.Docs.Sentences(data, sdk.OneLine(event.Summary)), event.Doc,
				deprecation(event.Deprecated, m.Docs.Say("the platform may withdraw this event.")))
			constants.Id(m.Names.Event(event)).Op("=").Lit(event.Type)
		}
	})
	file.Line()
	comment(file.Group, m.Docs.Say("%s verifies and reads the platform's notifications. It needs no client and no network.", own.Receiver))
	file.Type().Id(own.Receiver).Op("=").Add(m.rop("Webhooks"))
	file.Line()
	comment(file.Group, m.Docs.Say("%s returns a receiver of notifications. Keys that the configuration lacks come from the environment.", own.Constructor))
	file.Func().Id(own.Constructor).Params(jen.Id("config").Add(m.rop("WebhookConfig"))).Params(jen.Op("*").Id(own.Receiver), jen.Error()).Block(
		jen.Id("rules").Op(":=").Add(m.literal(reflect.ValueOf(m.API.Sender))),
		jen.Id("kinds").Op(":=").Map(jen.String()).Add(m.rop("EventKind")).CustomFunc(onePerLine, func(kinds *jen.Group) {
			for _, event := range m.API.Events {
				kinds.Id(m.Names.Event(event)).Op(":").Values(m.eventKind(event)...)
			}
		}),
		jen.Return(m.rop("NewWebhooks").Id("(profile, rules, kinds, config)")))
}

func (m module) eventKind(event *model.Event) (set literalFields) {
	if event.Data.Kind == model.Object {
		set.add("Data", jen.New(m.typeOf(event.Data).code()))
	}
	if event.Ack.Body != "" {
		set.add("Ack", m.literal(reflect.ValueOf(event.Ack)))
	}
	return set
}
