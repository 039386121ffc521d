package rop

import (
	"errors"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// ErrRateLimited matches, with errors.Is, a call that the gateway rejected because of a rate limit or a quota.
var ErrRateLimited = errors.New("rate limited")

// RetryAfter returns how long the gateway asked the caller to wait after a failure, or 0 if it didn't say.
func RetryAfter(err error) time.Duration {
	var gateway *GatewayError
	var unreadable *UnreadableError
	switch {
	case errors.As(err, &gateway):
		return gateway.RetryAfter
	case errors.As(err, &unreadable):
		return unreadable.RetryAfter
	default:
		return 0
	}
}

var banLength = lazyRegexp(`ban will last (?:for )?(\d{1,9}) (?:more )?second`)

// retryAfter returns the wait in the Retry-After header or, failing that, the length of a ban in an error's text.
func (c *call) retryAfter(text string) time.Duration {
	after := strings.TrimSpace(c.header.Get("Retry-After"))
	if ban := banLength().FindStringSubmatch(text); ban != nil && after == "" {
		after = ban[1]
	}
	if seconds, err := strconv.ParseUint(after, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	} else if at, err := http.ParseTime(after); err == nil {
		return max(time.Until(at), 0)
	}
	return 0
}
