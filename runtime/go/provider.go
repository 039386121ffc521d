package rop

import (
	"context"
	"errors"
	"fmt"
	"time"
)

type appKeyKey struct{}

// AppKey returns the app key that a session provider is asked for, given the provider's context.
func AppKey(ctx context.Context) string {
	appKey, _ := ctx.Value(appKeyKey{}).(string)
	return appKey
}

// identify settles the call's app key, secret and session.
func (c *call) identify(ctx context.Context) (err error) {
	if c.credentials != nil {
		if c.appKey, c.secret, err = c.credentials(ctx); err == nil && c.appKey == "" {
			err = errors.New("it gave an empty app key")
		}
		if err != nil {
			return c.refused(fmt.Errorf("the credentials provider failed: %w", c.redactor().error(err)))
		}
	}
	switch {
	case c.sessionOwner != nil:
		// The client's fixed session belongs to the first app key that the client itself supplied.
		if c.sessionOwner.Load() == nil && !c.hasOwnCredentials {
			c.sessionOwner.CompareAndSwap(nil, c.appKey)
		}
		if c.sessionOwner.Load() != c.appKey {
			c.session = ""
		}
	case c.sessions == nil:
	case !c.method.NeedsSession:
		// Such a call never waits for a logon, so a provider can log on through the same client.
		if kept := c.sessions.kept(c.appKey); kept != nil {
			c.session, c.renewable = kept.session, kept
		}
	default:
		c.renewable, err = c.awaitSession(ctx, nil)
	}
	return err
}

// awaitSession sets the call's session from its provider, and waits no longer than the call's time-out.
// If expired is not nil, the gateway has rejected that logon's session.
func (c *call) awaitSession(ctx context.Context, expired *logon) (*logon, error) {
	if ctx.Value(insideProvider{c.sessions, c.appKey}) != nil {
		return nil, c.refused(errors.New("it needs the session that its caller is to provide: use WithSession"))
	}
	l := c.sessions.get(ctx, c.appKey, expired, c.clientTimeout, c.timeout)
	if !l.isDone() {
		timer := time.NewTimer(c.timeout)
		defer timer.Stop()
		select {
		case <-ctx.Done():
			return nil, &TransportError{Method: c.method.Name, Err: ctx.Err()}
		case <-timer.C:
			return nil, c.refused(fmt.Errorf("the session provider failed: it timed out after %v: %w", c.timeout, context.DeadlineExceeded))
		case <-l.done:
		}
	}
	c.secrets = append(c.secrets, l.oldSessions...)
	if l.err != nil {
		return nil, c.refused(fmt.Errorf("the session provider failed: %w", c.redactor().error(l.err)))
	}
	c.session = l.session
	return l, nil
}

// renewSession replaces a session that the gateway has rejected, in the parameters that are already encoded.
func (c *call) renewSession(ctx context.Context) error {
	expired := c.renewable
	c.renewable = nil
	c.secrets = append(c.secrets, c.session)
	_, err := c.awaitSession(ctx, expired)
	for i := range c.form.params[:c.systemCount] {
		if c.form.params[i].Name == c.Params.Session {
			c.form.params[i].Value = c.session
		}
	}
	return err
}
