package rop

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"net/http/httptrace"
	"sync/atomic"
)

// connectionWatch learns whether a request ever had a connection. It also aborts a write that
// net/http is about to repeat, as it does when an HTTP/2 stream is reset with PROTOCOL_ERROR.
type connectionWatch struct {
	isWrite bool
	abort   func()

	trace                          httptrace.ClientTrace
	sought, got, gotHTTP2, aborted atomic.Bool
}

func (w *connectionWatch) attach(ctx context.Context) context.Context {
	w.trace.GetConn = func(string) { w.sought.Store(true) }
	w.trace.GotConn = w.connected
	return httptrace.WithClientTrace(ctx, &w.trace)
}

func (w *connectionWatch) connected(info httptrace.GotConnInfo) {
	w.got.Store(true)
	if !w.isWrite {
		return
	}
	if w.gotHTTP2.Load() {
		w.aborted.Store(true)
		w.abort()
	} else if secure, isTLS := info.Conn.(*tls.Conn); isTLS {
		w.gotHTTP2.Store(secure.ConnectionState().NegotiatedProtocol == "h2")
	}
}

func (w *connectionWatch) mayHaveSent(err error) bool {
	if w.got.Load() || w.sought.Load() {
		return w.got.Load()
	}
	// A supplied transport may report nothing.
	var operation *net.OpError
	return !errors.As(err, &operation) || operation.Op != "dial"
}
