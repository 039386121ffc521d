package rop

import (
	"bytes"
	"context"
	"errors"
	"io"
	"strings"
	"time"
)

// longestFailure is the size up to which a download is examined for being a gateway error.
const longestFailure = 64 << 10

// Download is a streamed result, which must be closed. If it is cut off or stalls, Read returns a
// *TransportError.
type Download struct {
	io.ReadCloser
	// ContentType is the reply's header of that name.
	ContentType string
	// Size is the number of bytes to come, or -1 if the gateway didn't say.
	Size int64
}

// stream is one attempt at a download.
func (c *call) stream(ctx context.Context) (*Download, error) {
	attempt, cancel := context.WithCancelCause(ctx)
	stall := time.AfterFunc(c.timeout, func() { cancel(context.DeadlineExceeded) })
	response, err := c.send(ctx, attempt, func() { cancel(nil) }) //nolint:bodyclose // The watched body closes it.
	stall.Stop()
	if err != nil {
		cancel(nil)
		return nil, err
	}
	content := &watchedBody{
		body: response.Body, stall: stall, timeout: c.timeout, cancel: cancel,
		failure: func(err error) error { return c.readFailure(ctx, attempt, err) },
	}
	download := &Download{ReadCloser: content, ContentType: c.header.Get("Content-Type"), Size: response.ContentLength}
	examined := isTextual(download.ContentType) && download.Size <= longestFailure
	if !examined && isSuccess(c.status) {
		return download, nil
	}
	start, err := readUpTo(content, download.Size, longestFailure)
	if err == nil {
		err = c.downloadFailure(string(start), examined && len(start) <= longestFailure)
	}
	if err != nil {
		if c.reply != nil {
			c.reply.Body = start
		}
		_ = content.Close()
		return nil, err
	}
	content.unread = bytes.NewReader(start)
	return download, nil
}

func isTextual(contentType string) bool {
	mediaType, _, _ := strings.Cut(strings.ToLower(contentType), ";")
	mediaType = strings.TrimSpace(mediaType)
	subtype := mediaType[strings.LastIndexAny(mediaType, "/+")+1:]
	return mediaType == "" || strings.HasPrefix(mediaType, "text/") || subtype == "xml" || subtype == "json"
}

func (c *call) downloadFailure(content string, examined bool) error {
	if examined {
		// A failure in another charset is still a failure.
		if root, err := parseReply(strings.ToValidUTF8(content, "\uFFFD"), ""); err == nil {
			if failure := c.findFailure(root); failure != nil {
				return c.gatewayError(failure, content)
			}
		}
	}
	if !isSuccess(c.status) {
		return c.unreadable(content, errStatus)
	}
	return nil
}

// watchedBody times each wait for bytes, and not the time that the caller takes between reads.
type watchedBody struct {
	// unread is what was taken from the body to examine it.
	unread  *bytes.Reader
	body    io.ReadCloser
	ended   bool
	stall   *time.Timer
	timeout time.Duration
	cancel  context.CancelCauseFunc
	failure func(error) error
}

func (b *watchedBody) Read(p []byte) (int, error) {
	if b.unread != nil && b.unread.Len() > 0 {
		return b.unread.Read(p)
	}
	if b.ended {
		return 0, io.EOF
	}
	b.stall.Reset(b.timeout)
	n, err := b.body.Read(p)
	b.stall.Stop()
	if b.ended = errors.Is(err, io.EOF); err != nil && !b.ended {
		err = b.failure(err)
	}
	return n, err
}

func (b *watchedBody) Close() error {
	defer b.cancel(nil)
	return b.body.Close()
}
