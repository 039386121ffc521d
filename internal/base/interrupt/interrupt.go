// Package interrupt ends a command on SIGINT or SIGTERM, whatever it is doing. Work that has
// something to tidy up asks for time through its context.
package interrupt

import (
	"context"
	"sync"
	"sync/atomic"
	"time"
)

// Grace is how long postponed work has to return.
const Grace = 10 * time.Second

type stateKey struct{}

type state struct {
	postponed atomic.Bool
	// unbreakable is held for reading by work that must not be cut short.
	unbreakable sync.RWMutex
}

// Run waits for work to return. Once ctx has ended it waits only as long as Postpone and Block ask,
// and then reports false. The caller must then exit, since the work is still running.
func Run(ctx context.Context, work func(context.Context)) (returned bool) {
	s, done := &state{}, make(chan struct{})
	go func() {
		defer close(done)
		work(context.WithValue(ctx, stateKey{}, s))
	}()
	select {
	case <-done:
		return true
	case <-ctx.Done():
	}
	if s.postponed.Load() {
		select {
		case <-done:
			return true
		case <-time.After(Grace):
		}
	}
	s.unbreakable.Lock() // It is never unlocked, so that no such work starts before the exit.
	return false
}

// Postpone says that from here on the work watches ctx, and needs time to tidy up when it ends.
func Postpone(ctx context.Context) {
	if s, running := ctx.Value(stateKey{}).(*state); running {
		s.postponed.Store(true)
	}
}

// Block keeps the process alive until release is called, however long that takes. Calls must not nest.
func Block(ctx context.Context) (release func()) {
	s, running := ctx.Value(stateKey{}).(*state)
	if !running {
		return func() {}
	}
	s.unbreakable.RLock()
	return s.unbreakable.RUnlock
}
