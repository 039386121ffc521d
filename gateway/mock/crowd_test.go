package mock_test

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ropgen/ropgen/gateway/internal/testkit"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const connections = 64

type lineCounter struct{ lines atomic.Int64 }

func (c *lineCounter) Write(entry []byte) (int, error) {
	c.lines.Add(int64(bytes.Count(entry, []byte(" POST "))))
	return len(entry), nil
}

// probe is a call, and text that only the right answer to it holds.
func probe(caller, turn int) (params testkit.Params, want string) {
	id := fmt.Sprintf("c%dt%d", caller, turn)
	logon := testkit.Rop("user.logon").With("userName", id, "password", "pass-"+id, "sessionId", "session-"+id)
	signed := func(params testkit.Params) testkit.Params { return params.Signed(rop.SHA1, "password", "photo") }
	switch (caller + turn) % 8 {
	case 0:
		return signed(logon.With("format", "xml")), `<logonResponse sessionId="AAAA">`
	case 1:
		return logon.Signed(rop.SHA1), `"code":"25"`
	case 2:
		return signed(logon.With("appKey", id)), `"code":"23"`
	case 3:
		return signed(logon.With("mock_error", "9:"+id)), `{"code":"` + id + `"`
	case 4:
		return signed(logon.Without("userName")), `"isv.missing-parameter:userName"`
	case 5:
		return signed(testkit.Rop("user.upload.photo").With("userId", id, "photo", "png@"+strings.Repeat("AAAA", 2048))), `{"fileType":"png"`
	default:
		return signed(logon), `{"sessionId":"AAAA"`
	}
}

// crowd calls the mock over 64 connections for as long as more says, and returns the number of calls.
func crowd(t *testing.T, more func(turn int) bool) int64 {
	var log lineCounter
	var calls, opened atomic.Int64
	server := httptest.NewUnstartedServer(newMock(t, testkit.Sample(t), &log))
	server.Config.ConnState = func(_ net.Conn, state http.ConnState) {
		if state == http.StateNew {
			opened.Add(1)
		}
	}
	server.Start()
	defer server.Close()

	var callers sync.WaitGroup
	for caller := range connections {
		callers.Go(func() {
			client := &http.Client{Transport: &http.Transport{}}
			defer client.CloseIdleConnections()
			for turn := 0; more(turn); turn++ {
				params, want := probe(caller, turn)
				response, err := client.Post(server.URL, "application/x-www-form-urlencoded", strings.NewReader(params.Encode()))
				if err != nil {
					t.Error(err)
					return
				}
				body, err := io.ReadAll(response.Body)
				_ = response.Body.Close()
				if calls.Add(1); err != nil || !strings.Contains(string(body), want) {
					t.Errorf("want %s, got %s: %v", want, body, err)
					return
				}
			}
		})
	}
	callers.Wait()
	if opened.Load() < connections || log.lines.Load() != calls.Load() {
		t.Errorf("%d calls over %d connections made %d log lines", calls.Load(), opened.Load(), log.lines.Load())
	}
	return calls.Load()
}

func TestConcurrentCalls(t *testing.T) { crowd(t, func(turn int) bool { return turn < 8 }) }
