package rop

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"time"
)

// newRequest returns the request of one attempt, signed afresh.
func (c *call) newRequest(ctx context.Context) (*http.Request, error) {
	params, err := c.stampAndSign()
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(context.WithValue(ctx, methodKey{}, &c.method.Name), c.method.Verb, "", nil)
	if err != nil {
		return nil, err
	}
	*request.URL = *c.endpoint.url
	if c.path != "" {
		request.URL.Path = strings.TrimRight(request.URL.Path, "/") + c.path
		request.URL.RawPath = strings.TrimRight(c.endpoint.url.EscapedPath(), "/") + c.path
	}
	if c.method.Verb == http.MethodGet {
		// Two GETs can have the same URL, and a proxy or a caching transport must not answer the second itself.
		request.Header["Cache-Control"] = []string{"no-cache, no-store"}
	}
	for name, value := range c.headers {
		request.Header[name] = []string{value}
	}
	text := make([]byte, 0, 512)
	if c.method.Verb == http.MethodGet {
		request.URL.RawQuery, err = queryOf(appendForm(text, params), c.form.uploads)
		return request, err
	}
	if c.SystemInQuery {
		business := len(c.form.params) - c.systemCount
		request.URL.RawQuery = string(appendForm(text, params[:len(params)-business]))
		params = params[len(params)-business:]
	}
	var content body
	switch {
	case c.Request.Body == PackBody:
		content = jsonBody([]byte(params[0].Value))
	case c.Request.Body == JSONBody:
		content = jsonBody(c.appendJSON(text, c.asObject(params)))
	case c.isMultipart():
		content = multipartBody(params, c.form.uploads)
	default:
		content = formBody(appendForm(text, params), c.form.uploads)
	}
	request.Header["Content-Type"] = []string{content.contentType}
	if request.ContentLength = content.size(); request.ContentLength > 0 {
		// With GetBody, net/http moves to a new connection if a kept-alive one is closed before
		// anything is written. The connectionWatch keeps it from doing more.
		request.GetBody = content.open
		request.Body, err = content.open()
	}
	return request, err
}

// stampAndSign gives the timestamp and the nonce new values. It returns the parameters, with any signature first.
func (c *call) stampAndSign() ([]Param, error) {
	params := make([]Param, 1, 1+len(c.form.params))
	for i := range c.form.params {
		param := &c.form.params[i]
		if i < c.systemCount && c.isTimestamped() && param.Name == c.Params.Timestamp {
			param.Value = c.timestampFormat.Format(time.Now().In(c.timestampZone))
		} else if i < c.systemCount && param.Name == c.Params.Nonce && param.Name != "" {
			param.Value = fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64())
		}
		if !slices.Contains(c.unsigned, param.Name) && !isListed(c.Signature.Unsigned, param.Name) {
			params = append(params, *param)
		}
	}
	if !c.isSigned() {
		return c.form.params, nil
	}
	signature, err := c.Sign(c.signer(), params[1:])
	params[0] = Param{c.Params.Sign, signature}
	return append(params[:1], c.form.params...), err
}

// asObject returns parameters as the object of a JSON body. Their values are already text, so a
// structure is written like a number: as it is, with no quotes.
func (c *call) asObject(params []Param) *argument {
	members := make([]argument, len(params))
	for i, param := range params {
		members[i] = argument{shape: stringShape, name: param.Name, text: param.Value}
		if slices.Contains(c.form.unquoted, param.Name) {
			members[i].shape = &shape{kind: kindDecimal}
		}
	}
	return &argument{shape: objectShape, items: members}
}

// queryOf returns the query of a GET, which under Rop can hold uploads too.
func queryOf(text []byte, uploads []upload) (string, error) {
	if len(uploads) == 0 {
		return string(text), nil
	}
	content, err := formBody(text, uploads).open()
	if err == nil {
		text, err = io.ReadAll(content)
	}
	return string(text), err
}
