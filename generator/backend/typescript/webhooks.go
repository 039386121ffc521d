package typescript

import (
	"slices"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// receiverModule is the runtime's module that only an SDK with events imports.
const receiverModule = "webhook-receiver"

// webhooksView is the data of the file that has the events and their receiver.
type webhooksView struct {
	Names   names.WebhookNames
	Sender  rop.WebhookRules
	Events  []eventView
	Imports runtimeImports
	Types   typeImports
	// Schemas has an alias for each module of schemas, since they have the names of their types.
	Schemas map[string]string
	// DigestCode is an expression, and Union has the members of the type of any event.
	DigestCode string
	Union      []string
}

type eventView struct {
	*model.Event
	// Schema is empty for free-form data.
	TypeName, DataType, Schema string
}

func (p *plan) webhooks() webhooksView {
	if len(p.API.Events) == 0 {
		return webhooksView{}
	}
	view := webhooksView{
		Names: p.Names.Webhooks(), Sender: p.API.Sender, Imports: runtimeImports{}, Types: newTypeImports(), Schemas: map[string]string{},
	}
	view.Imports.use(receiverModule, "Receiver")
	if p.API.EventsUseRSA() {
		view.DigestCode = "{ verifierOf: " + view.Imports.use("rsa-verify", "rsaVerifier") + " }"
	} else {
		view.DigestCode = view.Imports.digest(view.Sender.Digest)
	}
	for _, event := range p.API.Events {
		one := eventView{Event: event, TypeName: p.Names.Event(event), DataType: typeName(p.Input, event.Data, reading)}
		p.importType(&view.Types, event.Data, nil)
		if named := event.Data.Named; named != nil {
			alias := p.Names.Group(p.homes[named].Name) + "Schemas"
			view.Schemas[p.homeModule(named)] = alias
			one.Schema = alias + "." + p.Names.Type(named)
		}
		view.Events, view.Union = append(view.Events, one), append(view.Union, one.TypeName)
	}
	view.Union = append(view.Union, view.Names.Unknown)
	return view
}

// webhookExports has what the package's index takes from the runtime, each as an export writes it.
type webhookExports struct {
	Error        string
	RuntimeTypes []string
}

func (p *plan) webhookExports() *webhookExports {
	if len(p.API.Events) == 0 {
		return nil
	}
	export := func(name string) string {
		if free := p.freeName(name); free != name {
			return name + " as " + free
		}
		return name
	}
	return &webhookExports{
		Error:        export("WebhookError"),
		RuntimeTypes: []string{export("WebhookAck"), export("WebhookOptions"), export("WebhookRequest")},
	}
}

// freeName returns a name, with a number after it if one of the spec's types has it.
func (p *plan) freeName(wanted string) string {
	name := wanted
	isTaken := func(named *model.Named) bool { return p.Names.Type(named) == name }
	for number := 2; slices.ContainsFunc(p.API.Types, isTaken); number++ {
		name = wanted + strconv.Itoa(number)
	}
	return name
}
