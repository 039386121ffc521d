package rop

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"net"
	"net/http"
	"slices"
	"strings"
	"time"
)

// defaultHTTPClient is shared, so that making many clients opens no more connections than one would.
// It keeps to HTTP/1.1, on which net/http never repeats a POST that it has sent.
var defaultHTTPClient = &http.Client{
	CheckRedirect: keepRedirect,
	Transport: &http.Transport{
		Proxy:               http.ProxyFromEnvironment,
		DialContext:         (&net.Dialer{Timeout: 30 * time.Second}).DialContext,
		TLSHandshakeTimeout: 30 * time.Second,
		MaxIdleConnsPerHost: 128,
		IdleConnTimeout:     30 * time.Second,
	},
}

func keepRedirect(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }

// fetch is one attempt at a call whose reply is read whole.
func (c *call) fetch(ctx context.Context) error {
	timed, cancel := context.WithTimeout(ctx, c.timeout)
	defer cancel()
	response, err := c.send(ctx, timed, cancel)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	content, err := readUpTo(response.Body, response.ContentLength, c.maxReplyBytes)
	if c.reply != nil {
		c.reply.Body = content
	}
	switch {
	case err != nil:
		return c.readFailure(ctx, timed, err)
	case int64(len(content)) > c.maxReplyBytes:
		start := string(content[:min(len(content), 64<<10)])
		return c.unreadable(start, fmt.Errorf("it is longer than the limit of %d bytes", c.maxReplyBytes))
	default:
		return c.read(string(content))
	}
}

// send returns a response's headers. The attempt's context is the caller's with a time-out added.
func (c *call) send(caller, attempt context.Context, abort func()) (*http.Response, error) {
	watch := connectionWatch{isWrite: !c.isIdempotent(), abort: abort}
	request, err := c.newRequest(watch.attach(attempt))
	if err != nil {
		return nil, c.refused(err)
	}
	response, err := c.httpClient.Do(request)
	if err != nil {
		if watch.aborted.Load() {
			err = errors.New("the gateway ended the HTTP/2 stream")
		}
		return nil, c.transportFailure(caller, attempt, err, watch.mayHaveSent(err))
	}
	c.status, c.header = response.StatusCode, response.Header
	if c.reply != nil {
		*c.reply = Reply{Status: response.StatusCode, Header: response.Header}
	}
	// net/http inflates a body, and drops this header, only if it asked for gzip itself.
	if strings.EqualFold(response.Header.Get("Content-Encoding"), "gzip") {
		response.Body, response.ContentLength = &gzipBody{ReadCloser: response.Body}, -1
	}
	return response, nil
}

func (c *call) transportFailure(caller, attempt context.Context, err error, mayHaveRun bool) error {
	switch {
	case caller.Err() != nil:
		err = caller.Err()
	case errors.Is(context.Cause(attempt), context.DeadlineExceeded):
		err = fmt.Errorf("timed out after %v: %w", c.timeout, context.DeadlineExceeded)
	default:
		err = c.redactor().cause(err)
	}
	return &TransportError{Method: c.method.Name, MayHaveRun: mayHaveRun, Err: err}
}

func (c *call) readFailure(caller, attempt context.Context, err error) error {
	var corrupt flate.CorruptInputError
	if errors.Is(err, gzip.ErrHeader) || errors.Is(err, gzip.ErrChecksum) || errors.As(err, &corrupt) {
		return c.unreadable("", err)
	}
	return c.transportFailure(caller, attempt, fmt.Errorf("the reply was cut off: %w", err), true)
}

// readUpTo reads one byte past the limit, so that the caller can tell a longer body.
func readUpTo(source io.Reader, declared, limit int64) ([]byte, error) {
	const trusted = 1 << 20
	source = io.LimitReader(source, min(limit, math.MaxInt64-1)+1)
	// The spare byte is room to learn that the body has ended, without growing.
	content := make([]byte, 0, min(max(declared, 0), trusted)+1)
	for {
		if len(content) == cap(content) {
			content = slices.Grow(content, max(len(content), bytes.MinRead))
		}
		n, err := source.Read(content[len(content):cap(content)])
		if content = content[:len(content)+n]; err == io.EOF {
			return content, nil
		} else if err != nil {
			return content, err
		}
	}
}

type gzipBody struct {
	io.ReadCloser
	inflated *gzip.Reader
}

func (b *gzipBody) Read(p []byte) (n int, err error) {
	if b.inflated == nil {
		if b.inflated, err = gzip.NewReader(b.ReadCloser); err != nil {
			return 0, err
		}
	}
	return b.inflated.Read(p)
}
