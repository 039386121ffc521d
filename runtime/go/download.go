package rop

import (
	"bytes"
	"context"
	"errors"
	"io"
	"strings"
	"time"
)

// maxErrorBytes is the size up to which a download is examined for being a gateway error.
const maxErrorBytes = 64 << 10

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
	timer := time.AfterFunc(c.timeout, func() { cancel(context.DeadlineExceeded) })
	response, err := c.send(ctx, attempt, func() { cancel(nil) }) //nolint:bodyclose // The timedBody closes it.
	timer.Stop()
	if err != nil {
		cancel(nil)
		return nil, err
	}
	content := &timedBody{
		body: response.Body, timer: timer, timeout: c.timeout, cancel: cancel,
		describe: func(err error) error { return c.readFailure(ctx, attempt, err) },
	}
	download := &Download{ReadCloser: content, ContentType: c.header.Get("Content-Type"), Size: response.ContentLength}
	mayBeError := isTextual(download.ContentType) && download.Size <= maxErrorBytes
	if !mayBeError && isSuccess(c.status) {
		return download, nil
	}
	start, err := readUpTo(content, download.Size, maxErrorBytes)
	if err == nil {
		err = c.downloadFailure(string(start), mayBeError && len(start) <= maxErrorBytes)
	}
	if err != nil {
		c.reply.Body = start
		_ = content.Close()
		return nil, err
	}
	// The caller must also get the bytes that were read to examine them.
	download.ReadCloser = readCloser{io.MultiReader(bytes.NewReader(start), content), content}
	return download, nil
}

func isTextual(contentType string) bool {
	mediaType, _, _ := strings.Cut(strings.ToLower(contentType), ";")
	mediaType = strings.TrimSpace(mediaType)
	subtype := mediaType[strings.LastIndexAny(mediaType, "/+")+1:]
	return mediaType == "" || strings.HasPrefix(mediaType, "text/") || subtype == "xml" || subtype == "json"
}

func (c *call) downloadFailure(content string, mayBeError bool) error {
	if mayBeError {
		// Bytes that aren't UTF-8 must not hide a gateway error, which would then be saved as the file.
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

// timedBody applies the time-out to each wait for bytes, and not to the time that the caller takes between reads.
type timedBody struct {
	body     io.ReadCloser
	timer    *time.Timer
	timeout  time.Duration
	cancel   context.CancelCauseFunc
	describe func(error) error
}

func (b *timedBody) Read(p []byte) (int, error) {
	b.timer.Reset(b.timeout)
	n, err := b.body.Read(p)
	b.timer.Stop()
	if err != nil && !errors.Is(err, io.EOF) {
		err = b.describe(err)
	}
	return n, err
}

func (b *timedBody) Close() error {
	defer b.cancel(nil)
	return b.body.Close()
}
