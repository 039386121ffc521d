package profile

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// emptyValue is how rop.ReplyRules.OK lists the empty text.
const emptyValue = `""`

// Status is a path into a reply, and the values there that mean success.
type Status struct {
	Path   string
	Values []string
}

// OKValues returns the values of reply.ok, of which one may be empty.
func OKValues(reply rop.ReplyRules) []string {
	values := strings.Fields(reply.OK)
	if i := slices.Index(values, emptyValue); i >= 0 {
		values[i] = ""
	}
	return values
}

// OptionalStatuses returns reply.okIfPresent in the order in which a runtime checks it.
func OptionalStatuses(reply rop.ReplyRules) (statuses []Status) {
	lists, _ := url.ParseQuery(reply.OKIfPresent)
	for _, path := range slices.SortedFunc(maps.Keys(lists), rop.CompareNames) {
		statuses = append(statuses, Status{path, OKValues(rop.ReplyRules{OK: lists.Get(path)})})
	}
	return statuses
}

// FieldKeys returns the alternatives in one of reply.fields. The first is the usual one.
func FieldKeys(field string) []string { return strings.Split(field, "|") }

func (r *reader) status(setting *source.Node) {
	reply := &r.Profile.Reply
	reply.Status, reply.OK = "", ""
	if setting.Kind != source.Map || len(setting.Children) > 1 {
		r.diags.Faultf(setting.At(), "ok must be one path with the values that mean success, such as {code: [0]}, or {} for none; put further paths under okIfPresent")
		return
	}
	for status := range setting.All {
		reply.Status, reply.OK = status.Key, r.successValues(setting.Key, status)
	}
}

func (r *reader) optionalStatuses(setting *source.Node) {
	if setting.Kind != source.Map {
		r.diags.Faultf(setting.At(), "okIfPresent must map paths to the values that mean success, such as {success: [true]}, or be {} for none")
		return
	}
	lists := url.Values{}
	for status := range setting.All {
		lists.Set(status.Key, r.successValues(setting.Key, status))
	}
	r.Profile.Reply.OKIfPresent = lists.Encode()
}

func (r *reader) successValues(key string, status *source.Node) string {
	items := itemsOf(status)
	for i, item := range items {
		if item.Kind == source.String && item.Text == "" {
			items[i].Text = emptyValue
		}
	}
	if len(items) == 0 || status.Key == "" {
		r.diags.Faultf(status.At(), "%s needs a path and at least one value, or every reply would be a failure", key)
	}
	return r.words(status.Key, items)
}

func showOptionalStatuses(reply rop.ReplyRules) string {
	lists, _ := url.ParseQuery(reply.OKIfPresent)
	var entries []string
	for _, path := range slices.Sorted(maps.Keys(lists)) {
		entries = append(entries, path+": "+lists.Get(path))
	}
	return strings.Join(entries, "; ")
}

// replyField is the key of one part of a failure, or a list of keys to try in turn.
func replyField(name string, value *string) key {
	return stringKey("reply.fields."+name, value, emptyOrNonBlank.OrListOf(oneWord), func(r *reader, setting *source.Node) string {
		if setting.Kind == source.List {
			return strings.ReplaceAll(r.list(setting), " ", "|")
		}
		return r.optionalText(setting)
	})
}
