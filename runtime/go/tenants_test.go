package rop

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

type tenantKey struct{}

func as(tenant string) context.Context { return context.WithValue(background, tenantKey{}, tenant) }

var currentTenant = WithCredentialsFrom(func(ctx context.Context) (string, string, error) {
	return ctx.Value(tenantKey{}).(string), testSecret, nil
})

// replying makes a function the gateway, with no network.
func replying(reply func(*http.Request) string) Option {
	return WithHTTPClient(&http.Client{Transport: roundTripper(func(r *http.Request) (*http.Response, error) {
		return &http.Response{StatusCode: 200, Body: io.NopCloser(strings.NewReader(reply(r)))}, nil
	})})
}

// echoing returns a client whose gateway answers with the call's app key and session.
func echoing(t *testing.T, options ...Option) *Client {
	echo := replying(func(r *http.Request) string {
		return `"` + r.FormValue("appKey") + "/" + r.FormValue("sessionId") + `"`
	})
	return newTestClient(t, RopProfile(), "http://127.0.0.1/router", append(options, echo)...)
}

func wantIdentity(ctx context.Context, t *testing.T, client *Client, want string, options ...Option) {
	t.Helper()
	var got string
	err := client.Call(ctx, needy, nil, &got, options...)
	if errors.As(err, new(*RefusedError)) {
		got = "refused"
	}
	if got != want {
		t.Errorf("got %q, %v, want %s", got, err, want)
	}
}

func TestSessionsAreKeptForTheAppKeysUsedLast(t *testing.T) {
	asked := map[string]int{}
	client := echoing(t, currentTenant, WithSessionFrom(func(ctx context.Context) (string, error) {
		appKey := ctx.Value(tenantKey{}).(string)
		asked[appKey]++
		return fmt.Sprint(AppKey(ctx), "-", asked[appKey]), nil
	}))
	wantIdentity(as("a"), t, client, "a/a-1")
	wantIdentity(as("b"), t, client, "b/b-1")
	wantIdentity(as("a"), t, client, "a/a-1")
	for i := range 1023 {
		wantIdentity(as(fmt.Sprint(i)), t, client, fmt.Sprint(i, "/", i, "-1"))
	}
	wantIdentity(as("a"), t, client, "a/a-1")
	wantIdentity(as("0"), t, client, "0/0-1")
	wantIdentity(as("b"), t, client, "b/b-2")
	wantIdentity(as("a"), t, client, "refused", WithCredentials("a", testSecret))
}

func TestAFixedSessionStaysWithItsAppKey(t *testing.T) {
	client := echoing(t, WithSession("S"))
	wantIdentity(background, t, client, "refused", WithCredentials("other", testSecret))
	wantIdentity(as("other"), t, client, "refused", currentTenant)
	wantIdentity(background, t, client, "other/", WithCredentials("other", testSecret), WithChecks(false))
	wantIdentity(background, t, client, "other/T", WithSession("T"), WithCredentials("other", testSecret))
	wantIdentity(background, t, client, "key/S", WithCredentials("key", "another secret"))
	wantIdentity(background, t, client, "key/S")

	client = echoing(t, WithSession("S"), currentTenant)
	wantIdentity(background, t, client, "refused", WithCredentials("other", testSecret))
	wantIdentity(as("a"), t, client, "a/S")
	wantIdentity(as("b"), t, client, "refused")
	wantIdentity(background, t, client, "a/S", WithCredentials("a", testSecret))
}

func TestEachCallWaitsForALogonByItsOwnTimeOut(t *testing.T) {
	release := make(chan struct{})
	var asked atomic.Int32
	client := echoing(t, WithTimeout(time.Minute), WithSessionFrom(func(ctx context.Context) (string, error) {
		asked.Add(1)
		select {
		case <-release:
		case <-ctx.Done():
		}
		return "S", ctx.Err()
	}))
	for range 2 {
		err := client.Call(background, needy, nil, nil, WithTimeout(10*time.Millisecond))
		if !isTimeout(errorAs[*RefusedError](t, err)) {
			t.Errorf("got %v", err)
		}
	}
	close(release)
	if wantIdentity(background, t, client, "key/S"); asked.Load() != 1 {
		t.Errorf("it logged on %d times", asked.Load())
	}
}

func TestAProvidersContextLastsForEveryCallThatJoined(t *testing.T) {
	contexts := make(chan context.Context, 2)
	release := make(chan struct{})
	defer close(release)
	cache := &sessionCache{logons: map[string]*logon{}, provide: func(ctx context.Context) (string, error) {
		contexts <- ctx
		<-release
		return "S", nil
	}}
	const short = 200 * time.Millisecond
	first := cache.get(background, "joined", nil, short, short)
	joined := <-contexts
	if cache.get(background, "joined", nil, short, time.Hour) != first {
		t.Skip("the machine stalled for longer than the first call's time-out")
	}
	cache.get(background, "alone", nil, short, 2*short)
	<-(<-contexts).Done()
	if joined.Err() != nil {
		t.Error("the logon ended while a call still waited for it")
	}
	if cache.get(background, "joined", nil, short, short) == first {
		t.Error("a call joined a logon that is older than its time-out and the client's")
	}
}

func TestALateAnswerNeverReplacesANewerOne(t *testing.T) {
	started, release, answered := make(chan struct{}), make(chan struct{}), make(chan struct{})
	var asked atomic.Int32
	client := echoing(t, WithTimeout(10*time.Millisecond), WithSessionFrom(func(ctx context.Context) (string, error) {
		if asked.Add(1) > 1 {
			return "new", nil
		}
		defer close(answered)
		<-ctx.Done()
		close(started)
		<-release
		return "late", nil
	}))
	wantIdentity(background, t, client, "refused")
	<-started
	wantIdentity(background, t, client, "key/new", WithTimeout(time.Minute))
	close(release)
	<-answered
	wantIdentity(background, t, client, "key/new", WithTimeout(time.Minute))
}

func TestAProvidersErrorIsMasked(t *testing.T) {
	cause := errors.New("can't refresh old-session with " + testSecret)
	var asked atomic.Int32
	client := answering(t, RopProfile(), 200, sessionExpired, WithSessionFrom(func(context.Context) (string, error) {
		if asked.Add(1) == 1 {
			return "old-session", nil
		}
		return "", cause
	}))
	// The second call never held the old session.
	for range 2 {
		err := client.Call(background, needy, nil, nil)
		printed := fmt.Sprintf("%v %+[1]v %#[1]v %v", err, errors.Unwrap(errors.Unwrap(err)))
		if !errors.Is(err, cause) || !strings.Contains(printed, "refresh *** with ***") || strings.Contains(printed, "old-session") {
			t.Errorf("got %s", printed)
		}
	}
}

func TestTenantsNeverMixUnderRandomFaults(t *testing.T) {
	for seed := range uint64(5) {
		var mu sync.Mutex
		random := rand.New(rand.NewPCG(seed, 0))
		roll := func(sides int) int {
			mu.Lock()
			defer mu.Unlock()
			return random.IntN(sides)
		}
		var expired, written sync.Map
		var logons, successes atomic.Int32
		gateway := replying(func(r *http.Request) string {
			appKey, session := r.FormValue("appKey"), r.FormValue("sessionId")
			if !strings.HasPrefix(session, appKey+"-") {
				t.Errorf("seed %d: %s was sent with the session %q", seed, appKey, session)
			}
			if _, isExpired := expired.Load(session); isExpired || roll(6) == 0 {
				expired.Store(session, true)
				return sessionExpired
			}
			if _, isRepeat := written.LoadOrStore(r.FormValue("id"), true); isRepeat {
				t.Errorf("seed %d: write %s ran twice", seed, r.FormValue("id"))
			}
			return []string{"{}", "{}", `<error code="1"/>`}[roll(3)]
		})
		provider := WithSessionFrom(func(ctx context.Context) (string, error) {
			switch roll(8) {
			case 0:
				<-ctx.Done()
				return "", ctx.Err()
			case 1:
				return "", errors.New("the logon failed")
			case 2:
				time.Sleep(30 * time.Millisecond)
			}
			return fmt.Sprint(AppKey(ctx), "-", logons.Add(1)), nil
		})
		client := newTestClient(t, RopProfile(), "http://127.0.0.1/router", gateway, currentTenant, provider, WithTimeout(20*time.Millisecond))
		var ids atomic.Int32
		together(16, func() {
			for range 15 {
				ctx, cancel := context.WithTimeout(as(fmt.Sprint(roll(4))), []time.Duration{time.Millisecond, time.Minute, time.Minute}[roll(3)])
				timeout := WithTimeout(time.Duration(1+roll(60)) * time.Millisecond)
				if client.Call(ctx, needy, map[string]int32{"id": ids.Add(1)}, nil, timeout) == nil {
					successes.Add(1)
				}
				cancel()
			}
		})
		if successes.Load() == 0 {
			t.Errorf("seed %d: no call succeeded", seed)
		}
	}
}
