package paste

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

var (
	spacedPair   = regexp.MustCompile(`^(Request (?:URL|Method)|[^\s:=&"'?]+)(?:: |:?\t|:$)(.*)$`)
	unspacedPair = regexp.MustCompile(`^([^\s:=&"'?]+):([^&]*)$`)

	headersHeading = regexp.MustCompile(`(?i)^(General|(Request|Response) Headers)( \(.*\))?( ?view (source|parsed))?$`)
	paramsHeading  = regexp.MustCompile(`(?i)^(Query String( Parameters)?|Form Data|Request Payload)( \(\d+\))?( ?view (source|parsed|decoded|URL.encoded))*$`)
	viewButton     = regexp.MustCompile(`(?i)^( ?view (source|parsed|decoded|URL.encoded))+$`)
	headerName     = regexp.MustCompile(`(?i)^(Host|Accept(-.*)?|Content-(Type|Length)|User-Agent|Cookie|Connection|Referer|Cache-Control|Sec-.*)$`)

	// encodedValue matches text that has only what URL encoding leaves.
	encodedValue = regexp.MustCompile(`^(?:[\w.~*!'()+-]|%[[:xdigit:]]{2})*$`)
)

// list holds the name: value lines that DevTools shows for a query or a form.
type list struct {
	// params has the values as they were pasted.
	params                form.Params
	hasHeading, inHeaders bool
}

// readHeading reports whether a line is one of the panel's own.
func (l *list) readHeading(line string) bool {
	if isHeaders := headersHeading.MatchString(line); isHeaders || paramsHeading.MatchString(line) {
		l.hasHeading, l.inHeaders = true, isHeaders
		return true
	}
	return viewButton.MatchString(line)
}

func (r *reader) readListed(name, value string) error {
	switch {
	case name == "Request URL":
		return r.readURL(strings.TrimSpace(value))
	case name == "Request Method":
		r.isPost = strings.TrimSpace(value) == "POST"
	case r.list.inHeaders:
	case len(r.list.params) >= form.MaxParams:
		return form.ErrTooMany
	case headerName.MatchString(name):
		r.doubt("it has headers among its name: value lines, and they can't be told from parameters")
	default:
		if isCutOff(value) {
			r.doubt("a value ends in an ellipsis, so it seems to be cut off")
		}
		r.list.params = append(r.list.params, form.Param{Name: name, Value: value})
	}
	return nil
}

// readings returns the request with its listed parameters. DevTools shows their values decoded or URL-encoded,
// and doesn't say which, so there are two readings where the values could be either.
func (r *reader) readings() []Request {
	listed := r.list.params
	r.IsList = len(listed) > 0
	if !r.IsList {
		return []Request{r.Request}
	}
	if !r.list.hasHeading && (len(r.Query) > 0 || r.hasBody) {
		r.doubt("it has name: value lines beside a query or a body, and they may be other text")
	}
	// Firefox puts every value in quotes.
	if !slices.ContainsFunc(listed, func(p form.Param) bool { return !strings.HasPrefix(p.Value, `"`) }) {
		for i := range listed {
			listed[i].Value = unquote(listed[i].Value)
		}
	}
	asShown, decoded := make(form.Params, len(listed)), make(form.Params, len(listed))
	mayBeEncoded, differs := true, false
	for i, param := range listed {
		name, nameErr := url.QueryUnescape(param.Name)
		value, _ := url.QueryUnescape(param.Value)
		asShown[i], decoded[i] = form.Plain(param.Name, param.Value), form.Param{Name: name, Value: value, Raw: param.Value}
		mayBeEncoded = mayBeEncoded && nameErr == nil && encodedValue.MatchString(param.Value)
		differs = differs || name != param.Name || value != param.Value
	}
	if !mayBeEncoded || !differs {
		return []Request{r.with(asShown)}
	}
	r.doubt("its values may or may not be URL-encoded: in DevTools, choose view source or copy as cURL")
	first, second := r.with(decoded), r.with(asShown)
	first.Notes = []string{"the values are taken to be URL-encoded"}
	second.Notes = []string{"the values are taken to be decoded already: if they are shown URL-encoded, they were hashed so, which is a mistake"}
	return []Request{first, second}
}

// with returns the request with more parameters, but for those that only repeat the URL's.
func (r *reader) with(listed form.Params) Request {
	inQuery := map[[2]string]bool{}
	for _, param := range r.Query {
		inQuery[[2]string{param.Name, param.Value}], inQuery[[2]string{param.Name, param.Raw}] = true, true
	}
	request := r.Request
	request.Form = slices.Concat(r.Form, slices.DeleteFunc(listed, func(p form.Param) bool { return inQuery[[2]string{p.Name, p.Value}] }))
	return request
}
