package rop

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

func TestSettingsComeFromOptionsThenTheEnvironment(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		signed := r.FormValue("sign") == signatureOf(SHA1, r.Form)
		fmt.Fprintf(w, `"%s %s %s %s %v"`, r.FormValue("appKey"), r.FormValue("locale"), r.FormValue("env"), r.FormValue("x"), signed)
	}))
	defer server.Close()
	t.Setenv("ROP_URL", server.URL+"?env=test")
	t.Setenv("ROP_APP_KEY", "1")
	t.Setenv("ROP_APP_SECRET", testSecret)
	client, err := NewClient(RopProfile(), WithDefaultURL("not used"), WithParam("x", "client"))
	if err != nil {
		t.Fatal(err)
	}
	check := func(want string, options ...Option) {
		t.Helper()
		var got string
		var reply Reply
		err := client.Call(background, Method{Name: "m"}, nil, &got, append(options, WithReply(&reply))...)
		if err != nil || got != want || reply.Status != 200 || string(reply.Body) != strconv.Quote(want) {
			t.Errorf("got %q, %v, %v; want %q", got, reply, err, want)
		}
	}
	check("1 en test call true", WithLocale("en"), WithParam("x", "call"))
	check("1 zh_CN test client true")
}

func TestBadSettingsAreRefused(t *testing.T) {
	for want, option := range map[string]Option{
		"ROP_URL": WithURL(""), "https://": WithURL("example.com/router"), "ROP_APP_KEY": WithCredentials("", "s"),
		"yaml": WithFormat("yaml"), "time-out": WithTimeout(0), "retries": WithRetries(-1), "WithReply": WithReply(new(Reply)),
	} {
		_, err := NewClient(RopProfile(), WithURL("http://127.0.0.1"), WithCredentials("k", "s"), option)
		if !strings.Contains(errorAs[*RefusedError](t, err).Error(), want) {
			t.Errorf("got %v, want a word of %s", err, want)
		}
	}
	_, err := NewClient(Profile{})
	_ = errorAs[*RefusedError](t, err)

	client := answering(t, RopProfile(), 200, "", WithCredentials("k", ""))
	_ = errorAs[*RefusedError](t, client.Call(background, Method{Name: "m"}, nil, nil))
	_ = errorAs[*RefusedError](t, client.Call(background, Method{Name: "m", Unsigned: true, NeedsSession: true}, nil, nil))
	if err := client.Call(background, Method{Name: "m", Unsigned: true}, nil, nil); err != nil {
		t.Errorf("an unsigned call needs no secret, but got %v", err)
	}
}

func TestEachAttemptIsSignedAfresh(t *testing.T) {
	profile := RopProfile()
	profile.Timestamp, profile.Params.Timestamp = UnixMillis, "t"
	stamps := map[string]bool{}
	client := serve(t, profile, func(w http.ResponseWriter, r *http.Request) {
		stamps[r.FormValue("t")] = true
		if r.FormValue("sign") != signatureOf(SHA1, r.Form) {
			t.Error("the signature is wrong")
		}
		time.Sleep(2 * time.Millisecond)
		_, _ = io.WriteString(w, `<error code="7"/>`)
	})
	if err := client.Call(background, Method{Name: "m"}, nil, nil); !errors.Is(err, CodeOverloaded) || len(stamps) != 3 {
		t.Errorf("got %v with the timestamps %v", err, stamps)
	}
}

func TestSixtyFourGoroutinesShareAClient(t *testing.T) {
	client := serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("sign") == signatureOf(SHA1, r.Form) {
			fmt.Fprintf(w, `{"text":"%s %s %s"}`, r.FormValue("text"), r.FormValue("sessionId"), r.FormValue("own"))
		}
	}, WithParam("shared", "1"))
	var running sync.WaitGroup
	for i := range 64 {
		running.Add(1)
		go func() {
			defer running.Done()
			id := strconv.Itoa(i)
			for range 5 {
				var result order
				err := client.Call(background, Method{Name: "m"}, &order{Text: &id}, &result, WithSession(id), WithParam("own", id))
				if got := Value(result.Text); err != nil || got != id+" "+id+" "+id {
					t.Errorf("goroutine %d got %q, %v", i, got, err)
				}
			}
		}()
	}
	running.Wait()
}

func TestNoSecretIsEverPrinted(t *testing.T) {
	const session, password = "the session&2", `the "password"`
	request := &struct {
		Password Secret
		Nested   *order
	}{password, &order{Password: Ptr[Secret](password)}}
	var printed strings.Builder
	logger := slog.New(slog.NewJSONHandler(&printed, nil))
	options := []Option{WithSession(session), WithObserver(LogObserver(logger))}
	echo := strconv.Quote(testSecret + session + password)
	tellsAll := roundTripper(func(r *http.Request) (*http.Response, error) {
		return nil, fmt.Errorf("%s: %w", r.URL, io.ErrClosedPipe)
	})

	values := []any{request, *request, options}
	for _, client := range []*Client{
		answering(t, RopProfile(), 200, `{"code":21,"message":`+echo+`,"solution":`+echo+`}`, options...),
		answering(t, RopProfile(), 502, strings.Repeat(".", 230)+echo, options...),
		answering(t, RopProfile(), 200, `{"password":"a new secret","id":"x"}`, options...),
		answering(t, RopProfile(), 200, "", append(options, WithHTTPClient(&http.Client{Transport: tellsAll}))...),
	} {
		err := client.Call(background, Method{Name: "m", Verb: http.MethodGet}, request, new(order))
		if err == nil || errors.As(err, new(*TransportError)) != errors.Is(err, io.ErrClosedPipe) {
			t.Fatalf("got %v", err)
		}
		values = append(values, client, *client, struct{ hidden *Client }{client})
		for ; err != nil; err = errors.Unwrap(err) {
			values = append(values, err)
		}
	}
	for _, value := range values {
		for _, verb := range strings.Fields("%v %+v %#v %s %q %d %x %t") {
			fmt.Fprintf(&printed, verb+"\n", value)
		}
		logger.Info("", "value", value)
		slog.New(slog.NewTextHandler(&printed, nil)).Info("", "value", value)
	}
	for _, leak := range []string{"the se", "the+se", "the+%22", `the "`, `the \"`, "new secret", fmt.Sprintf("%x", "the se")} {
		if _, after, found := strings.Cut(printed.String(), leak); found {
			t.Errorf("printed %s%.80s", leak, after)
		}
	}
	if !strings.Contains(printed.String(), `"level":"ERROR","msg":"rop call","method":"m"`) {
		t.Error("no attempt was logged")
	}
}
