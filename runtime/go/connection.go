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

	trace                                    httptrace.ClientTrace
	requested, connected, usedHTTP2, aborted atomic.Bool
}

func (w *connectionWatch) attach(ctx context.Context) context.Context {
	w.trace.GetConn = func(string) { w.requested.Store(true) }
	w.trace.GotConn = w.onConnection
	return httptrace.WithClientTrace(ctx, &w.trace)
}

func (w *connectionWatch) onConnection(info httptrace.GotConnInfo) {
	w.connected.Store(true)
	if !w.isWrite {
		return
	}
	// A second connection after one that spoke HTTP/2 means that net/http is sending the request again.
	if w.usedHTTP2.Load() {
		w.aborted.Store(true)
		w.abort()
	} else if secure, isTLS := info.Conn.(*tls.Conn); isTLS {
		w.usedHTTP2.Store(secure.ConnectionState().NegotiatedProtocol == "h2")
	}
}

// mayHaveSent is false only if the request certainly never left.
func (w *connectionWatch) mayHaveSent(err error) bool {
	if w.connected.Load() || w.requested.Load() {
		return w.connected.Load()
	}
	// A supplied transport may never call the trace, and then only a failed dial shows that nothing was sent.
	var operation *net.OpError
	return !errors.As(err, &operation) || operation.Op != "dial"
}
