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

const longestWait = 5 * time.Second

// retry makes attempts until one succeeds or no other is safe.
func (c *call) retry(ctx context.Context, attempt func(context.Context) error) error {
	if c.reply != nil {
		*c.reply = Reply{}
	}
	if ctx.Err() != nil {
		return &TransportError{Method: c.method.Name, Err: ctx.Err()}
	}
	mayHaveRun := false
	for number, wait := 1, c.firstWait; ; number, wait = number+1, min(2*wait, longestWait) {
		start := time.Now()
		c.status = 0
		err := attempt(ctx)
		transient, notRun := c.classify(err)
		again := transient && (notRun || c.isRepeatable()) && number <= c.retries && ctx.Err() == nil
		if mayHaveRun = mayHaveRun || !notRun; err != nil {
			setMayHaveRun(err, mayHaveRun)
		}
		if c.observer != nil {
			c.observer(ctx, Attempt{
				Method: c.method.Name, Version: c.method.Version, Number: number, Start: start,
				Duration: time.Since(start), Status: c.status, Err: err, WillRetry: again,
			})
		}
		if !again {
			return err
		}
		if ended := sleep(ctx, wait/2+rand.N(wait/2+1)); ended != nil {
			ended = fmt.Errorf("%w while waiting to retry after: %s", ended, err.Error())
			return &TransportError{Method: c.method.Name, MayHaveRun: mayHaveRun, Err: ended}
		}
	}
}

func (c *call) isRepeatable() bool { return c.method.Idempotent || c.method.Verb == http.MethodGet }

// setMayHaveRun makes the error of one attempt speak for the earlier ones too.
func setMayHaveRun(err error, mayHaveRun bool) {
	var transport *TransportError
	if errors.As(err, &transport) {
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
