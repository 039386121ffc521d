package main

import (
	"context"
	"fmt"
	"os"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// slowSeconds is the time over which a peer is run only once.
const slowSeconds = 40

// contender is a generator at work on one spec, with the figures of its runs so far.
type contender struct {
	name   string
	args   func(out string) []string
	isPeer bool
	// repeat, if set, runs after each run, into the folder that it filled.
	repeat *contender

	seconds, mebibytes samples
	// stopped means that a run was cut short, so the figures are lower bounds.
	stopped bool
}

func (c *contender) String() string {
	return fmt.Sprintf("%s%.2f s, %.0f MiB", c.ifStopped("over "), c.seconds.median(), c.mebibytes.median())
}

func (c *contender) ifStopped(word string) string {
	if c.stopped {
		return word
	}
	return ""
}

// takeTurns runs the generators in turn, each time into an empty folder.
func (b *bench) takeTurns(ctx context.Context, runs int, contenders ...*contender) error {
	for turn := range runs {
		for _, c := range contenders {
			if c.isPeer && turn > 0 && (turn >= longRuns || c.stopped || c.seconds[0] > slowSeconds) {
				continue
			}
			out, err := os.MkdirTemp(b.work, "out")
			if err != nil {
				return err
			}
			if err := b.generate(ctx, c, out); err != nil {
				return err
			}
		}
	}
	return nil
}

func (b *bench) generate(ctx context.Context, c *contender, out string) error {
	limit := ownLimit
	if c.isPeer {
		limit = b.peerLimit
	}
	run, err := b.measure(ctx, toolchain.Command{Args: c.args(out), Dir: b.work}, limit)
	if err != nil {
		return err
	}
	if run.stopped && !c.isPeer {
		return fmt.Errorf("%s did not finish in %s", c.name, limit)
	}
	if written, _ := os.ReadDir(out); len(written) == 0 && !run.stopped {
		return fmt.Errorf("%s wrote nothing:\n%s", c.name, run.printed)
	}
	c.seconds, c.mebibytes, c.stopped = append(c.seconds, run.seconds), append(c.mebibytes, run.mebibytes), run.stopped
	if c.repeat == nil {
		return nil
	}
	return b.generate(ctx, c.repeat, out)
}
