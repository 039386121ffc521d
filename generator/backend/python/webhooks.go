package python

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// webhooksFile has the events and their receiver. These stand at the top of the package, apart from the spec's types,
// so Webhooks, WebhookEvent and UnknownEvent never have to give way.
type webhooksFile struct {
	Imports imports
	Sender  rop.WebhookRules
	RSA     bool
	Events  []event
	// Union has the members of WebhookEvent.
	Union []string
}

type event struct {
	// Type is a literal, and Data an annotation.
	Class, Doc, Type, Data string
	// Wire is nil for free-form data.
	Wire *wireType
	Ack  rop.Ack
}

func newWebhooksFile(in *sdk.Input) webhooksFile {
	file := webhooksFile{Imports: imports{}, Sender: in.API.Sender, RSA: in.API.EventsUseRSA(), Union: append(eventClasses(in), "UnknownEvent")}
	s := newScope(in, file.Imports, nil)
	file.Imports["Ack"] = file.Sender.Ack.Body != ""
	for _, e := range in.API.Events {
		text := strings.TrimSpace(sdk.OneLine(e.Summary) + "\n\n" + sdk.Clean(e.Doc))
		view := event{
			Class: in.Names.Event(e), Type: quote(e.Type), Data: s.annotation(e.Data), Ack: e.Ack,
			Doc: doc(1, fillText(in.Docs, "class text", &docParts{Doc: text, Deprecated: e.Deprecated})),
		}
		if e.Data.Kind == model.Object {
			view.Wire = s.wireType(e.Data)
		}
		if e.Ack.Body != "" {
			s.use("Ack")
		}
		file.Events = append(file.Events, view)
	}
	return file
}

func eventClasses(in *sdk.Input) []string {
	classes := make([]string, len(in.API.Events))
	for i, e := range in.API.Events {
		classes[i] = in.Names.Event(e)
	}
	return classes
}
