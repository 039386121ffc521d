package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"
)

const (
	slice = 50 * time.Millisecond
	pause = 3 * time.Millisecond
)

// warmUp is how many times the length of a run a language needs to compile its hot path. The rest need one.
var warmUp = map[string]time.Duration{"java": 10, "typescript": 4}

// latencies are the nanoseconds of a call in each run: the median of its slices' means, which one stall can't move.
type latencies struct{ sdk, hand samples }

func (b *bench) calls(ctx context.Context) error {
	var paused [][]string
	table("Calls a second, back to back", "Language", "Preset", "SDK", "By hand", "Share of the rate by hand")
	for _, preset := range []string{"rop", "jd"} {
		clients, err := b.clients(ctx, preset)
		if err != nil {
			return err
		}
		for _, c := range clients {
			busy, idle, err := b.timeCalls(ctx, c)
			if err != nil {
				return fmt.Errorf("%s, %s: %w", c.language, preset, err)
			}
			row(c.language, preset, fmt.Sprintf("%.0f", 1e9/busy.sdk.median()), fmt.Sprintf("%.0f", 1e9/busy.hand.median()),
				busy.hand.over(busy.sdk).withRange(2))
			paused = append(paused, []string{
				c.language, preset, fmt.Sprintf("%.0f µs", idle.sdk.median()/1e3), fmt.Sprintf("%.0f µs", idle.hand.median()/1e3),
				idle.sdk.over(idle.hand).withRange(2),
			})
		}
	}
	table(fmt.Sprintf("The time of a call, with %d ms between calls", pause.Milliseconds()),
		"Language", "Preset", "SDK", "By hand", "Times as long")
	for _, cells := range paused {
		row(cells...)
	}
	return nil
}

// timeCalls keeps one process up for its warm-up, its calls back to back, and its calls with pauses.
func (b *bench) timeCalls(ctx context.Context, c client) (busy, idle latencies, err error) {
	cmd := c.with("calls", c.preset).Cmd(ctx)
	cmd.Stderr = os.Stderr
	orders, inErr := cmd.StdinPipe()
	answers, outErr := cmd.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return busy, idle, err
	}
	if err := cmd.Start(); err != nil {
		return busy, idle, err
	}
	defer func() {
		_ = orders.Close()
		err = errors.Join(err, cmd.Wait())
	}()
	running := caller{orders, bufio.NewReader(answers)}
	if _, err = running.alternate(1, b.runLength*max(1, warmUp[c.language]), 0); err != nil {
		return busy, idle, err
	}
	if busy, err = running.alternate(b.runs, b.runLength, 0); err != nil {
		return busy, idle, err
	}
	idle, err = running.alternate(b.runs, b.runLength, pause)
	return busy, idle, err
}

// caller is a client that is waiting for orders.
type caller struct {
	orders  io.Writer
	answers *bufio.Reader
}

// alternate cuts each run into short slices, so that a change in the machine's load falls on both sides.
// In their order, each side follows the other as often as it follows itself.
func (c caller) alternate(runs int, length, pause time.Duration) (result latencies, err error) {
	order := []string{"sdk", "hand", "hand", "sdk"}
	for range runs {
		means := map[string]samples{}
		for turn := range len(order) * max(1, int(length/slice)/len(order)) {
			side := order[turn%len(order)]
			if _, err := fmt.Fprintln(c.orders, side, slice.Milliseconds(), pause.Milliseconds()); err != nil {
				return result, err
			}
			var made, spent float64
			if _, err := fmt.Fscanln(c.answers, &made, &spent); err != nil {
				return result, fmt.Errorf("read the figures of a slice: %w", err)
			}
			means[side] = append(means[side], spent/made)
		}
		result.sdk = append(result.sdk, means["sdk"].median())
		result.hand = append(result.hand, means["hand"].median())
	}
	return result, nil
}
