package rop

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"
)

// sessions holds the one session that a provider's calls share.
type sessions struct {
	provide func(context.Context) (string, error)

	mu sync.Mutex
	// current is nil when there is no session, and none has been asked for.
	current *grant
}

// grant is one answer of the provider, which is there once ready is closed.
type grant struct {
	ready   chan struct{}
	session string
	err     error
	// next replaces a session that is gone. It is kept even if it failed, so that all who held this one share its fate.
	next *grant
}

// first returns the session for a new call, or nil. Only a call that needs one asks or waits, so that the
// provider can log on through the same client.
func (s *sessions) first(ctx context.Context, timeout time.Duration, needed bool) *grant {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.current == nil && needed {
		s.current = s.ask(ctx, timeout)
	}
	if s.current == nil || needed {
		return s.current
	}
	select {
	case <-s.current.ready:
		return s.current
	default:
		return nil
	}
}

// after returns the session that replaces one that is gone.
func (s *sessions) after(ctx context.Context, timeout time.Duration, gone *grant) *grant {
	s.mu.Lock()
	defer s.mu.Unlock()
	if gone.next == nil {
		gone.next = s.ask(ctx, timeout)
		s.current = gone.next
	}
	latest := gone.next
	for latest.next != nil { // It went too while a slow call was under way.
		latest = latest.next
	}
	return latest
}

// ask outlives the call that happened to ask, since others wait for the same answer.
func (s *sessions) ask(ctx context.Context, timeout time.Duration) *grant {
	g := &grant{ready: make(chan struct{})}
	var once sync.Once
	settle := func(session string, err error) {
		once.Do(func() {
			s.mu.Lock()
			defer s.mu.Unlock()
			if g.session, g.err = session, err; err != nil {
				s.current = nil
			}
			close(g.ready)
		})
	}
	ctx, cancel := context.WithTimeout(context.WithValue(context.WithoutCancel(ctx), providing{s}, true), timeout)
	// A provider that ignores its context must not hold up every later call.
	stop := context.AfterFunc(ctx, func() { settle("", fmt.Errorf("it timed out after %v: %w", timeout, ctx.Err())) })
	go func() {
		defer cancel()
		defer stop()
		// No caller could recover from a panic on this goroutine.
		defer func() { settle("", fmt.Errorf("it panicked: %v", recover())) }()
		session, err := s.provide(ctx)
		if err == nil && session == "" {
			err = errors.New("it gave an empty session")
		}
		settle(session, err)
	}()
	return g
}

// providing is a key in the context that a provider is given.
type providing struct{ *sessions }

// useGrant waits for a session, and makes it the call's.
func (c *call) useGrant(ctx context.Context, g *grant) error {
	select {
	case <-g.ready:
	case <-ctx.Done():
		return &TransportError{Method: c.method.Name, Err: ctx.Err()}
	}
	if g.err != nil {
		return c.refused(fmt.Errorf("the session provider failed: %w", g.err))
	}
	c.grant, c.session = g, g.session
	return nil
}

// identify asks the providers, if there are any, who makes the call.
func (c *call) identify(ctx context.Context) (err error) {
	if c.credentials != nil {
		if c.appKey, c.secret, err = c.credentials(ctx); err == nil && c.appKey == "" {
			err = errors.New("it gave an empty app key")
		}
		if err != nil {
			return c.refused(fmt.Errorf("the credentials provider failed: %w", err))
		}
	}
	if c.sessions != nil {
		if c.method.NeedsSession && ctx.Value(providing{c.sessions}) != nil {
			return c.refused(errors.New("it needs the session that its caller is to provide: use WithSession"))
		}
		if g := c.sessions.first(ctx, c.timeout, c.method.NeedsSession); g != nil {
			return c.useGrant(ctx, g)
		}
	}
	return nil
}

// renew gives the call a new session in place of the one that is gone.
func (c *call) renew(ctx context.Context) error {
	gone := c.session
	if err := c.useGrant(ctx, c.sessions.after(ctx, c.timeout, c.grant)); err != nil {
		return err
	}
	c.passwords = append(c.passwords, gone)
	for i := range c.params[:c.businessAt] {
		if c.params[i].Name == c.Params.Session {
			c.params[i].Value = c.session
		}
	}
	return nil
}
