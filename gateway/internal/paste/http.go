package paste

import (
	"bufio"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http/httputil"
	"net/textproto"
	"regexp"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

var (
	requestLine = regexp.MustCompile(`^(GET|POST) +(\S.*?)(?: HTTP/[\d.]+)?$`)
	headerLine  = regexp.MustCompile(`^[\w-]+:(?:[^/]|$)`)
	// loggedRequest matches the quoted request line in the log formats of Apache, nginx and Tomcat.
	loggedRequest = regexp.MustCompile(`^(?:[^&]*\s)?"(GET|POST) (\S+)(?: HTTP/[\d.]+)?"(?:\s|$)`)
	logEscape     = regexp.MustCompile(`\\(?:x[[:xdigit:]]{2}|["\\])`)
)

// unescapeLog undoes the escapes of an access log. It leaves them URL-encoded, which a query reads the same.
func unescapeLog(target string) string {
	return logEscape.ReplaceAllStringFunc(target, func(escape string) string {
		return strings.NewReplacer(`\x`, "%", `\"`, "%22", `\\`, "%5C").Replace(escape)
	})
}

// readHTTP reads a request line and any headers and body after it. It doesn't use http.ReadRequest, since
// pasted requests say HTTP/2, lose their blank line, and have a Content-Length that no longer fits.
func (r *reader) readHTTP(first, text string) (rest string, err error) {
	parts := requestLine.FindStringSubmatch(first)
	r.isPost = r.isPost || parts[1] == "POST"
	if err := r.readURL(parts[2]); err != nil {
		return "", err
	}
	head, body := cutHeaders(text)
	if head == "" {
		return text, nil
	}
	header, err := textproto.NewReader(bufio.NewReader(strings.NewReader(head + "\n\n"))).ReadMIMEHeader()
	if err != nil {
		return "", errors.New("its headers are malformed")
	}
	if body, err = r.unframe(header, body); err != nil {
		return "", err
	}
	return "", r.readBody(header.Get("Content-Type"), body)
}

func cutHeaders(text string) (head, body string) {
	size := 0
	for line := range strings.Lines(text) {
		if !headerLine.MatchString(line) {
			break
		}
		size += len(line)
	}
	return text[:size], strings.TrimLeft(text[size:], "\r\n")
}

// unframe returns the body without its chunks' sizes, or the line break that pasting adds.
func (r *reader) unframe(header textproto.MIMEHeader, body string) (string, error) {
	if encoding := header.Get("Content-Encoding"); encoding != "" && encoding != "identity" {
		return "", errors.New("its body is compressed: paste it decoded, without Content-Encoding")
	}
	if strings.EqualFold(header.Get("Transfer-Encoding"), "chunked") {
		if !strings.Contains(body, "\r\n") {
			body = strings.ReplaceAll(body, "\n", "\r\n")
		}
		if joined, err := io.ReadAll(httputil.NewChunkedReader(strings.NewReader(body + "\r\n"))); err == nil {
			return string(joined), nil
		}
		r.doubt("its body is not in whole chunks, though Transfer-Encoding says so")
	}
	trimmed := strings.TrimSpace(body)
	length, _ := strconv.Atoi(header.Get("Content-Length")) // One that is no number fits no body.
	switch {
	case header.Get("Content-Length") == "":
	case len(trimmed) <= length && length <= len(body):
		r.hasBody = true
		return body[:length], nil
	case !strings.HasPrefix(trimmed, "--") && trimmed != "": // A multipart body shows its own end.
		r.doubt("its body is not as long as Content-Length says, so it was cut off or changed")
	}
	return trimmed, nil
}

func (r *reader) readBody(contentType, body string) error {
	mediaType, parameters, _ := mime.ParseMediaType(contentType)
	switch {
	case body == "":
		return nil
	case mediaType == "multipart/form-data":
		return r.readMultipart(body, parameters["boundary"])
	case strings.HasPrefix(strings.TrimSpace(body), "{"):
		return r.setJSON(body)
	default:
		return r.readForm(body)
	}
}

// readMultipart passes over the uploads, which are never signed.
func (r *reader) readMultipart(body, boundary string) error {
	errMalformed := errors.New("its multipart body is malformed or cut off")
	if !strings.HasSuffix(strings.TrimSpace(body), "--"+boundary+"--") {
		return errMalformed
	}
	r.hasBody = true
	for parts := multipart.NewReader(strings.NewReader(body), boundary); ; {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return errMalformed
		}
		value, err := io.ReadAll(part)
		switch {
		case err != nil:
			return errMalformed
		case len(r.Form) >= form.MaxParams:
			return form.ErrTooMany
		case part.FileName() == "":
			r.Form = append(r.Form, form.Plain(part.FormName(), string(value)))
		}
	}
}
