package reference

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	presets "github.com/ropgen/ropgen/internal/platform/profile"
)

// pageEvent is an event on the HTML page.
type pageEvent struct {
	Name string    `json:"name"`
	Doc  string    `json:"doc"`
	Data pageField `json:"data"`
}

func (p typeIndex) events() (events []pageEvent) {
	for _, event := range p.in.API.Events {
		doc := strings.TrimSpace(eventText(p.in, event) + "\n" + sdk.Clean(event.Doc))
		events = append(events, pageEvent{Name: sdk.OneLine(event.Type), Doc: doc, Data: p.use(event.Data)})
	}
	return events
}

// eventText is an event's summary and notes, as plain text.
func eventText(in *sdk.Input, event *model.Event) string {
	var notes []string
	if event.Deprecated {
		notes = append(notes, in.Docs.Say("Deprecated."))
	}
	if event.Ack.Body != "" {
		notes = append(notes, in.Docs.Say("Answer with %s", sdk.OneLine(event.Ack.Body)))
	}
	return strings.TrimSpace(sdk.OneLine(event.Summary) + " " + in.Docs.Sentences(notes...))
}

// senderFacts says how notifications are signed, for a partner with no SDK.
func senderFacts(api *model.API) (facts []fact) {
	settings := slices.DeleteFunc(presets.SenderSettings(api), func(setting presets.Setting) bool { return setting.Value == "" || setting.Value == "false" })
	for _, setting := range settings {
		facts = append(facts, fact{strings.TrimPrefix(setting.Key, "webhooks."), setting.Value})
	}
	return facts
}

func (d *document) events() {
	api := d.Input.API
	if len(api.Events) == 0 {
		return
	}
	d.block("## ", d.Say("Notifications"))
	d.block(d.Say("The platform sends these events to a URL of yours, and may send one more than once. The SDK's README has a handler."))
	d.table(d.Say("Event"), d.Say("On the wire"), d.Say("Data"), d.Say("Description"))
	for _, event := range api.Events {
		text := sdk.Markdown(sdk.OneLine(eventText(d.Input, event) + " " + event.Doc))
		d.row("`"+d.Input.Names.Event(event)+"`", sdk.MarkdownCode(event.Type), d.typeLink(event.Data), text)
	}
	d.table("x-rop.webhooks", d.Say("Value"))
	for _, setting := range senderFacts(api) {
		d.row(sdk.MarkdownCode(setting.Label), sdk.MarkdownCode(setting.Text))
	}
}
