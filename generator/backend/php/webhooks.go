package php

import (
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// webhooksView is the receiver of notifications.
type webhooksView struct {
	rop.WebhookRules
	Namespace, Output string
	Names             names.WebhookNames
	Profile           *profileView
	Events            []*eventView
	// WithOwnAck are the events whose acknowledgement is not the sender's.
	WithOwnAck []*eventView
	UsesRSA    bool
}

// eventView is the class of one event. Model is empty if its data is a generic value.
type eventView struct {
	Namespace, Name, Base, Type, Summary, Doc, Model string
	Deprecated                                       bool
	Ack                                              rop.Ack
}

// webhookFiles returns the receiver, and the classes of its events.
func webhookFiles(in *sdk.Input) (files []sdk.File) {
	add := func(class, page string, view any) {
		files = append(files, templated(in.Docs, "src/"+class+".php", page+".tmpl", func() any { return view }))
	}
	view := &webhooksView{
		WebhookRules: in.API.Sender, Namespace: in.Package.PHP.Namespace, Output: outputCases[in.API.Sender.Signature.Output],
		Names: in.Names.Webhooks(), Profile: newProfile(in.API, &in.API.Profile), UsesRSA: in.API.EventsUseRSA(),
	}
	for _, event := range in.API.Events {
		class := newEvent(in, event)
		view.Events = append(view.Events, class)
		if event.Ack.Body != "" {
			view.WithOwnAck = append(view.WithOwnAck, class)
		}
		add("Event/"+class.Name, "event", class)
	}
	add(view.Names.Receiver, "webhooks", view)
	add("Event/"+view.Names.Event, "event_base", view)
	add("Event/"+view.Names.Unknown, "event_unknown", view)
	return files
}

func newEvent(in *sdk.Input, event *model.Event) *eventView {
	view := &eventView{
		Namespace: in.Package.PHP.Namespace, Name: in.Names.Event(event), Base: in.Names.Webhooks().Event, Type: event.Type,
		Summary: escapeDoc(event.Summary), Doc: escapeDoc(event.Doc), Deprecated: event.Deprecated, Ack: event.Ack,
	}
	if event.Data.Kind == model.Object {
		view.Model = modelPrefix + in.Names.Type(event.Data.Named)
	}
	return view
}
