package interrupt_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/ropgen/ropgen/internal/base/interrupt"
)

func TestHowLongInterruptedWorkIsWaitedFor(t *testing.T) {
	for name, c := range map[string]struct {
		postpone    bool
		takes, want time.Duration
	}{
		"work with nothing to tidy": {false, time.Hour, 0},
		"work that tidies up":       {true, time.Second, time.Second},
		"work that hangs":           {true, time.Hour, interrupt.Grace},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			start := time.Now()
			returned := interrupt.Run(ctx, func(ctx context.Context) {
				if c.postpone {
					interrupt.Postpone(ctx)
				}
				cancel()
				time.Sleep(c.takes)
			})
			if waited := time.Since(start); waited != c.want || returned != (c.takes == c.want) {
				t.Errorf("%s: Run gave %v after %v, want %v", name, returned, waited, c.want)
			}
			time.Sleep(c.takes)
		})
	}
}

func TestBlockedWorkIsNeverCutShort(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	finished := false
	interrupt.Run(ctx, func(ctx context.Context) {
		defer interrupt.Block(ctx)()
		cancel()
		time.Sleep(50 * time.Millisecond)
		finished = true
	})
	if !finished {
		t.Error("Run returned in the middle of the work")
	}
}
