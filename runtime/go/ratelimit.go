package rop

import (
	"errors"
	"net/http"
	"regexp"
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

var banLength = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`ban will last (?:for )?(\d{1,9}) (?:more )?second`) })

// askedWait takes a gateway error's text, in which TOP gives the length of a ban.
func (c *call) askedWait(text string) time.Duration {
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
