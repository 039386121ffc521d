package harness

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"time"
)

// dripInterval is far below any time-out in a case, so that each byte comes in good time.
const dripInterval = 100 * time.Millisecond

// ownURLMarker stands for the server's URL in a header or body, so that following it is an arrival.
const ownURLMarker = "{this-server}"

// faults are the values of Reply.Fault.
var faults = []string{"", "reset-unread", "reset", "close", "hang", "stall", "drip", "cut", "cut-chunked", "garbage"}

func (r Reply) content() []byte {
	if r.Base64 != nil || r.BodyBase64 != nil {
		return append(bytes.Clone(r.Base64), r.BodyBase64...)
	}
	var replacements []string
	for marker, repetition := range r.Repeat {
		replacements = append(replacements, marker, strings.Repeat(repetition.Text, repetition.Times))
	}
	return []byte(strings.NewReplacer(replacements...).Replace(r.Body))
}

func (r Reply) encoded() []byte {
	if !r.Gzip {
		return r.content()
	}
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	_, _ = writer.Write(r.content())
	_ = writer.Close()
	return packed.Bytes()
}

func (r Reply) head(framing, ownURL string) []byte {
	status := cmp.Or(r.Status, http.StatusOK)
	head := fmt.Appendf(nil, "HTTP/1.1 %d %s\r\n%s\r\n", status, http.StatusText(status), framing)
	if r.ContentType != "" {
		head = fmt.Appendf(head, "Content-Type: %s\r\n", r.ContentType)
	}
	if r.Gzip {
		head = append(head, "Content-Encoding: gzip\r\n"...)
	}
	for name, text := range r.Headers {
		head = fmt.Appendf(head, "%s: %s\r\n", name, strings.ReplaceAll(text, ownURLMarker, ownURL))
	}
	return append(head, "\r\n"...)
}

// send answers a request that has been read, and reports whether the connection can serve another.
func (r Reply) send(connection *net.TCPConn, ownURL string) (keepAlive bool) {
	r.Body = strings.ReplaceAll(r.Body, ownURLMarker, ownURL)
	body := r.encoded()
	head := r.head(fmt.Sprintf("Content-Length: %d", len(body)), ownURL)
	write := func(pieces ...[]byte) bool {
		_, err := connection.Write(bytes.Join(pieces, nil))
		return err == nil
	}
	switch r.Fault {
	case "":
		return write(head, body)
	case "reset":
		_ = connection.SetLinger(0)
	case "garbage":
		write([]byte("this is not HTTP\r\n\r\n"))
	case "cut":
		write(head, body[:len(body)-1])
	case "cut-chunked":
		write(r.head("Transfer-Encoding: chunked", ownURL), fmt.Appendf(nil, "%x\r\n%s\r\n", len(body), body))
	case "stall":
		write(head, body[:len(body)-1])
		fallthrough
	case "hang":
		_, _ = io.Copy(io.Discard, connection)
	case "drip":
		keepAlive = write(head)
		for i := 0; keepAlive && i < len(body); i++ {
			time.Sleep(dripInterval)
			keepAlive = write(body[i : i+1])
		}
	}
	return keepAlive
}
