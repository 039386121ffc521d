package spec

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/glob"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// placedResult is a method's result, and where its schema is written.
type placedResult struct {
	method *model.Method
	at     source.Place
}

// keepDescribedWrapper leaves a reply wrapped where only the preset would unwrap it, and the schema describes the wrapper.
func (b *builder) keepDescribedWrapper(method *model.Method, schema layers) {
	if method.Profile == nil || b.methodSettings == nil {
		return
	}
	settings := *method.Profile
	if key := settings.Reply.Result; key == b.methodSettings.PresetResult(method.Name) && last(schema, func(l layer) bool { return l.Properties[key] != nil }) {
		settings.Reply.Result, settings.Enveloped = b.profile.Reply.Result, b.profile.Enveloped
		method.Profile = b.shareProfile(settings)
	}
}

// warnOfWholeReplies reports each result whose schema seems to describe the envelope too. An SDK would
// look for the envelope's fields inside the result, and find none.
func (b *builder) warnOfWholeReplies() {
	for _, result := range b.results {
		method, rules := result.method, b.gateway.ProfileOf(result.method).Reply
		if method.Result.Kind == model.Object && rules.Result != "" && isWholeReply(method, rules) {
			b.diags.Warnf(result.at, "results that look like whole replies",
				`this schema looks like the whole reply, but SDKs read it from %s; add x-rop: {reply: {result: ""}} to the operation, or reply: {result: ""} to the document's x-rop if all are so. `+
					`If it is right as it is, say so with x-rop: {reply: {result: %[1]q}}`, rules.Result)
		}
	}
}

func isWholeReply(method *model.Method, rules rop.ReplyRules) bool {
	statuses := []string{rules.Status}
	for _, status := range profile.OptionalStatuses(rules) {
		statuses = append(statuses, status.Path)
	}
	failureKeys := profile.FieldKeys(strings.Join([]string{rules.Error, rules.Code, rules.Message, rules.SubCode, rules.SubMessage, rules.RequestID}, "|"))
	var hasResultKey, hasStatus, hasFailureKey, hasOther bool
	for _, field := range method.Result.Named.Fields {
		switch {
		case isResultKey(method, rules, field.Name):
			hasResultKey = true
		case slices.Contains(statuses, field.Name):
			hasStatus = true
		case slices.Contains(failureKeys, field.Name):
			hasFailureKey = true
		default:
			hasOther = true
		}
	}
	// A result may rightly have a field called data, as a page does. So the result's key is evidence only beside a
	// status, or with no ordinary field beside it.
	if hasResultKey && (hasStatus || !hasOther) {
		return true
	}
	return hasStatus && hasFailureKey && rules.Status != ""
}

// isResultKey reports whether a field has the name of the key that wraps the result. If that key is a pattern, the
// field must have the method's whole name, as item_get_response does for taobao.item.get. Many of Taobao's results
// rightly have a field that is named after a part of it.
func isResultKey(method *model.Method, rules rop.ReplyRules, name string) bool {
	key, _, _ := strings.Cut(rules.Result, ".")
	stem := strings.ReplaceAll(strings.TrimPrefix(method.Name, "taobao."), ".", "_")
	return name == key || glob.Text(key, name) && strings.HasPrefix(name, stem+"_respon")
}
