package rop

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"time"
)

const (
	longestWait = 5 * time.Second
	// longestAskedWait is the most of a Retry-After that a call sits out.
	longestAskedWait = time.Minute
)

// retry makes attempts until one succeeds or no other is safe.
func (c *call) retry(ctx context.Context, attempt func(context.Context) error) error {
	if c.reply != nil {
		*c.reply = Reply{}
	}
	if ctx.Err() != nil {
		return &TransportError{Method: c.method.Name, Err: ctx.Err()}
	}
	mayHaveRun, mayRenew, retries := false, c.grant != nil, c.retries
	for number, wait := 1, c.firstWait; ; number++ {
		start := time.Now()
		c.status, c.header = 0, nil
		err := attempt(ctx)
		transient, notRun := c.classify(err)
		renew := mayRenew && c.isSessionGone(err)
		pause := wait/2 + rand.N(wait/2+1)
		again := ctx.Err() == nil && (renew || transient && (notRun || c.isRepeatable()) && retries > 0 && c.canWait(ctx, RetryAfter(err), pause))
		if mayHaveRun = mayHaveRun || !notRun && !renew; err != nil {
			setMayHaveRun(err, mayHaveRun)
		}
		for _, observe := range c.observers {
			observe(ctx, Attempt{
				Method: c.method.Name, Version: c.method.Version, Number: number, Start: start,
				Duration: time.Since(start), Status: c.status, Err: err, WillRetry: again,
			})
		}
		if !again {
			return err
		}
		if renew {
			if err := c.renew(ctx); err != nil {
				setMayHaveRun(err, mayHaveRun)
				return err
			}
			mayRenew = false
			continue
		}
		if ended := sleep(ctx, RetryAfter(err)+pause); ended != nil {
			ended = fmt.Errorf("%w while waiting to retry after: %s", ended, err.Error())
			return &TransportError{Method: c.method.Name, MayHaveRun: mayHaveRun, Err: ended}
		}
		retries, wait = retries-1, min(2*wait, longestWait)
	}
}

func (c *call) canWait(ctx context.Context, asked, pause time.Duration) bool {
	deadline, hasDeadline := ctx.Deadline()
	return asked <= min(c.timeout, longestAskedWait) && (asked == 0 || !hasDeadline || asked+pause < time.Until(deadline))
}

func (c *call) isSessionGone(err error) bool {
	gone := []Code{"20", "21"}
	if c.Enveloped {
		gone = []Code{"26", "27"}
	}
	var gateway *GatewayError
	return errors.As(err, &gateway) && slices.Contains(gone, gateway.Code)
}

func (c *call) isRepeatable() bool { return c.method.Idempotent || c.method.Verb == http.MethodGet }

// setMayHaveRun makes the error of one attempt speak for the earlier ones too.
func setMayHaveRun(err error, mayHaveRun bool) {
	//nolint:errorlint // A wrapped one is a provider's, which other calls share.
	if transport, is := err.(*TransportError); is {
		transport.MayHaveRun = mayHaveRun
	}
}

// classify reports whether a failure may pass by itself, and whether the service certainly didn't run.
func (c *call) classify(err error) (transient, notRun bool) {
	if err == nil {
		return false, false
	}
	var transport *TransportError
	if errors.As(err, &transport) {
		return true, !transport.MayHaveRun
	}
	transient = c.status == http.StatusTooManyRequests || c.status >= 500
	var gateway *GatewayError
	switch {
	case !errors.As(err, &gateway):
		return transient, false
	case c.Enveloped && gateway.Code == "7":
		return true, true
	case c.Enveloped:
		isProviders := func(sub SubError) bool { return strings.HasPrefix(string(sub.Code), "isp.") }
		return transient || slices.ContainsFunc(gateway.SubErrors, isProviders), false
	case gateway.Code == "7" || gateway.Code == "37": // Rop's own numbers, where the constants are the platform's.
		return true, true
	default:
		return transient || gateway.Code == "1", false
	}
}

func sleep(ctx context.Context, duration time.Duration) error {
	timer := time.NewTimer(duration)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
