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

// ownLimit is when a run of ropgen or of a client counts as hung.
const ownLimit = 5 * time.Minute

// cost is what one run of a program took.
type cost struct {
	seconds, mebibytes float64
	// stopped means that the program was cut short, so the figures are lower bounds.
	stopped bool
	printed string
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
