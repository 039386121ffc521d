package rop

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"
)

func TestObserversAddUp(t *testing.T) {
	var seen strings.Builder
	note := func(name string) Option {
		return WithObserver(func(context.Context, Attempt) { seen.WriteString(name) })
	}
	client := answering(t, RopProfile(), 200, "{}", note("a"), note("b"), note("c"))
	for want, options := range map[string][]Option{
		"abc": nil, "abcd": {note("d")}, "e": {WithObserver(nil), note("e")},
		`abclevel=INFO msg="rop call" method=user.get`: {WithLogger(slog.New(slog.NewTextHandler(&seen, &slog.HandlerOptions{
			ReplaceAttr: func(_ []string, attr slog.Attr) slog.Attr {
				return map[string]slog.Attr{"level": attr, "msg": attr, "method": attr}[attr.Key]
			},
		})))},
	} {
		seen.Reset()
		if err := client.Call(background, Method{Name: "user.get"}, nil, nil, options...); err != nil || strings.TrimSpace(seen.String()) != want {
			t.Errorf("got %q, %v, want %q", seen.String(), err, want)
		}
	}
}

func TestATransportLearnsTheMethod(t *testing.T) {
	var names []string
	client := newTestClient(t, RopProfile(), "http://127.0.0.1/router", WithHTTPClient(&http.Client{
		Transport: roundTripper(func(r *http.Request) (*http.Response, error) {
			names = append(names, MethodName(r.Context()))
			return &http.Response{StatusCode: 200, Body: io.NopCloser(strings.NewReader("{}"))}, nil
		}),
	}))
	if err := client.Call(background, Method{Name: "user.get"}, nil, nil); err != nil {
		t.Fatal(err)
	}
	download, err := client.Download(background, Method{Name: "report.export"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer download.Close()
	if got := fmt.Sprintf("%q", append(names, MethodName(background))); got != `["user.get" "report.export" ""]` {
		t.Errorf("got %s", got)
	}
}

func TestAWaitPastTheDeadlineIsLeftToTheCaller(t *testing.T) {
	// In the second, only the usual wait on top of the gateway's passes the deadline.
	for deadline, usual := range map[time.Duration]time.Duration{9 * time.Second: time.Millisecond, 11 * time.Second: 4 * time.Second} {
		client := serve(t, RopProfile(), func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", "10")
			w.WriteHeader(http.StatusTooManyRequests)
		}, func(s *settings) { s.backoff = usual })
		ctx, cancel := context.WithTimeout(background, deadline)
		err := client.Call(ctx, Method{Name: "user.get", Idempotent: true}, nil, nil)
		if !errors.Is(err, ErrRateLimited) || RetryAfter(err) != 10*time.Second || ctx.Err() != nil {
			t.Errorf("within %v: got %v", deadline, err)
		}
		cancel()
	}
}

func TestRetryAfterIsReadInEveryDateForm(t *testing.T) {
	later := time.Now().Add(time.Hour).UTC()
	for _, layout := range []string{http.TimeFormat, "Monday, 02-Jan-06 15:04:05 GMT", time.ANSIC} {
		client := serve(t, RopProfile(), func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", later.Format(layout))
			w.WriteHeader(http.StatusTooManyRequests)
		})
		if wait := RetryAfter(client.Call(background, Method{Name: "user.get"}, nil, nil)); wait < 30*time.Minute || wait > time.Hour {
			t.Errorf("%s: got %v", layout, wait)
		}
	}
}

func TestAGETTellsCachesToStayOut(t *testing.T) {
	client := serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) { fmt.Fprintf(w, "%q", r.Header.Get("Cache-Control")) })
	var got string
	if err := client.Call(background, Method{Name: "user.get", Verb: http.MethodGet}, nil, &got); err != nil || got != "no-cache, no-store" {
		t.Errorf("got %q, %v", got, err)
	}
}
