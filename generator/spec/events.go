package spec

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

const topicEventData = "events whose data is not read as the spec says"

// addEvents builds the events. It runs after the methods are built, so that it changes nothing about them. An
// unsupported event is a fault here, which tree.build turns into a warning.
func (b *builder) addEvents(api *model.API) {
	if len(b.doc.Webhooks) == 0 {
		return
	}
	if b.gateway.Sender.Sign == "" && openapi.IsTrue(openapi.Extension(b.doc.Extensions, openapi.IgnoreSign)) {
		b.diags.Faultf(b.doc.Webhooks[0].Node.KeyAt(), "no call is signed, so nothing says how a notification is; describe that under webhooks in x-rop")
	}
	api.Sender, api.SenderStyle = profile.SenderOf(b.gateway), b.gateway.SenderStyle
	filled := len(b.unfilled)
	for _, webhook := range b.doc.Webhooks {
		event := b.event(webhook, api)
		if at := slices.IndexFunc(api.Events, func(other *model.Event) bool { return other.Type == event.Type }); at >= 0 {
			b.diags.Warnf(event.At, topicWebhooks, "the webhook %q is left out of the SDKs, since %q has the same type; give it its own %s", event.Name, api.Events[at].Name, openapi.Event)
			continue
		}
		api.Events = append(api.Events, event)
	}
	for ; filled < len(b.unfilled); filled++ {
		b.fill(b.unfilled[filled])
	}
	for _, event := range api.Events {
		b.diags.Faults = append(b.diags.Faults, b.refusals[event]...)
		for _, named := range model.Reachable([]*model.Method{{Result: event.Data}}) {
			b.diags.Faults = append(b.diags.Faults, b.refusals[named]...)
		}
		b.warnOfMisreadData(event, api)
	}
	slices.SortFunc(api.Events, func(a, b *model.Event) int { return cmp.Compare(a.Name, b.Name) })
	if api.Sender.Type == "" {
		api.Sender.DefaultType = api.Events[0].Type
	}
	if api.Sender.Type == "" && len(api.Events) > 1 {
		b.diags.Faultf(api.Events[1].At, "nothing tells one event from another; give x-rop's webhooks a fields.type")
	}
}

func (b *builder) event(webhook openapi.Webhook, api *model.API) *model.Event {
	operation := webhook.Operation.Operation
	event := &model.Event{
		Name: webhook.Node.Key, Type: cmp.Or(openapi.Text(operation.Extensions, openapi.Event), webhook.Node.Key),
		Rename: openapi.Text(operation.Extensions, openapi.Rename), Tags: operation.Tags, Verb: webhook.Verb, Deprecated: operation.Deprecated,
		Summary: cmp.Or(operation.Summary, webhook.Item.Summary), Doc: cmp.Or(operation.Description, webhook.Item.Description),
		At: webhook.Node.KeyAt(),
	}
	event.Group, b.subject = groupOf(event), event
	b.reportFindings(b.doc.Findings(webhook.Item))
	b.reportFindings(b.doc.Findings(operation))
	if strings.TrimSpace(event.Name) == "" {
		b.refuse(event.At, "a webhook must have a name")
	}
	if event.Verb == http.MethodGet && !api.Sender.Query {
		b.refuse(event.At, "a get has only a query, which this platform doesn't sign; change it to post")
	}
	b.setEventData(event, webhook, api.Sender.Data == "")
	if api.Sender.Ack.Body == "" {
		b.setEventAck(event, operation)
	}
	return event
}

func groupOf(event *model.Event) string {
	if len(event.Tags) > 0 {
		return event.Tags[0]
	}
	first, _, _ := strings.Cut(event.Name, ".")
	return first
}

// setEventData takes the body's schema or, lacking one, the parameters. Headers are never data.
func (b *builder) setEventData(event *model.Event, webhook openapi.Webhook, isWholeBody bool) {
	at := site{base: "webhooks/" + openapi.EscapeSegment(event.Name), name: cmp.Or(event.Rename, event.Name) + "Data"}
	var schema *openapi3.SchemaRef
	var pairs openapi3.Parameters
	event.Data, event.Format = &model.Type{Kind: model.Any}, "json"
	for _, ref := range slices.Concat(webhook.Parameters, webhook.Item.Parameters) {
		switch in := ref.Value.In; {
		case in == openapi.InBody:
			schema = ref.Value.Schema
		case (in == openapi.InForm || in == openapi3.ParameterInQuery) && pairs.GetByInAndName(in, ref.Value.Name) == nil:
			pairs = append(pairs, ref)
		}
	}
	if body := webhook.RequestBody; body != nil {
		chosen := chooseMedia(body.Value.Content, "json", "x-www-form-urlencoded", "xml")
		if media := body.Value.Content[chosen]; media != nil {
			schema, event.Example, event.Format = media.Schema, media.Example, formatOf(chosen)
		}
		if event.Format == "" {
			b.refuse(b.at(body.Value), "a notification must be JSON, XML or a URL-encoded form, not %s", chosen)
		}
	}
	if schema == nil && len(pairs) > 0 {
		event.Data, event.Format = &model.Type{Kind: model.Object, Named: b.objectOfPairs(pairs, at, event)}, "form"
	}
	if schema == nil {
		return
	}
	flat := b.flatten(schema.Value)
	event.Example = firstOf(event.Example, flat.example())
	data := b.typeOf(flat, at)
	if data.Kind == model.List && isWholeBody {
		data, event.Example = data.Elem, nil // Each item of a list is an event.
	}
	if data.Kind == model.Object {
		event.Data = data
	} else if data.Leaf().Kind != model.Any {
		b.diags.Warnf(event.At, topicEventData, "the data of %q is free-form, since only an object gets a type; this is a %s", event.Name, data)
	}
}

func formatOf(mediaType string) string {
	switch mediaType = strings.ToLower(mediaType); {
	case strings.Contains(mediaType, "x-www-form-urlencoded"):
		return "form"
	case strings.Contains(mediaType, "xml"):
		return "xml"
	case strings.Contains(mediaType, "json"), mediaType == openapi.AnyMedia:
		return "json"
	default:
		return ""
	}
}

func (b *builder) objectOfPairs(pairs openapi3.Parameters, at site, event *model.Event) *model.Named {
	object := &model.Named{ID: at.id(), Kind: model.Object, Name: at.name, At: event.At}
	for _, ref := range pairs {
		if slices.ContainsFunc(object.Fields, func(field *model.Field) bool { return field.Name == ref.Value.Name }) {
			b.refuse(b.at(ref.Value), "the parameter %q is declared twice, and a repeated name is refused", ref.Value.Name)
		}
		flat := b.flatten(ref.Value.Schema.Value)
		field := b.field(&member{name: ref.Value.Name, at: b.at(ref.Value), required: ref.Value.Required, form: flat, all: flat, owner: object, parameter: ref})
		asBytes(field.Type)
		object.Fields = append(object.Fields, field)
	}
	return object
}

// warnOfMisreadData reports the schemas that would leave a partner with data that is empty or wrong, and no error.
func (b *builder) warnOfMisreadData(event *model.Event, api *model.API) {
	s := api.Sender
	if event.Format != "form" && event.Data.Named != nil && s.Data == "" && !strings.Contains(s.Signature.Text, "{body}") {
		b.diags.Warnf(event.At, topicEventData, "only pairs are signed, so the data of %q is read from those and never from a body of %s; write it as a form, or sign {body} under webhooks in x-rop",
			event.Name, strings.ToUpper(event.Format))
		event.Format = "form"
	}
	if event.Data.Named == nil {
		return
	}
	envelopeFields := 0
	for _, field := range event.Data.Named.Fields {
		if s.Data != "" && (field.Name == s.Data || field.Name == s.Type) {
			envelopeFields++
		}
		if t := field.Type; event.Format == "form" && s.Data == "" && t.Kind == model.List && (t.Elem.Kind == model.String || t.Elem.Kind == model.Any) {
			b.diags.Warnf(field.At, topicEventData, "in a form, %q is read as a list of one item, its whole text; make it a string", field.Name)
		}
	}
	if envelopeFields == 2 {
		b.diags.Warnf(event.At, topicEventData, "the schema of %q has both %s and %s, but should describe only what is inside %[2]s", event.Name, s.Data, s.Type)
	}
}
