package rop

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"
)

const (
	// maxAppKeys bounds a provider's memory. The key that was used longest ago is dropped first.
	maxAppKeys = 1024
	// maxOldSessions is how many of a key's earlier sessions are remembered, to mask them in errors.
	maxOldSessions = 8
)

// sessionCache keeps the latest logon of each app key, for all the calls that share a provider.
type sessionCache struct {
	provide func(context.Context) (string, error)

	mu     sync.Mutex
	logons map[string]*logon
	// uses counts the cache's lookups, and so orders the logons by their last use.
	uses uint64
}

// logon is one run of the provider. It belongs to no call: it goes on when the call that started it ends.
// Only the latest logon of a key is in the cache, so a late answer never replaces a newer one.
type logon struct {
	started     time.Time
	oldSessions []string
	// done is closed once the three fields after it are set, and they never change afterwards.
	done     chan struct{}
	session  string
	err      error
	timedOut bool

	// The cache's lock guards these. The timer ends the provider's context at the deadline.
	lastUse  uint64
	deadline time.Time
	timer    *time.Timer
}

// insideProvider marks a provider's context, so that a call can tell that it would wait for itself.
type insideProvider struct {
	cache  *sessionCache
	appKey string
}

// kept returns the logon that holds an app key's session, or nil if there is no session now.
func (s *sessionCache) kept(appKey string) *logon {
	s.mu.Lock()
	defer s.mu.Unlock()
	if l := s.use(appKey); l != nil && l.isDone() && l.err == nil {
		return l
	}
	return nil
}

// get returns the logon that a call must wait for, and starts one if the latest won't do.
func (s *sessionCache) get(ctx context.Context, appKey string, expired *logon, clientTimeout, callTimeout time.Duration) *logon {
	s.mu.Lock()
	defer s.mu.Unlock()
	latest, timeout := s.use(appKey), max(clientTimeout, callTimeout)
	switch {
	case latest == nil || latest == expired:
		// There is no session, or the gateway has rejected it.
	case latest.isDone() && latest.err == nil:
		return latest
	case latest.isDone() && expired != nil && !latest.timedOut:
		// All the calls that held an expired session share the one renewal, even if it failed.
		return latest
	case !latest.isDone() && time.Since(latest.started) < timeout && latest.extend(callTimeout):
		// A call joins a logon that is under way. It doesn't join one that has outlasted both time-outs, which may hang for good.
		return latest
	}

	l := &logon{started: time.Now(), deadline: time.Now().Add(timeout), done: make(chan struct{}), lastUse: s.uses}
	if latest != nil {
		l.oldSessions = latest.recentSessions()
	}
	s.logons[appKey] = l
	s.evict()

	// The provider gets the values of the call's context, but neither its deadline nor its cancellation.
	ctx = context.WithValue(context.WithoutCancel(ctx), appKeyKey{}, appKey)
	ctx, cancel := context.WithCancelCause(context.WithValue(ctx, insideProvider{s, appKey}, true))
	l.timer = time.AfterFunc(timeout, func() { cancel(context.DeadlineExceeded) })
	go func() {
		defer cancel(nil)
		l.run(ctx, s.provide)
	}()
	return l
}

// use returns an app key's latest logon, or nil, and marks it as used.
func (s *sessionCache) use(appKey string) *logon {
	s.uses++
	l := s.logons[appKey]
	if l != nil {
		l.lastUse = s.uses
	}
	return l
}

func (s *sessionCache) evict() {
	if len(s.logons) <= maxAppKeys {
		return
	}
	oldestKey, oldestUse := "", s.uses
	for appKey, l := range s.logons {
		if l.lastUse < oldestUse {
			oldestKey, oldestUse = appKey, l.lastUse
		}
	}
	delete(s.logons, oldestKey)
}

func (l *logon) run(ctx context.Context, provide func(context.Context) (string, error)) {
	defer l.timer.Stop()
	defer close(l.done)
	defer func() {
		// No caller could recover from a panic on this goroutine.
		if cause := recover(); cause != nil {
			l.err = fmt.Errorf("it panicked: %v", cause)
		} else if l.err == nil && l.session == "" {
			l.err = errors.New("it gave an empty session")
		} else if l.err != nil && ctx.Err() != nil {
			// The provider's own error would say "canceled", though no caller cancelled anything.
			l.err, l.timedOut = fmt.Errorf("it timed out: %w", context.DeadlineExceeded), true
		}
	}()
	l.session, l.err = provide(ctx)
}

// extend keeps the provider's context alive for a call that joins. It fails if that has already ended.
func (l *logon) extend(timeout time.Duration) bool {
	if !l.timer.Stop() {
		return l.isDone() && l.err == nil
	}
	remaining := max(timeout, time.Until(l.deadline))
	l.deadline = time.Now().Add(remaining)
	l.timer.Reset(remaining)
	return true
}

func (l *logon) isDone() bool {
	select {
	case <-l.done:
		return true
	default:
		return false
	}
}

// recentSessions returns the logon's own session, if it has one, after those that came before it.
func (l *logon) recentSessions() []string {
	if !l.isDone() || l.session == "" {
		return l.oldSessions
	}
	sessions := append(slices.Clip(l.oldSessions), l.session)
	return sessions[max(len(sessions)-maxOldSessions, 0):]
}
