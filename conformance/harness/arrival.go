package harness

import (
	"bytes"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"
	"time"
	"unicode/utf8"
)

// Arrival is one request that reached the server.
type Arrival struct {
	Verb string
	// Params holds the text parameters, from the query and the body alike.
	Params map[string]string
	Files  map[string]Upload
	// Target, which is the path and the query, and the body are as they were sent.
	Target, ContentType string
	Body                []byte

	path    string
	header  http.Header
	at      time.Time
	inQuery map[string]bool
	isJSON  bool
	// bare holds the members of a JSON body that are not strings.
	bare map[string]bool
	// unread marks a request that the server broke off before it was whole.
	unread bool
	// faults lists what is wrong with the request, whatever the case.
	faults report
}

// Upload is a file that came as a multipart part.
type Upload struct {
	Name    string
	Content []byte
}

func readArrival(request *http.Request) *Arrival {
	a := &Arrival{
		Verb: request.Method, path: request.URL.EscapedPath(), header: request.Header, at: time.Now(),
		Params: map[string]string{}, Files: map[string]Upload{}, inQuery: map[string]bool{},
	}
	body, err := io.ReadAll(request.Body)
	if err != nil {
		a.unread = true
		return a
	}
	a.readForm(request.URL.RawQuery, true)
	contentType := request.Header.Get("Content-Type")
	a.Target, a.ContentType, a.Body = request.RequestURI, contentType, body
	mediaType, attributes, _ := mime.ParseMediaType(contentType)
	switch {
	case request.Method == http.MethodGet:
		if len(body) > 0 {
			a.faults.addf("a GET has a body: %s", show(string(body)))
		}
	case mediaType == "multipart/form-data":
		a.readParts(multipart.NewReader(bytes.NewReader(body), attributes["boundary"]))
	case mediaType == "application/x-www-form-urlencoded" && declaresUTF8(contentType):
		a.readForm(string(body), false)
	case mediaType == "application/json" && declaresUTF8(contentType):
		a.isJSON = true
	default:
		a.faults.addf("the content type is %q, and not a form or JSON with charset=UTF-8", contentType)
	}
	return a
}

func declaresUTF8(contentType string) bool {
	_, attributes, _ := mime.ParseMediaType(contentType)
	return strings.EqualFold(attributes["charset"], "UTF-8")
}

func (a *Arrival) readForm(form string, inQuery bool) {
	values, err := url.ParseQuery(form)
	if err != nil {
		a.faults.addf("%w in %s", err, show(form))
	}
	for name, texts := range values {
		for _, text := range texts {
			a.add(name, text)
		}
		a.inQuery[name] = inQuery
	}
}

func (a *Arrival) readParts(parts *multipart.Reader) {
	for {
		part, err := parts.NextRawPart()
		var content []byte
		if err == nil {
			content, err = io.ReadAll(part)
		}
		if err != nil {
			if part != nil || errors.Unwrap(err) != nil || !errors.Is(err, io.EOF) {
				a.faults.addf("reading the multipart body: %w", err)
			}
			return
		}
		name := part.FormName()
		if part.FileName() != "" {
			a.noteRepeat(name)
			a.Files[name] = Upload{Name: part.FileName(), Content: content}
			continue
		}
		if !declaresUTF8(part.Header.Get("Content-Type")) {
			a.faults.addf("the part %q is not declared as UTF-8", name)
		}
		a.add(name, string(content))
	}
}

func (a *Arrival) add(name, text string) {
	a.noteRepeat(name)
	if !utf8.ValidString(name) || !utf8.ValidString(text) {
		a.faults.addf("parameter %q is not UTF-8: %s", name, show(text))
	}
	a.Params[name] = text
}

func (a *Arrival) noteRepeat(name string) {
	_, isParam := a.Params[name]
	if _, isFile := a.Files[name]; isParam || isFile {
		a.faults.addf("parameter %q is sent twice", name)
	}
}
