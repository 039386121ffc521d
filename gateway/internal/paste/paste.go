// Package paste reads a request as someone pastes it: a URL, a form or JSON body, raw HTTP, a curl command,
// a line of an access log, or the name: value lines of a browser's DevTools. No error quotes the text.
package paste

import (
	"cmp"
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// address matches all before the query, in a URL or a path.
var address = regexp.MustCompile(`^(?:(?i:https?)://[^/?]*([^?]*)(?:\?|$)|([^?=&]*)\?|(/[^?=&]*)$)`)

// Request is one reading of what was pasted.
type Request struct {
	Path        string
	Query, Form form.Params
	// JSON is the body, if that is an object.
	JSON string
	// Doubt says why this reading may not be what was sent. Only a right signature
	// shows that it is, so without one the caller must report Doubt and give no verdict.
	Doubt error
	// Notes says what this reading takes for granted.
	Notes []string
	// IsList means that the parameters came as name: value lines, which much other text also looks like.
	IsList bool
}

// reader collects the parts of one request.
type reader struct {
	Request
	list                    list
	isPost, hasURL, hasBody bool
}

// Read takes the parts of a request in any order. It returns the ways to read them, the likeliest first.
func Read(pasted ...string) ([]Request, error) {
	var r reader
	for _, text := range pasted {
		if err := r.readPart(strings.TrimLeftFunc(strings.TrimPrefix(text, "\uFEFF"), unicode.IsSpace)); err != nil {
			return nil, err
		}
	}
	if r.isPost && !r.hasBody && len(r.list.params) == 0 {
		r.doubt("it is a POST, and its body is missing, as in an access log: give the body too")
	}
	return r.readings(), nil
}

func (r *reader) doubt(reason string) { r.Doubt = cmp.Or(r.Doubt, errors.New(reason)) }

func (r *reader) readPart(text string) (err error) {
	if isCurl(text) {
		return r.readCurl(text)
	}
	for followsForm := false; text != "" && err == nil; text = strings.TrimLeftFunc(text, unicode.IsSpace) {
		line, rest, _ := strings.Cut(text, "\n")
		trimmed, before := strings.TrimSpace(line), len(r.Form)
		switch {
		case strings.HasPrefix(text, "{"):
			rest, err = r.readJSON(text)
		case requestLine.MatchString(trimmed):
			rest, err = r.readHTTP(trimmed, rest)
		case followsForm && continuesValue.MatchString(trimmed):
			err = r.continueValue(trimmed)
			text = rest
			continue
		default:
			err = r.readLine(strings.TrimRight(line, "\r"))
		}
		text, followsForm = rest, len(r.Form) > before
	}
	return err
}

// continuesValue matches a line that starts with the end of a value, and goes on with a form's next pair.
var continuesValue = regexp.MustCompile(`^[^=:?&]*&`)

// continueValue reads the rest of a form in which a value has a line break that was not encoded.
func (r *reader) continueValue(line string) error {
	r.doubt("its form is broken over several lines")
	last := r.Form[len(r.Form)-1]
	r.Form = r.Form[:len(r.Form)-1]
	end, more, _ := strings.Cut(line, "&")
	if len(last.Raw) > maxContinued {
		return r.Doubt
	}
	return r.readForm(last.Encode() + "\n" + end + "&" + more)
}

// maxContinued bounds the text that continueValue reads again for each line.
const maxContinued = 4 << 10

func (r *reader) readLine(line string) error {
	trimmed := strings.TrimSpace(line)
	if r.list.readHeading(trimmed) {
		return nil
	}
	if logged := loggedRequest.FindStringSubmatch(trimmed); logged != nil {
		r.isPost = r.isPost || logged[1] == "POST"
		return r.readURL(unescapeLog(logged[2]))
	}
	if pair := spacedPair.FindStringSubmatch(line); pair != nil {
		return r.readListed(pair[1], pair[2])
	}
	if r.list.inHeaders {
		return nil
	}
	trimmed = unquote(trimmed)
	if address.MatchString(trimmed) {
		return r.readURL(trimmed)
	}
	if pair := unspacedPair.FindStringSubmatch(line); pair != nil {
		return r.readListed(pair[1], pair[2])
	}
	return r.readForm(trimmed)
}

// unquote takes off the quotes or angle brackets around a line.
func unquote(line string) string {
	var unescaped string
	if strings.HasPrefix(line, `"`) && json.Unmarshal([]byte(line), &unescaped) == nil {
		return unescaped // A JSON log writes & as \u0026.
	}
	for _, quotes := range [][2]string{{`"`, `"`}, {"'", "'"}, {"`", "`"}, {"<", ">"}, {"“", "”"}, {"‘", "’"}} {
		if rest, opens := strings.CutPrefix(line, quotes[0]); opens && strings.HasSuffix(rest, quotes[1]) {
			return strings.TrimSuffix(rest, quotes[1])
		}
	}
	return line
}

func (r *reader) readURL(text string) (err error) {
	text, _, _ = strings.Cut(text, "#")
	parts := address.FindStringSubmatch(text)
	if parts == nil {
		return errors.New("its URL is malformed")
	}
	path, query := strings.Join(parts[1:], ""), text[len(parts[0]):]
	if r.hasURL {
		r.doubt("it has more than one URL")
	}
	if strings.ContainsFunc(path, unicode.IsSpace) || strings.ContainsAny(path, `"'<>`) {
		r.doubt("there is other text around its URL")
	}
	r.Path, r.hasURL, r.Doubt = path, true, cmp.Or(r.Doubt, checkForm(query))
	r.Query, err = r.Query.Append(query)
	return err
}

func (r *reader) readForm(text string) (err error) {
	r.hasBody, r.Doubt = true, cmp.Or(r.Doubt, checkForm(text))
	r.Form, err = r.Form.Append(text)
	return err
}

// readJSON reads the object at the start of the text, which may have several lines.
func (r *reader) readJSON(text string) (rest string, err error) {
	var object json.RawMessage
	if json.NewDecoder(strings.NewReader(text)).Decode(&object) != nil {
		return "", r.setJSON(strings.TrimSpace(text))
	}
	return text[len(object):], r.setJSON(text[:len(object)])
}

func (r *reader) setJSON(body string) error {
	if r.JSON != "" {
		return errors.New("it has two JSON bodies")
	}
	if !json.Valid([]byte(body)) {
		r.doubt("its body is not one JSON object: it is malformed or cut off")
	}
	r.JSON, r.hasBody = body, true
	return nil
}

// Params returns the parameters that a platform would find in the request.
func (r Request) Params(rules rop.RequestRules) (form.Params, error) {
	switch params := slices.Concat(r.Query, r.Form); {
	case r.JSON == "":
		return params, nil
	case rules.Body == rop.PackBody:
		return append(params, form.Plain(rules.Pack, r.JSON)), nil
	case rules.Body == rop.JSONBody:
		return params.AppendJSON(r.JSON)
	default:
		return nil, errors.New("its body is JSON, but this platform takes a form")
	}
}
