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
	"net/url"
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
	c.reply.Body = content
	switch {
	case err != nil:
		return c.readFailure(ctx, timed, err)
	case int64(len(content)) > c.maxReplyBytes:
		start := string(content[:min(len(content), maxErrorBytes)])
		return c.unreadable(start, fmt.Errorf("it is longer than the limit of %d bytes", c.maxReplyBytes))
	default:
		return c.read(string(content))
	}
}

// send returns a response once its headers have come. The attempt's context is the caller's with a time-out added, and abort ends it.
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
	*c.reply = Reply{Status: response.StatusCode, Header: response.Header}
	// net/http inflates a body, and drops this header, only if it asked for gzip itself.
	if strings.EqualFold(response.Header.Get("Content-Encoding"), "gzip") {
		inflated, err := gzip.NewReader(response.Body)
		if err == nil {
			response.Body, response.ContentLength = readCloser{inflated, response.Body}, -1
		} else if !errors.Is(err, io.EOF) { // An empty body stays empty.
			_ = response.Body.Close()
			return nil, c.readFailure(caller, attempt, err)
		}
	}
	return response, nil
}

func (c *call) transportFailure(caller, attempt context.Context, err error, mayHaveRun bool) error {
	var withURL *url.Error
	switch {
	case caller.Err() != nil:
		err = caller.Err()
	case errors.Is(context.Cause(attempt), context.DeadlineExceeded):
		err = fmt.Errorf("timed out after %v: %w", c.timeout, context.DeadlineExceeded)
	case errors.As(err, &withURL) && withURL.Err != nil:
		err = c.redactor().error(withURL.Err) // The URL is dropped, since its query can hold the session.
	default:
		err = c.redactor().error(err)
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

// readUpTo reads one byte past the limit, so that the caller can tell that a body is longer.
func readUpTo(source io.Reader, declared, limit int64) ([]byte, error) {
	// The declared size saves growing the buffer, but a gateway could declare any size.
	content := bytes.NewBuffer(make([]byte, 0, min(max(declared, 0), 1<<20)+bytes.MinRead))
	_, err := content.ReadFrom(io.LimitReader(source, min(limit, math.MaxInt64-1)+1))
	return content.Bytes(), err
}

type readCloser struct {
	io.Reader
	io.Closer
}
