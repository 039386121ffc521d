package rop

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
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
		if err != nil && number == 1 && errors.As(err, new(*RefusedError)) {
			return err // Nothing was sent, so there is no attempt to observe.
		}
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
	var gateway *GatewayError
	return errors.As(err, &gateway) && gateway.isAmong(c.Codes.Session)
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
	case gateway.isAmong(c.Codes.NotRun):
		return true, true
	default:
		return transient || gateway.isAmong(c.Codes.Transient), false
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
