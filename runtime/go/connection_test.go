package rop

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"
)

// resetStreams speaks just enough HTTP/2 to answer each request with PROTOCOL_ERROR.
func resetStreams(conn *tls.Conn, arrivals *atomic.Int32) {
	const prefaceSize, headers, reset, settings, protocolError = 24, 1, 3, 4, 1
	_, _ = io.CopyN(io.Discard, conn, prefaceSize)
	_, _ = conn.Write([]byte{0, 0, 0, settings, 0, 0, 0, 0, 0})
	for frame := make([]byte, 9); ; {
		if _, err := io.ReadFull(conn, frame); err != nil {
			return
		}
		_, _ = io.CopyN(io.Discard, conn, int64(frame[1])<<8|int64(frame[2]))
		if frame[3] == headers {
			arrivals.Add(1)
			_, _ = conn.Write([]byte{0, 0, 4, reset, 0, frame[5], frame[6], frame[7], frame[8], 0, 0, 0, protocolError})
		}
	}
}

func TestASuppliedClientDoesNotRepeatAWriteOverHTTP2(t *testing.T) {
	var arrivals atomic.Int32
	server := httptest.NewUnstartedServer(nil)
	server.EnableHTTP2 = true
	server.Config.TLSNextProto = map[string]func(*http.Server, *tls.Conn, http.Handler){
		"h2": func(_ *http.Server, conn *tls.Conn, _ http.Handler) { resetStreams(conn, &arrivals) },
	}
	server.StartTLS()
	defer server.Close()
	defer server.CloseClientConnections()
	// With no parameters, a TOP call has no body.
	for _, profile := range []Profile{RopProfile(), TopProfile()} {
		client := newTestClient(t, profile, server.URL, WithHTTPClient(server.Client()), WithTimeout(10*time.Second))
		err := client.Call(background, Method{Name: "m"}, nil, nil)
		if count := arrivals.Swap(0); count != 1 || !errorAs[*TransportError](t, err).MayHaveRun || errors.Is(err, context.Canceled) {
			t.Errorf("got %v after %d arrivals", err, count)
		}
	}
}

func TestWritesSucceedOverHTTP2(t *testing.T) {
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, `"`+r.Proto+`"`)
	}))
	server.EnableHTTP2 = true
	server.StartTLS()
	defer server.Close()
	client := newTestClient(t, RopProfile(), server.URL, WithHTTPClient(server.Client()))
	for range 3 {
		var protocol string
		if err := client.Call(background, Method{Name: "m"}, nil, &protocol); err != nil || protocol != "HTTP/2.0" {
			t.Errorf("got %q, %v", protocol, err)
		}
	}
}
