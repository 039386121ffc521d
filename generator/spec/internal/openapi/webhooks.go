package openapi

import (
	"cmp"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/source"
)

// Webhook is an entry under webhooks, with its one operation.
type Webhook struct {
	Node *source.Node
	Item *openapi3.PathItem
	Operation
}

var webhookObject = newObject("a webhook's operation", strings.Join(operationObject.keys, " "), Event, Rename)

// WebhooksOf returns a spec's webhooks, which before OpenAPI 3.1 are x-webhooks, or nil.
func WebhooksOf(root *source.Node) *source.Node {
	return cmp.Or(present(root, "webhooks"), present(root, "x-webhooks"))
}

// webhook decodes one entry. All that is wrong with it goes to the general findings.
func (d *decoder) webhook(entry *source.Node) {
	chain := d.follow(entry, "pathItems")
	if chain == nil || d.overLimit {
		return
	}
	d.operationKeys = webhookObject
	item := d.pathItem(chain)
	d.operationKeys = operationObject
	operations := d.Operations(item)
	if len(operations) != 1 || item.Post == nil && item.Get == nil {
		d.general.Faultf(entry.KeyAt(), "a webhook must have one operation, a post or a get")
		return
	}
	// kin-openapi links the references under paths, but not those under webhooks. No path has this key.
	d.Paths.Set("\x00"+entry.Key, item)
	d.Webhooks = append(d.Webhooks, Webhook{entry, item, operations[0]})
}
