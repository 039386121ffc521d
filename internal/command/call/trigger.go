package call

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/internal/platform/notify"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// maxAnswerBytes is how much of a handler's answer is read.
const maxAnswerBytes = 64 << 10

// Trigger is one example notification in the making. It takes values as a call does, and has examples for the rest.
type Trigger struct {
	call  *Call
	event *model.Event
}

// FindEvent returns the event of this name or, failing that, of this type.
func FindEvent(api *model.API, name string) (*model.Event, error) {
	var names []string
	var ofType *model.Event
	for _, event := range api.Events {
		if names = append(names, event.Name); event.Name == name {
			return event, nil
		} else if event.Type == name {
			ofType = event
		}
	}
	switch {
	case ofType != nil:
		return ofType, nil
	case names == nil:
		return nil, mistakef("the spec has no webhooks that ropgen can carry; if it has any, ropgen check says why")
	default:
		return nil, mistakef("there is no event %q%s", name, advise(name, names))
	}
}

// NewTrigger returns a notification of the event.
func NewTrigger(api *model.API, event *model.Event) *Trigger {
	return &Trigger{call: New(api, event.AsMethod()), event: event}
}

// Set gives a field of the data its value, from NAME=VALUE.
func (t *Trigger) Set(argument string) error {
	t.allow(argument)
	return t.call.Set(argument)
}

// SetFrom gives a field of the data the content of a file, from NAME=FILE. The file - is stdin.
func (t *Trigger) SetFrom(argument string, stdin io.Reader) error {
	t.allow(argument)
	return t.call.SetFrom(argument, stdin)
}

// allow lets free-form data have a string of any name.
func (t *Trigger) allow(argument string) {
	data := t.call.method.Request
	if name, _, _ := strings.Cut(argument, "="); t.event.Data.Kind == model.Any && name != "" && !slices.Contains(fieldNames(data), name) {
		data.Fields = append(data.Fields, &model.Field{Name: name, Type: &model.Type{Kind: model.String}, XML: model.XML{Name: name}})
	}
}

// addExamples gives a value to each field that has none, but for those that the sender itself fills in.
func (t *Trigger) addExamples() {
	c, s := t.call, t.call.api.Sender
	example := sample.Result(&model.Method{Result: t.event.Data, ResultExample: t.event.Example}, c.api.Profile)
	generic, _ := example.Generic.(map[string]any)
	for _, name := range slices.Sorted(maps.Keys(generic)) {
		if data := c.method.Request; !slices.Contains(fieldNames(data), name) {
			field := &model.Field{Name: name, Type: t.event.Data, XML: model.XML{Name: name}}
			data.Fields = append(data.Fields, field)
			example.Members = append(example.Members, sample.Member{Field: field, Value: sample.Value{Type: field.Type, Generic: generic[name]}})
		}
	}
	constants, _ := url.ParseQuery(c.api.Profile.Constants) // The generator wrote this query.
	for _, member := range example.Members {
		name := member.Field.Name
		isSenders := s.Data == "" && (slices.Contains([]string{s.Sign, s.Type, s.ID, s.Time, s.AppKey}, name) || t.event.Format == "form" && constants.Has(name))
		if c.given[member.Field] != nil || isSenders {
			continue
		}
		text := member.Value.Text
		if !member.Field.Type.IsScalar() {
			encoded, _ := json.Marshal(plain(member.Value)) // It holds only what JSON can.
			text = string(encoded)
		}
		c.given[member.Field] = []string{text}
	}
}

// plain returns an example as a user would write it in JSON, with every scalar in quotes.
func plain(value sample.Value) any {
	members, items := map[string]any{}, make([]any, len(value.Items))
	for i, item := range value.Items {
		items[i] = plain(item)
	}
	for i, key := range value.Keys {
		members[key] = items[i]
	}
	for _, member := range value.Members {
		members[member.Field.Name] = plain(member.Value)
	}
	switch kind := value.Type.Kind; {
	case kind == model.List:
		return items
	case kind == model.Object || kind == model.Map:
		return members
	case value.Generic != nil:
		return value.Generic
	default:
		return value.Text
	}
}

// Request returns the signed notification. The message's data is ignored.
func (t *Trigger) Request(ctx context.Context, message notify.Message) (_ *http.Request, err error) {
	t.addExamples()
	if message.Data, err = t.call.request(rop.FileFromPath); err != nil {
		return nil, err
	}
	request, err := notify.NewRequest(ctx, t.call.api, t.event, message)
	if err != nil {
		return nil, Mistake{err}
	}
	return request, nil
}

// Answer is what a handler made of a notification.
type Answer struct {
	Status int
	Body   string
	// Fault says why the sender would not take this for an acknowledgement, or is nil.
	Fault error
}

// Send sends the notification once. Like a platform, it follows no redirect.
func (t *Trigger) Send(ctx context.Context, message notify.Message) (*Answer, error) {
	request, err := t.Request(ctx, message)
	if err != nil {
		return nil, err
	}
	client := http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.Do(request)
	if err != nil {
		return nil, fmt.Errorf("the handler gave no answer: %w", err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes))
	if err != nil {
		return nil, fmt.Errorf("the handler's answer was cut off: %w", err)
	}
	return &Answer{response.StatusCode, string(body), notify.CheckAnswer(t.call.api, t.event, response.StatusCode, string(body))}, nil
}
