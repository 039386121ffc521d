package java

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// receiver is the class that parses notifications.
type receiver struct {
	Name   string
	Sender rop.WebhookRules
	// Output is a constant of the runtime's enum, and Options are those of OptionClass.
	Output, OptionClass string
	Options             []string
	Events              []eventClass
	// Runtime has the spelling of each of the runtime's classes that the receiver names.
	Runtime map[string]string
	// RSAVerifier is empty unless the platform signs with RSA.
	RSAVerifier    string
	UsesDeprecated bool
}

type eventClass struct {
	*model.Event
	Class, Base, DataClass, Descriptor string
	UsesDeprecated                     bool
}

func newReceiver(u *unit) any {
	api := u.in.API
	r := receiver{
		Name: u.in.Names.Webhooks().Receiver, Sender: api.Sender, Output: outputConstant(api.Sender.Signature.Output),
		Options: senderOptions(api.Sender), Runtime: map[string]string{},
	}
	for _, class := range strings.Fields("WebhookAck WebhookBuilder WebhookEvent WebhookPart WebhookReceiver WebhookRules") {
		r.Runtime[class] = u.runtimeClass(class)
	}
	if len(r.Options) > 0 {
		r.OptionClass = u.runtimeClass("WebhookOption")
	}
	if api.EventsUseRSA() {
		r.RSAVerifier = u.runtimeClass("RsaVerifier")
	}
	for _, event := range api.Events {
		class := newEventClass(u, event)
		r.Events = append(r.Events, class)
		r.UsesDeprecated = r.UsesDeprecated || event.Deprecated || class.UsesDeprecated
	}
	return r
}

func senderOptions(sender rop.WebhookRules) (options []string) {
	if sender.Query {
		options = append(options, "QUERY")
	}
	if sender.Form {
		options = append(options, "FORM")
	}
	if skipped := map[string]string{"skip": "SKIP_BLANK", "empty": "SKIP_EMPTY"}[sender.Blank]; skipped != "" {
		options = append(options, skipped)
	}
	return options
}

func newEventClass(u *unit, event *model.Event) eventClass {
	class := eventClass{
		Event: event, Class: u.in.Names.Event(event), Base: u.runtimeClass("WebhookEvent"),
		DataClass: u.typeName(event.Data), Descriptor: u.descriptorCode(event.Data),
	}
	class.UsesDeprecated = u.usesDeprecated
	return class
}

// Description is the start of the class's doc comment, which the spec may leave empty.
func (e eventClass) Description() string { return sdk.OneLine(e.Summary) }
