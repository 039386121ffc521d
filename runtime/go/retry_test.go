package rop

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func isTimeout(err error) bool { return errors.Is(err, context.DeadlineExceeded) }

func replyWith(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestOnlyWhatIsSafeIsRetried(t *testing.T) {
	ropError := func(code string) http.HandlerFunc { return replyWith(200, `<error code="`+code+`"/>`) }
	topError := func(sub string) http.HandlerFunc {
		return replyWith(200, `{"error_response":{"code":15,"sub_code":"`+sub+`"}}`)
	}
	for name, c := range map[string]struct {
		handler       http.HandlerFunc
		writes, reads int32
	}{
		"code 7":  {ropError("7"), 3, 3},
		"code 37": {ropError("37"), 3, 3},
		"code 1":  {ropError("1"), 1, 3},
		"code 9":  {ropError("9"), 1, 1},
		"top isp": {topError("isp.down"), 1, 3},
		"top isv": {topError("isv.limit"), 1, 1},
		"429":     {replyWith(429, ""), 1, 3},
		"502":     {replyWith(502, "<html>"), 1, 3},
		"404":     {replyWith(404, "{}"), 1, 1},
		"reset":   {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }, 1, 3},
		"cut off": {func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("Content-Length", "9") }, 1, 3},
		"redirect": {func(w http.ResponseWriter, r *http.Request) {
			http.Redirect(w, r, "/other", http.StatusTemporaryRedirect)
		}, 1, 1},
	} {
		profile := RopProfile()
		if strings.HasPrefix(name, "top") {
			profile = TopProfile()
		}
		for idempotent, want := range map[bool]int32{false: c.writes, true: c.reads} {
			var arrivals atomic.Int32
			client := serve(t, profile, func(w http.ResponseWriter, r *http.Request) {
				// The first call leaves a kept-alive connection, on which HTTP libraries like to resend.
				if r.FormValue("method") != "first" {
					arrivals.Add(1)
					c.handler(w, r)
				}
			}, WithHTTPClient(&http.Client{Transport: new(http.Transport)}))
			if err := client.Call(background, Method{Name: "first"}, nil, nil); err != nil {
				t.Fatal(err)
			}
			err := client.Call(background, Method{Name: "m", Idempotent: idempotent}, &order{Text: Ptr("a")}, nil)
			if err == nil || arrivals.Load() != want {
				t.Errorf("%s, idempotent %v: %d arrivals, want %d; %v", name, idempotent, arrivals.Load(), want, err)
			}
		}
	}
}

func TestAWriteIsRetriedWhenNoConnectionWasMade(t *testing.T) {
	untrusted := httptest.NewUnstartedServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("TLS was not verified") }))
	untrusted.Config.ErrorLog = log.New(io.Discard, "", 0)
	untrusted.StartTLS()
	defer untrusted.Close()
	var seen []string
	client := newTestClient(t, RopProfile(), untrusted.URL, WithObserver(func(_ context.Context, a Attempt) {
		seen = append(seen, fmt.Sprint(a.Number, a.WillRetry))
	}))
	err := client.Call(background, Method{Name: "m"}, nil, nil)
	if errorAs[*TransportError](t, err).MayHaveRun || fmt.Sprint(seen) != "[1 true 2 true 3 false]" {
		t.Errorf("got %v after %v", err, seen)
	}
}

func TestTimeOutsAndCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(background)
	defer cancel()
	attempts := 0
	client := serve(t, RopProfile(), func(_ http.ResponseWriter, r *http.Request) {
		if r.FormValue("method") == "cancel" {
			cancel()
		}
		<-r.Context().Done()
	}, WithObserver(func(context.Context, Attempt) { attempts++ }))

	err := client.Call(ctx, Method{Name: "hang", Verb: http.MethodGet}, nil, nil, WithTimeout(20*time.Millisecond))
	if !isTimeout(errorAs[*TransportError](t, err)) || attempts != 3 {
		t.Errorf("got %v after %d attempts", err, attempts)
	}
	err = client.Call(ctx, Method{Name: "cancel", Verb: http.MethodGet}, nil, nil)
	if !errors.Is(err, context.Canceled) || attempts != 4 {
		t.Errorf("got %v after %d attempts", err, attempts)
	}
}

func TestTheLimitCountsInflatedBytes(t *testing.T) {
	for _, transport := range []*http.Transport{{}, {DisableCompression: true}} {
		client := serve(t, RopProfile(), func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Encoding", "gzip")
			zipped := gzip.NewWriter(w)
			_, _ = io.WriteString(zipped, strings.Repeat(" ", 9998)+"{}")
			_ = zipped.Close()
		}, WithHTTPClient(&http.Client{Transport: transport}))
		if err := client.Call(background, Method{Name: "m"}, nil, new(order), WithMaxReplyBytes(10000)); err != nil {
			t.Error(err)
		}
		_ = errorAs[*UnreadableError](t, client.Call(background, Method{Name: "m"}, nil, nil, WithMaxReplyBytes(9999)))
	}
}
