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
	maxBackoff = 5 * time.Second
	// maxRetryAfter is the longest Retry-After that a call waits for.
	maxRetryAfter = time.Minute
)

// decision is what a call does after a failed attempt.
type decision int

const (
	giveUp decision = iota
	waitAndRetry
	renewSessionAndResend
)

// decide holds every rule about sending a call again. The wait is how long a retry would sleep first.
func (c *call) decide(ctx context.Context, err error, wait time.Duration) decision {
	deadline, hasDeadline := ctx.Deadline()
	var failure *GatewayError
	switch {
	case ctx.Err() != nil:
		// The caller cancelled the call, or its deadline has passed.
		return giveUp
	case errors.As(err, &failure) && failure.Unverified && !c.isIdempotent():
		// Anyone on the way could have written an unsigned failure, so it doesn't show that a write didn't run.
		return giveUp
	case c.renewable != nil && hasCode(err, c.Codes.Session):
		// The gateway rejects a session before it runs the method, so even a write can be sent again.
		// This happens once for a call, and doesn't count as a retry.
		return renewSessionAndResend
	case c.retries == 0:
		// The call has used all its retries.
		return giveUp
	case !c.isTemporary(err):
		// The same request would fail in the same way.
		return giveUp
	case c.mayHaveRun(err) && !c.isIdempotent():
		// A write that may have run is never sent again.
		return giveUp
	case RetryAfter(err) > min(c.timeout, maxRetryAfter):
		// The gateway asks for a long wait. The error has its length, so the caller can schedule the call.
		return giveUp
	case RetryAfter(err) > 0 && hasDeadline && wait >= time.Until(deadline):
		// The wait that the gateway asks for would outlast the caller's deadline.
		return giveUp
	default:
		return waitAndRetry
	}
}

// isTemporary reports whether a failure may pass by itself.
func (c *call) isTemporary(err error) bool {
	switch {
	case errors.As(err, new(*TransportError)):
		// The connection failed, broke or timed out.
		return true
	case c.status == http.StatusTooManyRequests || c.status >= http.StatusInternalServerError:
		// The gateway or a proxy is busy or broken, whatever the body says.
		return true
	default:
		// The profile lists the gateway's own codes for temporary failures.
		return hasCode(err, c.Codes.NotRun) || hasCode(err, c.Codes.Transient)
	}
}

// mayHaveRun is false only if a failed attempt certainly had no effect: the request never left, or
// the gateway's code says that it did not run the method.
func (c *call) mayHaveRun(err error) bool {
	var transport *TransportError
	if errors.As(err, &transport) {
		return transport.MayHaveRun
	}
	return !hasCode(err, c.Codes.NotRun)
}

// isIdempotent reports whether running the method twice does no harm.
func (c *call) isIdempotent() bool { return c.method.Idempotent || c.method.Verb == http.MethodGet }

// retry makes attempts until one succeeds or decide gives up.
func (c *call) retry(ctx context.Context, attempt func(context.Context) error) error {
	*c.reply = Reply{}
	if ctx.Err() != nil {
		return &TransportError{Method: c.method.Name, Err: ctx.Err()}
	}
	anyMayHaveRun := false
	for number := 1; ; number++ {
		start := time.Now()
		c.status, c.header = 0, nil
		err := attempt(ctx)
		if err == nil {
			c.observe(ctx, Attempt{Number: number, Start: start})
			return nil
		}
		if number == 1 && errors.As(err, new(*RefusedError)) {
			return err // Nothing was sent, so there is no attempt to observe.
		}

		// The random part keeps clients that failed together from retrying together.
		wait := RetryAfter(err) + c.backoff/2 + rand.N(c.backoff/2+1)
		next := c.decide(ctx, err, wait)
		if next != renewSessionAndResend && c.mayHaveRun(err) {
			anyMayHaveRun = true
		}
		setMayHaveRun(err, anyMayHaveRun)
		c.observe(ctx, Attempt{Number: number, Start: start, Err: err, WillRetry: next != giveUp})

		switch next {
		case renewSessionAndResend:
			err = c.renewSession(ctx)
		case waitAndRetry:
			err = c.sleep(ctx, wait, err)
			c.retries--
			c.backoff = min(2*c.backoff, maxBackoff)
		}
		if err != nil {
			setMayHaveRun(err, anyMayHaveRun)
			return err
		}
	}
}

// setMayHaveRun makes a transport error describe all the attempts so far, and not only the last.
func setMayHaveRun(err error, mayHaveRun bool) {
	//nolint:errorlint // A wrapped TransportError is a provider's, which other calls share.
	if transport, is := err.(*TransportError); is {
		transport.MayHaveRun = mayHaveRun
	}
}

// sleep returns an error, which quotes the last failure, if the context ends first.
func (c *call) sleep(ctx context.Context, wait time.Duration, failure error) error {
	timer := time.NewTimer(wait)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		cause := fmt.Errorf("%w while waiting to retry after: %s", ctx.Err(), failure.Error())
		return &TransportError{Method: c.method.Name, Err: cause}
	}
}
