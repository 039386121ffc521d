package spec

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/glob"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

const topicWebhooks = "webhooks that are left out"

// tree is a spec's file with its overlays applied.
type tree struct {
	root     *source.Node
	overlays []string
	options  *Options
	// reader has counted the files so far toward its limits.
	reader *source.Reader
	// usedPatterns holds the exclude patterns that match a webhook.
	usedPatterns []string
}

// build returns the API with the webhooks that can be carried. Any other is a warning, since SDKs are of use without it.
// A fault may lie in a schema or a file that methods share, so the way to blame a webhook is to build without it.
func (t *tree) build(diags *diag.List) *model.API {
	webhooks := t.webhooks(diags)
	api, found := t.buildWith(webhooks, true)
	if found.Failed() && len(webhooks) > 0 {
		api, found = t.buildWith(nil, true)
		if !found.Failed() {
			sound := slices.DeleteFunc(webhooks, func(entry *source.Node) bool { return !t.buildsAlone(entry, diags) })
			if fuller, more := t.buildWith(sound, true); more.Failed() {
				diags.Warnf(more.Faults[0].At, topicWebhooks, "all webhooks are left out of the SDKs: %s", more.Faults[0].Message)
			} else {
				api, found = fuller, more
			}
		}
	}
	diags.Faults, diags.Warnings = append(diags.Faults, found.Faults...), append(diags.Warnings, found.Warnings...)
	return api
}

// buildsAlone reports whether a webhook builds with no fault, and otherwise warns that it is left out.
func (t *tree) buildsAlone(webhook *source.Node, diags *diag.List) bool {
	_, found := t.buildWith([]*source.Node{webhook}, false)
	for _, fault := range found.Faults {
		diags.Warnf(fault.At, topicWebhooks, "the webhook %q is left out of the SDKs: %s", webhook.Key, fault.Message)
	}
	return !found.Failed()
}

func (t *tree) buildWith(webhooks []*source.Node, withMethods bool) (*model.API, *diag.List) {
	found := &diag.List{}
	doc := openapi.Decode(t.reader.Fork(found), t.root, t.overlays, found, webhooks...)
	if doc == nil {
		return nil, found
	}
	b := newBuilder(doc, t.options, found)
	if !withMethods {
		b.addEvents(b.gateway)
		return nil, found
	}
	for _, pattern := range t.usedPatterns {
		b.usedPatterns[pattern] = true
	}
	return b.api(), found
}

// webhooks returns the entries that no exclude pattern names.
func (t *tree) webhooks(diags *diag.List) (entries []*source.Node) {
	all := openapi.WebhooksOf(t.root)
	if all != nil && (all.Kind != source.Map || all.Get("$ref") != nil) {
		diags.Warnf(all.KeyAt(), topicWebhooks, "%s is ignored, since it must map each event's name to its operation; an entry may be a $ref", all.Key)
		return nil
	}
	if older := t.root.Get("x-webhooks"); older != nil && all != nil && older != all {
		diags.Warnf(older.KeyAt(), topicWebhooks, "x-webhooks is ignored beside webhooks; move its entries there")
	}
	for entry := range all.All {
		if !strings.HasPrefix(entry.Key, "x-") && !t.isExcluded(entry) {
			entries = append(entries, entry)
		}
	}
	return entries
}

// isExcluded reports whether an exclude pattern matches a webhook. It reads only the entry itself, so that a webhook
// can be excluded however broken it is.
func (t *tree) isExcluded(entry *source.Node) (excluded bool) {
	event := &model.Event{Name: entry.Key, Type: entry.Key, Data: &model.Type{}}
	for operation := range entry.All {
		if named := operation.Get(openapi.Event); named != nil {
			event.Type = named.Text
		}
		for tag := range operation.Get("tags").All {
			event.Tags = append(event.Tags, tag.Text)
		}
	}
	event.Group = groupOf(event)
	for _, pattern := range t.options.Exclude {
		if event.Matches(func(method *model.Method) bool { return glob.Method(pattern.Text, method) }) {
			t.usedPatterns, excluded = append(t.usedPatterns, pattern.Text), true
		}
	}
	return excluded
}
