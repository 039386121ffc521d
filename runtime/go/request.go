package rop

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"io"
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
	if *request.URL = *c.endpoint.url; c.path != "" {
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
		request.URL.RawQuery, err = queryOf(appendForm(text, params), c.uploads)
		return request, err
	}
	if system := len(params) - len(c.params) + c.businessAt; c.SystemInQuery {
		request.URL.RawQuery, params = string(appendForm(text, params[:system])), params[system:]
	}
	var content body
	switch {
	case c.Request.Body == PackBody:
		content = jsonBody([]byte(params[0].Value))
	case c.Request.Body == JSONBody:
		content = jsonBody(c.appendObject(text, params))
	case c.MultipartFiles && len(c.uploads) > 0:
		if content, err = multipartBody(params, c.uploads); err != nil {
			return nil, err
		}
	default:
		content = formBody(appendForm(text, params), c.uploads)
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

// stampAndSign renews the timestamp and the nonce, and returns the parameters after their signature.
func (c *call) stampAndSign() ([]Param, error) {
	params := make([]Param, 1, 1+len(c.params))
	for i := range c.params {
		param := &c.params[i]
		if i < c.businessAt && c.isTimestamped() && param.Name == c.Params.Timestamp {
			param.Value = c.timestampFormat.Format(time.Now().In(c.timestampZone))
		} else if i < c.businessAt && param.Name == c.Params.Nonce && param.Name != "" {
			var nonce [16]byte
			if _, err := rand.Read(nonce[:]); err != nil {
				return nil, err
			}
			param.Value = hex.EncodeToString(nonce[:])
		}
		if !slices.Contains(c.unsigned, param.Name) && !listed(c.Signature.Unsigned, param.Name) {
			params = append(params, *param)
		}
	}
	if !c.isSigned() {
		return c.params, nil
	}
	signature, err := c.Sign(c.signer(), params[1:])
	params[0] = Param{c.Params.Sign, signature}
	return append(params[:1], c.params...), err
}

// appendObject writes parameters as JSON, in which each has the type of its value.
func (c *call) appendObject(out []byte, params []Param) []byte {
	params = slices.Clone(params)
	slices.SortFunc(params, func(a, b Param) int { return CompareNames(a.Name, b.Name) })
	out = append(out, '{')
	for i, param := range params {
		if i > 0 {
			out = append(out, ',')
		}
		if out = append(appendJSONString(out, param.Name), ':'); slices.Contains(c.bare, param.Name) {
			out = append(out, param.Value...)
		} else {
			out = appendJSONString(out, param.Value)
		}
	}
	return append(out, '}')
}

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
