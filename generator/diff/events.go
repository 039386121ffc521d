package diff

import (
	"reflect"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

func eventKey(event *model.Event) string   { return event.Type }
func eventLabel(event *model.Event) string { return "event " + event.Name }

// events pairs events by type, which is all that an installed SDK knows them by.
func (c *comparison) events() {
	match(c.before.API.Events, c.after.API.Events, eventKey,
		func(event *model.Event) {
			c.add(Major, "event-removed", eventLabel(event), "the event of type %q was removed", event.Type)
		},
		func(event *model.Event) {
			c.add(Minor, "event-added", eventLabel(event), "the event of type %q was added", event.Type)
		},
		c.event)
	if len(c.before.API.Events) == 0 || len(c.after.API.Events) == 0 {
		return
	}
	const where = "the notifications"
	after := profile.SenderSettings(c.after.API)
	for i, before := range profile.SenderSettings(c.before.API) {
		step := Major
		switch {
		case strings.HasPrefix(before.Key, "webhooks.style."):
			step = Patch // SDKs read every style.
		case before.Value == "" && (before.Key == "webhooks.fields.id" || before.Key == "webhooks.fields.time"):
			step = Minor // An installed SDK does without it.
		}
		c.changed(step, "sender-changed", where, "x-rop's "+before.Key, before.Value, after[i].Value)
	}
	for _, name := range []func(*names.Table) string{
		func(t *names.Table) string { return t.Webhooks().Receiver },
		func(t *names.Table) string { return t.Webhooks().Constructor },
		func(t *names.Table) string { return t.Webhooks().Event },
		func(t *names.Table) string { return t.Webhooks().Unknown },
	} {
		c.compareNames(where, name, name)
	}
}

func (c *comparison) event(before, after *model.Event) {
	where := eventLabel(after)
	c.compareNames(where, func(t *names.Table) string { return t.Event(before) }, func(t *names.Table) string { return t.Event(after) })
	c.changed(Major, "verb-changed", where, "the HTTP verb", before.Verb, after.Verb)
	c.changed(Major, "ack-changed", where, "the acknowledgement", before.Ack.Body, after.Ack.Body)
	docChanged := before.Name != after.Name || before.Summary != after.Summary || before.Doc != after.Doc ||
		before.Format != after.Format || !reflect.DeepEqual(before.Example, after.Example)
	c.compareDocs(where, docChanged, before.Deprecated, after.Deprecated)
	c.compareTypes(where+", data", before.Data, after.Data, received)
}

// partnerEvents reports the events that a partner gains or loses while the platform keeps them.
func (c *comparison) partnerEvents(prefix string, before, after Partner) {
	has := func(api *model.API, event *model.Event) bool {
		return slices.ContainsFunc(api.Events, func(other *model.Event) bool { return other.Type == event.Type })
	}
	match(before.Events, after.Events, eventKey,
		func(event *model.Event) {
			if has(c.after.API, event) {
				c.add(Major, "event-removed", prefix+eventLabel(event), "the event was removed from its SDKs")
			}
		},
		func(event *model.Event) {
			if has(c.before.API, event) {
				c.add(Minor, "event-added", prefix+eventLabel(event), "the event was added to its SDKs")
			}
		},
		func(_, _ *model.Event) {})
}
