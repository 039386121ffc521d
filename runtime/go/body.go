package rop

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"io"
	"mime/multipart"
	"net/textproto"
	"strings"
	"unicode"
)

// body is the body of a POST. Uploads are streamed, so it holds the text before each of them, and the text after the last.
type body struct {
	contentType string
	texts       [][]byte
	uploads     []upload
}

// formBody adds each upload to a form as type@base64.
func formBody(text []byte, uploads []upload) body {
	b := body{contentType: "application/x-www-form-urlencoded;charset=UTF-8", uploads: uploads}
	for _, u := range uploads {
		text = append(appendEscaped(append(text, '&'), u.param), '=')
		b.texts = append(b.texts, appendEscaped(text, u.fileType+"@"))
		text = nil
	}
	b.texts = append(b.texts, text)
	b.texts[0] = bytes.TrimPrefix(b.texts[0], []byte("&"))
	return b
}

func jsonBody(text []byte) body {
	return body{contentType: "application/json;charset=UTF-8", texts: [][]byte{text}}
}

// multipartBody ignores the errors of writing, since a bytes.Buffer has none.
func multipartBody(params []Param, uploads []upload) body {
	var text bytes.Buffer
	writer := multipart.NewWriter(&text)
	b := body{contentType: writer.FormDataContentType() + "; charset=UTF-8", uploads: uploads}
	beginPart := func(names, contentType string) {
		_, _ = writer.CreatePart(textproto.MIMEHeader{"Content-Disposition": {"form-data; name=" + names}, "Content-Type": {contentType}})
	}
	for _, param := range params {
		beginPart(quotePart(param.Name), "text/plain; charset=UTF-8")
		text.WriteString(param.Value)
	}
	for _, u := range uploads {
		beginPart(quotePart(u.param)+"; filename="+quotePart(u.name), "application/octet-stream")
		b.texts = append(b.texts, bytes.Clone(text.Bytes()))
		text.Reset()
	}
	_ = writer.Close()
	b.texts = append(b.texts, text.Bytes())
	return b
}

var partEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func quotePart(text string) string {
	return `"` + partEscaper.Replace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return '_'
		}
		return r
	}, text)) + `"`
}

func (b body) size() (size int64) {
	for _, text := range b.texts {
		size += int64(len(text))
	}
	for _, u := range b.uploads {
		size += u.wireSize
	}
	return size
}

func (b body) open() (io.ReadCloser, error) {
	if len(b.uploads) == 0 { // net/http sends a bytes.Reader in one packet with the headers.
		return io.NopCloser(bytes.NewReader(b.texts[0])), nil
	}
	readers := []io.Reader{bytes.NewReader(b.texts[0])}
	for i := range b.uploads {
		readers = append(readers, b.uploads[i].reader(), bytes.NewReader(b.texts[i+1]))
	}
	return io.NopCloser(io.MultiReader(readers...)), nil
}

// formBase64 reads a file as URL-encoded base64.
type formBase64 struct {
	source io.Reader
	left   int64
	// Each buffer holds one step of the encoding, and unread is what is left of the last step.
	raw, encoded, escaped, unread []byte
}

// base64Chunk is a multiple of three, so that only the last chunk needs padding.
const base64Chunk = 3 << 13

func (r *formBase64) Read(p []byte) (int, error) {
	if len(r.unread) == 0 {
		if r.left == 0 {
			return 0, io.EOF
		}
		raw := r.raw[:min(r.left, base64Chunk)]
		if _, err := io.ReadFull(r.source, raw); err != nil {
			return 0, fmt.Errorf("read the upload: %w", err)
		}
		r.left -= int64(len(raw))
		r.encoded = base64.StdEncoding.AppendEncode(r.encoded[:0], raw)
		r.escaped = appendEscaped(r.escaped[:0], r.encoded)
		r.unread = r.escaped
	}
	n := copy(p, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}
