package rop

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/textproto"
	"strings"
	"unicode"
)

const formContentType = "application/x-www-form-urlencoded;charset=UTF-8"

// body is the body of a POST: a piece of text before each upload, and one at the end.
type body struct {
	contentType string
	texts       [][]byte
	uploads     []upload
}

func formBody(text []byte, uploads []upload) body {
	b := body{contentType: formContentType, uploads: uploads}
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

func multipartBody(params []Param, uploads []upload) (body, error) {
	var text bytes.Buffer
	writer := multipart.NewWriter(&text)
	b := body{contentType: writer.FormDataContentType() + "; charset=UTF-8", uploads: uploads}
	begin := func(name, more, contentType string) (io.Writer, error) {
		if strings.ContainsFunc(name, unicode.IsControl) {
			return nil, inField(name, errors.New("has a control character in its name, which a multipart request can't carry"))
		}
		return writer.CreatePart(textproto.MIMEHeader{
			"Content-Disposition": {"form-data; name=" + quotePart(name) + more},
			"Content-Type":        {contentType},
		})
	}
	for _, param := range params {
		part, err := begin(param.Name, "", "text/plain; charset=UTF-8")
		if err == nil {
			_, err = io.WriteString(part, param.Value)
		}
		if err != nil {
			return b, err
		}
	}
	for _, u := range uploads {
		if _, err := begin(u.param, "; filename="+quotePart(u.name), "application/octet-stream"); err != nil {
			return b, err
		}
		b.texts = append(b.texts, bytes.Clone(text.Bytes()))
		text.Reset()
	}
	err := writer.Close()
	b.texts = append(b.texts, text.Bytes())
	return b, err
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
	if len(b.uploads) == 0 {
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
	// Each buffer holds one step of the encoding, and unread is the end of the last.
	raw, encoded, escaped, unread []byte
}

func newFormBase64(source io.Reader, size int64) *formBase64 {
	const chunk = 3 << 13 // Whole groups of three bytes need no padding.
	return &formBase64{source: source, left: size, raw: make([]byte, min(size, chunk))}
}

func (r *formBase64) Read(p []byte) (int, error) {
	if len(r.unread) == 0 {
		if r.left == 0 {
			return 0, io.EOF
		}
		raw := r.raw[:min(r.left, int64(len(r.raw)))]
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
