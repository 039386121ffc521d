package generator_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/diff"
	"github.com/ropgen/ropgen/generator/model"
)

func TestEventsMoveNoName(t *testing.T) {
	const methods = `openapi: 3.1.0
info: {title: Sample, version: 1.0.0}
paths:
  /webhooks.get:
    post:
      responses: {"200": {content: {application/json: {schema: {properties: {
        a: {$ref: "#/components/schemas/Webhooks"}, b: {$ref: "#/components/schemas/paid_event"}, c: {$ref: "#/components/schemas/State"}}}}}}}
components:
  schemas:
    Webhooks: {properties: {n: {type: integer}}}
    paid_event: {properties: {n: {type: integer}}}
    State: {type: string, enum: [open]}
    WebhooksGetResponse: {properties: {a: {$ref: "#/components/schemas/PaidEvent"}, b: {$ref: "#/components/schemas/StateOpen"}}}
    PaidEvent: {properties: {n: {type: integer}}}
    StateOpen: {properties: {n: {type: integer}}}
`
	const events = `webhooks: {paid: {post: {requestBody: {content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/WebhooksGetResponse"}}}}}}}`
	dir := t.TempDir()
	report, err := generator.Compare(generator.CompareOptions{Old: writeFile(t, dir, "old.yaml", methods), New: writeFile(t, dir, "new.yaml", methods+events)}, &diag.List{})
	if err != nil || len(report.Changes) != 1 || report.Changes[0].Kind != "event-added" || report.Step != diff.Minor {
		t.Fatalf("got %+v, %v", report, err)
	}
	files := generate(t, generator.Options{Spec: dir + "/new.yaml", Languages: []string{"go"}})
	for _, want := range []string{"type Webhooks2 = rop.Webhooks", "new(WebhooksGetResponse2)", `PaidEvent3 = "paid"`} {
		if !strings.Contains(files["go/webhooks.go"], want) {
			t.Errorf("no %q in\n%s", want, files["go/webhooks.go"])
		}
	}
}

func TestPatternsSelectEvents(t *testing.T) {
	project := generator.Load(samplePath, "", &diag.List{})
	for patterns, want := range map[string]int{"user.*": 0, "order.*": 1, "tag:order": 1, "user.get order.paid": 1, "order.search": 0} {
		api := project.Select("", strings.Fields(patterns), &diag.List{})
		hasData := slices.ContainsFunc(api.Types, func(named *model.Named) bool { return named.Name == "Payment" })
		if len(api.Events) != want || hasData != (want == 1) {
			t.Errorf("%s selects %d events, and their data: %t", patterns, len(api.Events), hasData)
		}
	}
	var diags diag.List
	if project.Select("", []string{"order.paid"}, &diags) != nil || !strings.Contains(diags.Faults[0].Message, "only events") {
		t.Errorf("got %v", diags.Faults)
	}
}

func TestBreaksOfEvents(t *testing.T) {
	for _, c := range []struct{ kind, from, to string }{
		{"event-removed", "summary: An order was paid.", "x-rop-event: paid"},
		{"name-moved", "summary: An order was paid.", "x-rop-name: settled"},
		{"ack-changed", "example: ok", "example: done"},
		{"type-changed", "format: decimal, description: The sum in yuan.", "description: The sum in yuan."},
		{"field-removed", "note: {type: string, description: What the customer", "remark: {type: string, description: What the customer"},
		{"sender-changed", "  digest: sha1\n", "  digest: sha1\n  webhooks: {sign: sign, pairs: [form], digest: md5, fields: {type: method, appKey: appKey}}\n"},
	} {
		report := compareEdited(t, generator.CompareOptions{}, c.from, c.to)
		if !slices.ContainsFunc(report.Changes, func(change diff.Change) bool { return change.Kind == c.kind && change.Breaking }) {
			t.Errorf("want a break of the kind %s, got %+v", c.kind, report.Changes)
		}
	}
	// Partners only read an event, so a stricter rule breaks nobody.
	if report := compareEdited(t, generator.CompareOptions{}, "description: What a customer paid for an order.", "required: [amount]"); report.Breaking {
		t.Errorf("got %+v", report.Changes)
	}
	dir := t.TempDir()
	report := compareEdited(t, generator.CompareOptions{
		OldConfig: writeFile(t, dir, "old.yaml", "partners: {acme: {methods: [user.get, order.paid]}}"),
		Config:    writeFile(t, dir, "new.yaml", "partners: {acme: {methods: [user.get]}}"),
	})
	if len(report.Changes) != 1 || report.Changes[0].Where != "partner acme, event order.paid" || !report.Breaking {
		t.Errorf("got %+v", report.Changes)
	}
}

func TestTheReferenceListsEvents(t *testing.T) {
	files := generate(t, generator.Options{Spec: samplePath, Languages: []string{"go"}})
	const row = "| `OrderPaidEvent` | `order.paid` | [`Payment`](methods/order.md#payment) | An order was paid. Answer with ok |"
	if !strings.Contains(files["go/docs/README.md"], row) || !strings.Contains(files["go/docs/methods/order.md"], "### `Payment`") {
		t.Errorf("no %q in\n%s", row, files["go/docs/README.md"])
	}
}
