package gateway

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/notify"
)

// Notification is one of the spec's events, for one partner.
type Notification struct {
	// Event is a key under the spec's webhooks.
	Event string
	// URL is where the partner takes notifications. Partners choose it, so keep it from reaching your own network.
	URL    string
	AppKey string
	// ID defaults to a random one, and Time to the present. Set both for a notification that may be sent again,
	// so that the partner can tell a repeat.
	ID   string
	Time time.Time
	// Data is a map, or a struct whose json tags have the wire names. It is not checked against the spec.
	Data any
}

// NewNotification returns a request that is signed with the partner's secret or, where notifications use RSA, with
// Options.PlatformKey. Sending it, and sending it again until CheckAck is satisfied, is left to the caller.
func (g *Gateway) NewNotification(ctx context.Context, n Notification) (*http.Request, error) {
	event, err := g.event(n.Event)
	if err != nil {
		return nil, err
	}
	secret, err := g.notificationSecret(ctx, n.AppKey)
	if err != nil {
		return nil, err
	}
	request, err := notify.NewRequest(ctx, g.api, event, notify.Message{URL: n.URL, AppKey: n.AppKey, Secret: secret, ID: n.ID, Time: n.Time, Data: n.Data})
	if err != nil {
		return nil, fmt.Errorf("gateway: %s: %w", n.Event, err)
	}
	return request, nil
}

// CheckAck returns nil if a partner's answer acknowledges a notification of the event, and otherwise says why it doesn't.
func (g *Gateway) CheckAck(event string, status int, body []byte) error {
	found, err := g.event(event)
	if err != nil {
		return err
	}
	return notify.CheckAnswer(g.api, found, status, string(body))
}

func (g *Gateway) event(name string) (*model.Event, error) {
	at := slices.IndexFunc(g.api.Events, func(event *model.Event) bool { return event.Name == name })
	if at < 0 {
		return nil, fmt.Errorf("gateway: the spec has no webhook %q that ropgen can carry", name)
	}
	return g.api.Events[at], nil
}

func (g *Gateway) notificationSecret(ctx context.Context, appKey string) (string, error) {
	switch {
	case g.api.EventsUseRSA() && g.options.PlatformKey == "":
		return "", errors.New("gateway: notifications are signed with RSA, but Options.PlatformKey is empty")
	case g.api.EventsUseRSA():
		return g.options.PlatformKey, nil
	case g.api.UsesRSA():
		return "", errors.New("gateway: notifications are signed with a secret, but Options.Secrets holds public keys, with which anyone could sign")
	}
	secret, err := g.options.Secrets.Secret(ctx, appKey)
	if err != nil {
		return "", fmt.Errorf("gateway: the secret of %q: %w", appKey, err)
	} else if secret == "" {
		return "", fmt.Errorf("gateway: the app key %q has no secret", appKey)
	}
	return secret, nil
}
