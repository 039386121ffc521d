package names

import (
	"cmp"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
)

// WebhookNames holds what an SDK with events declares beside their data. All but File are in the scope of types.
type WebhookNames struct {
	// Receiver is the class that parses notifications, and Constructor the function that makes one, where a language needs that.
	Receiver, Constructor string
	// Event is any event, and Unknown one whose type the spec lacks.
	Event, Unknown string
	// File is in the scope of the groups' files, and has no extension.
	File string
}

// Webhooks returns empty names for an API with no events.
func (t *Table) Webhooks() WebhookNames { return t.webhooks }

// Event returns the name of an event's class or constant, which is in the scope of types.
func (t *Table) Event(event *model.Event) string { return t.events[event] }

// settleEvents names the events and the types that only they use. It runs after everything else is named, so that
// adding an event changes no existing name.
func (t *Table) settleEvents(api *model.API, typeScope, fileScope *scope) {
	own := func(style *Style, text string, name *string) claim {
		return claim{style: style, stem: style.spell(Words(text)), source: text, at: api.Events[0].At, assign: func(assigned string) { *name = assigned }}
	}
	style, w := &t.rules.Type, &t.webhooks
	fileScope.settle([]claim{own(&t.rules.File, "webhooks", &w.File)})
	// Nobody can rename these, so a clash is not worth a warning.
	(&scope{owners: typeScope.owners, clashes: new([]Clash)}).settle([]claim{
		own(style, "Webhooks", &w.Receiver), own(style, "NewWebhooks", &w.Constructor),
		own(style, "WebhookEvent", &w.Event), own(style, "UnknownEvent", &w.Unknown),
	})
	t.settleDeclarations(slices.DeleteFunc(slices.Clone(api.Types), func(named *model.Named) bool {
		_, isObjectSettled := t.fields[named]
		return isObjectSettled || named.Kind == model.Enum && t.values[named.Values[0]] != ""
	}), api.Profile.Version, typeScope)

	t.events = make(map[*model.Event]string, len(api.Events))
	claims := make([]claim, len(api.Events))
	for i, event := range api.Events {
		words := wordsOrSymbols(cmp.Or(event.Rename, event.Name))
		claims[i] = claim{
			style: style, stem: style.spell(append(words, "event")), source: "the event " + event.Name, renamed: event.Rename != "", at: event.At,
			assign: func(name string) { t.events[event] = name },
		}
	}
	typeScope.settle(claims)
}
