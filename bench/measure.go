package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// cost is what one run of a program took.
type cost struct {
	seconds, mebibytes float64
	// stopped means that the program was cut short, so the figures are lower bounds.
	stopped bool
	printed string
}

func (c cost) String() string {
	return fmt.Sprintf("%s%.2f s, %.0f MiB", c.over(), c.seconds, c.mebibytes)
}

func (c cost) over() string {
	if c.stopped {
		return "over "
	}
	return ""
}

// measure runs a command under GNU time. The kernel's figure for our own child would start at this
// process's size, which is more than a small client uses.
func (b *bench) measure(ctx context.Context, command toolchain.Command, limit time.Duration) (cost, error) {
	const timedOut = 124
	peakFile := filepath.Join(b.work, "peak")
	command.Args = slices.Concat(
		[]string{"time", "--quiet", "--format=%M", "--output=" + peakFile, "timeout", "--foreground", fmt.Sprint(limit.Seconds())}, command.Args)
	start := time.Now()
	printed, err := command.Run(ctx)
	result := cost{seconds: time.Since(start).Seconds(), printed: printed}
	if exit, exited := errors.AsType[*exec.ExitError](err); exited && exit.ExitCode() == timedOut {
		result.stopped = true
	} else if err != nil {
		return cost{}, err
	}
	peak, err := os.ReadFile(peakFile)
	if err != nil {
		return cost{}, err
	}
	kibibytes, err := lastNumber(string(peak))
	result.mebibytes = kibibytes / 1024
	return result, err
}

func lastNumber(text string) (float64, error) {
	text = strings.TrimSpace(text)
	return strconv.ParseFloat(text[strings.LastIndex(text, "\n")+1:], 64)
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// generation times a generator, each time into an empty folder.
func (b *bench) generation(ctx context.Context, runs int, args func(out string) []string) (cost, error) {
	const slow = 30
	var seconds, mebibytes []float64
	for range runs {
		out, err := os.MkdirTemp(b.work, "out")
		if err != nil {
			return cost{}, err
		}
		run, err := b.measure(ctx, toolchain.Command{Args: args(out), Dir: b.work}, b.peerLimit)
		if err != nil || run.stopped || run.seconds > slow {
			return run, err
		}
		if written, _ := os.ReadDir(out); len(written) == 0 {
			return cost{}, fmt.Errorf("%s wrote nothing:\n%s", args(out)[0], run.printed)
		}
		seconds, mebibytes = append(seconds, run.seconds), append(mebibytes, run.mebibytes)
	}
	return cost{seconds: median(seconds), mebibytes: median(mebibytes)}, nil
}
