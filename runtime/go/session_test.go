package rop

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const sessionExpired = `{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"21","message":"gone"}`

var needy = Method{Name: "user.get", NeedsSession: true}

func together(calls int, call func()) {
	var running sync.WaitGroup
	for range calls {
		running.Add(1)
		go func() {
			defer running.Done()
			call()
		}()
	}
	running.Wait()
}

func TestAProviderLogsOnThroughTheSameClient(t *testing.T) {
	var logons atomic.Int32
	var client *Client
	client = serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.FormValue("method") == "user.logon":
			fmt.Fprintf(w, `"session-%d"`, logons.Add(1))
		case r.FormValue("sessionId") != "session-2":
			fmt.Fprint(w, sessionExpired)
		default:
			fmt.Fprint(w, "{}")
		}
	}, WithSessionFrom(func(ctx context.Context) (session string, err error) {
		err = client.Call(ctx, Method{Name: "user.logon"}, nil, &session)
		return session, err
	}))
	together(32, func() {
		if err := client.Call(background, needy, nil, nil); err != nil {
			t.Error(err)
		}
	})
	if logons.Load() != 2 {
		t.Errorf("it logged on %d times", logons.Load())
	}
}

func TestABrokenProviderFailsItsCallAndIsAskedAgain(t *testing.T) {
	var client *Client
	release := make(chan struct{})
	defer close(release)
	for cause, broken := range map[string]func(context.Context) error{
		"it panicked: oops":        func(context.Context) error { panic("oops") },
		"it timed out":             func(context.Context) error { <-release; return nil },
		"its caller is to provide": func(ctx context.Context) error { return client.Call(ctx, needy, nil, nil) },
	} {
		var asked atomic.Int32
		client = answering(t, RopProfile(), 200, "{}", WithTimeout(500*time.Millisecond), WithSessionFrom(func(ctx context.Context) (string, error) {
			if asked.Add(1) == 1 {
				return "", broken(ctx)
			}
			return "session", nil
		}))
		if err := errorAs[*RefusedError](t, client.Call(background, needy, nil, nil)); !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %s", err, cause)
		}
		if err := client.Call(background, needy, nil, nil); err != nil {
			t.Errorf("after %q: %v", cause, err)
		}
	}
}

func TestACallStopsWaitingForAProviderThatGoesOn(t *testing.T) {
	ctx, cancel := context.WithCancel(background)
	release := make(chan struct{})
	var asked atomic.Int32
	client := answering(t, RopProfile(), 200, "{}", WithSessionFrom(func(ctx context.Context) (string, error) {
		asked.Add(1)
		cancel()
		<-release
		return "session", ctx.Err()
	}))
	if err := errorAs[*TransportError](t, client.Call(ctx, needy, nil, nil)); !errors.Is(err, context.Canceled) || err.MayHaveRun {
		t.Errorf("got %#v", err)
	}
	close(release)
	if err := client.Call(background, needy, nil, nil); err != nil || asked.Load() != 1 {
		t.Errorf("got %v after %d askings", err, asked.Load())
	}
}

func TestAProvidersErrorIsSharedUnchanged(t *testing.T) {
	failure := &TransportError{Method: "user.logon", MayHaveRun: true, Err: errors.New("cut off")}
	var asked atomic.Int32
	client := answering(t, RopProfile(), 200, sessionExpired, WithSessionFrom(func(context.Context) (string, error) {
		if asked.Add(1) == 1 {
			return "session", nil
		}
		return "", failure
	}))
	together(32, func() {
		if err := client.Call(background, needy, nil, nil); !errors.Is(err, failure) {
			t.Errorf("got %v", err)
		}
	})
	if !failure.MayHaveRun {
		t.Error("the provider's error was changed")
	}
}

func TestASlowCallIsSentAgainWithTheLatestSession(t *testing.T) {
	var asked, valid atomic.Int32
	var client *Client
	client = serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
		for r.FormValue("method") == "slow" && valid.Load() < 3 {
			valid.Add(1)
			if err := client.Call(background, needy, nil, nil); err != nil {
				t.Error(err)
			}
		}
		if r.FormValue("sessionId") == fmt.Sprint(valid.Load()) {
			fmt.Fprint(w, "{}")
		} else {
			fmt.Fprint(w, sessionExpired)
		}
	}, WithSessionFrom(func(context.Context) (string, error) { return fmt.Sprint(asked.Add(1)), nil }))
	if err := client.Call(background, Method{Name: "slow", NeedsSession: true}, nil, nil); err != nil || asked.Load() != 3 {
		t.Errorf("got %v after %d askings", err, asked.Load())
	}
}
