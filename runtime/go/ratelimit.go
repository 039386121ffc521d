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
	var failure interface{ wait() time.Duration }
	if errors.As(err, &failure) {
		return failure.wait()
	}
	return 0
}

// throttle is what a failure says of the rate of calls.
type throttle struct {
	limited    bool
	retryAfter time.Duration
}

func (t throttle) wait() time.Duration { return t.retryAfter }

var banLength = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`ban will last for (\d{1,9}) more second`) })

// throttle takes a gateway error's code, and its texts, in which TOP gives the length of a ban.
func (c *call) throttle(code Code, texts ...string) throttle {
	limits := []Code{"34", "35", "36", "37"}
	if c.Enveloped {
		limits = []Code{"4", "5", "7"}
	}
	t := throttle{limited: slices.Contains(limits, code)}
	after := strings.TrimSpace(c.header.Get("Retry-After"))
	if ban := banLength().FindStringSubmatch(strings.Join(texts, " ")); ban != nil && after == "" {
		after = ban[1]
	}
	if seconds, err := strconv.ParseUint(after, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		t.retryAfter = time.Duration(seconds) * time.Second
	} else if at, err := time.Parse(http.TimeFormat, after); err == nil {
		t.retryAfter = max(time.Until(at), 0)
	}
	return t
}
