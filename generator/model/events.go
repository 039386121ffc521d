package model

import (
	"cmp"
	"slices"

	"github.com/ropgen/ropgen/generator/diag"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Event is one kind of notification that the platform sends to partners.
type Event struct {
	// Name is its key under webhooks, and Type is what a notification calls it.
	Name, Type string
	Rename     string
	// Group is the first tag or, lacking one, the first segment of the name. Only patterns use it.
	Group      string
	Tags       []string
	Summary    string
	Doc        string
	Deprecated bool
	// Verb is GET or POST.
	Verb string
	// Data is an Object or Any.
	Data    *Type
	Example any
	// Format is how the spec says that the data is written: json, xml or form. SDKs read all three.
	Format string
	// Ack is the example of the webhook's own response. It is empty if there is none, or if the sender has an Ack for all events.
	Ack rop.Ack
	At  diag.Locator
}

// SenderStyle is how a platform writes a JSON notification, where SDKs read either way. Only a sender needs it.
type SenderStyle struct {
	// List puts even one event in a list, DataAsText puts its data in a string, and NumericType leaves the quotes off its type.
	List, DataAsText, NumericType bool
}

// AsMethod returns a method whose parameters are the event's data, for what takes values or patterns as a call does.
func (e *Event) AsMethod() *Method {
	method := &Method{Name: e.Name, Group: e.Group, Tags: e.Tags, Summary: e.Summary, Verb: e.Verb, At: e.At}
	method.Request = cmp.Or(e.Data.Named, &Named{Kind: Object})
	return method
}

// Matches reports whether a test for methods holds for the event, under its name or its type.
func (e *Event) Matches(test func(*Method) bool) bool {
	byType := e.AsMethod()
	byType.Name = e.Type
	return test(e.AsMethod()) || test(byType)
}

// UsedTypes returns every object and enum that the methods and the events use, sorted by ID.
func (api *API) UsedTypes() []*Named {
	users := slices.Clip(api.Methods)
	for _, event := range api.Events {
		users = append(users, &Method{Result: event.Data})
	}
	return Reachable(users)
}

// EventsUseRSA reports whether the API has events, and they are signed with RSA.
func (api *API) EventsUseRSA() bool { return len(api.Events) > 0 && api.Sender.Digest == rop.RSASHA256 }

// UsesRSA reports whether an SDK needs code for RSA, to sign its calls or to verify its notifications.
func (api *API) UsesRSA() bool { return api.Profile.Digest == rop.RSASHA256 || api.EventsUseRSA() }
