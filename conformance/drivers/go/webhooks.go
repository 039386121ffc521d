//go:build webhooks

package main

import (
	"encoding/json"
	"errors"
	"net/http"
	"reflect"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

func init() { parse = parseNotification }

type notification struct {
	Config struct {
		rop.WebhookConfig
		MaxAgeMs int64
	}
	Rules *struct {
		rop.WebhookRules
		Text, Pair, Join string
		Output           rop.Output
		Unsigned         []string
	}
	URL     string
	Headers [][2]string
	Body    []byte
}

func (n *notification) receiver() (*sample.Webhooks, error) {
	config := n.Config.WebhookConfig
	config.MaxAge = time.Duration(n.Config.MaxAgeMs) * time.Millisecond
	r := n.Rules
	if r == nil {
		return sample.NewWebhooks(config)
	}
	r.Signature = rop.SignatureRules{Text: r.Text, Pair: r.Pair, Join: r.Join, Output: r.Output, Unsigned: strings.Join(r.Unsigned, " ")}
	return rop.NewWebhooks(rop.TopProfile(), r.WebhookRules, nil, config)
}

func parseNotification(command json.RawMessage) any {
	var n notification
	if err := json.Unmarshal(command, &n); err != nil {
		return answer{Error: describe(err)}
	}
	webhooks, err := n.receiver()
	if err != nil {
		return answer{Error: describe(err)}
	}
	header := http.Header{}
	for _, each := range n.Headers {
		header.Add(each[0], each[1])
	}
	events, err := webhooks.Parse(n.URL, header, n.Body)
	if errors.As(err, new(*rop.WebhookError)) {
		return answer{Error: &failure{Kind: "webhook", Text: describe(err).Text}}
	} else if err != nil {
		return answer{Error: describe(err)}
	}
	reported := make([]map[string]any, len(events))
	for i, event := range events {
		reported[i] = map[string]any{"type": event.Type, "id": event.ID, "data": report(reflect.ValueOf(event.Data))}
		if !event.Time.IsZero() {
			reported[i]["time"] = event.Time.Format(time.RFC3339Nano)
		}
	}
	var printed strings.Builder
	show(&printed, webhooks)
	return map[string]any{"events": reported, "ack": webhooks.Ack(events), "printed": printed.String()}
}
