package reply

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

var (
	objectType = &model.Type{Kind: model.Object, Named: &model.Named{Kind: model.Object}}
	notInName  = regexp.MustCompile(`^[^A-Za-z]+|[^A-Za-z0-9]+`)
)

// reply returns the whole reply to a good call: the result and a status of success, each at the path that the profile
// gives it. Its Type is nil if there is neither.
func (w *Writer) reply(method *model.Method, page Page) (reply sample.Value) {
	rules, stem := w.profile.Reply, w.stem(method)
	if method.Result != nil {
		reply = put(reply, Keys(rules.Result, stem), w.result(method, page))
	} else if rules.Result != "" && rules.Status == "" {
		reply = put(reply, Keys(rules.Result, stem), sample.Value{Type: objectType})
	}
	if good := profile.OKValues(rules); rules.Status != "" && len(good) > 0 {
		reply = put(reply, Keys(rules.Status, stem), statusValue(good[0]))
	}
	// A made-up value in a field that is also a status would turn the reply into a failure.
	for _, status := range profile.OptionalStatuses(rules) {
		if keys := Keys(status.Path, stem); hasSingleValue(reply, keys) {
			reply = put(reply, keys, statusValue(status.Values[0]))
		}
	}
	return reply
}

func statusValue(text string) sample.Value {
	if IsBare(text) {
		return sample.Value{Type: &model.Type{Kind: model.Decimal}, Text: text}
	}
	return sample.Value{Type: &model.Type{Kind: model.String}, Text: text}
}

func hasSingleValue(holder sample.Value, keys []string) bool {
	if len(keys) == 0 {
		return holder.Type.IsScalar() || holder.Type.Kind == model.Any
	}
	return slices.ContainsFunc(holder.Members, func(member sample.Member) bool {
		return member.Field.Name == keys[0] && hasSingleValue(member.Value, keys[1:])
	})
}

// stem returns the part of a reply's key that names the method. As on Taobao, that is item_get for taobao.item.get,
// whose result is under item_get_response.
func (w *Writer) stem(method *model.Method) string {
	stem := notInName.ReplaceAllString(strings.TrimPrefix(method.Name, "taobao."), "_")
	if strings.HasPrefix(w.profile.Reply.Error, stem+"_") || stem == w.profile.Reply.Error {
		return "method_" + stem
	}
	return stem
}

// put returns a copy of holder that has the value at the keys.
func put(holder sample.Value, keys []string, value sample.Value) sample.Value {
	switch {
	case len(keys) == 0:
		return value
	case holder.Type == nil:
		holder = sample.Value{Type: objectType}
	case holder.Type.Kind != model.Object: // A status can stand only among members.
		holder = put(sample.Value{}, []string{"items"}, holder)
	}
	var old sample.Value
	holder.Members = slices.DeleteFunc(slices.Clone(holder.Members), func(member sample.Member) bool {
		if member.Field.Name == keys[0] {
			old = member.Value
		}
		return member.Field.Name == keys[0]
	})
	value = put(old, keys[1:], value)
	field := &model.Field{Name: keys[0], Type: value.Type, XML: model.XML{Name: keys[0], Wrapped: true, ItemName: "item"}}
	holder.Members = slices.Insert(holder.Members, 0, sample.Member{Field: field, Value: value})
	return holder
}
