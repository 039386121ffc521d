package rop

import (
	"errors"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// ErrRateLimited matches, with errors.Is, a call that was turned away for being one too many.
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

func (c *call) isRateLimit(code Code) bool {
	limits := []Code{"34", "35", "36", "37"}
	if c.Enveloped {
		limits = []Code{"4", "5", "7"}
	}
	return slices.Contains(limits, code) || c.status == http.StatusTooManyRequests
}

var banLength = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`ban will last for (\d{1,9}) more second`) })

// askedWait takes a gateway error's texts, in which TOP gives the length of a ban.
func (c *call) askedWait(texts ...string) time.Duration {
	after := strings.TrimSpace(c.header.Get("Retry-After"))
	if ban := banLength().FindStringSubmatch(strings.Join(texts, " ")); ban != nil && after == "" {
		after = ban[1]
	}
	if seconds, err := strconv.ParseUint(after, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second
	}
	if at, err := time.Parse(http.TimeFormat, after); err == nil {
		return max(time.Until(at), 0)
	}
	return 0
}
