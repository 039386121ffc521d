package gateway

import (
	"bytes"
	"context"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// verifiedRequest returns the request for the handler, rebuilt from the verified parameters. A signature covers
// neither the place of a parameter nor its encoding, so anyone on the way could have changed those to hide it from a
// handler.
func (c *content) verifiedRequest(r *http.Request, call *Call) *http.Request {
	r = r.Clone(context.WithValue(r.Context(), callKey{}, call))
	query, body := c.place(r.Method, call)
	if !slices.Equal(query, c.params[:c.inQuery]) || isAmbiguous(r.URL.RawQuery) {
		r.URL.RawQuery = query.Form()
		if path, _, _ := strings.Cut(r.RequestURI, "?"); path != "" {
			r.RequestURI = strings.TrimSuffix(path+"?"+r.URL.RawQuery, "?")
		}
	}
	content, contentType := c.encodeBody(body, r.Header.Get("Content-Type"))
	setBody(r, content, contentType)

	r.Form, r.PostForm, r.MultipartForm = c.formValues(call.kept, call), c.formValues(body, call), nil
	if c.parts != nil {
		r.MultipartForm = &multipart.Form{Value: r.PostForm, File: c.parts.File}
	}
	return r
}

// place returns the parameters of the handler's query and body. Each stays where it was sent, since
// some clients and handlers agree on a POST's query, and is copied to where an SDK would have put it.
func (c *content) place(verb string, call *Call) (query, body form.Params) {
	system := profile.SystemNames(*c.profile)
	if rules := c.profile.Request; rules.Pack != "" {
		system = append(system, strings.Fields(rules.Unpacked)...) // These travel with the system parameters.
	}
	for i, param := range c.params {
		if c.dropped(param) {
			continue
		}
		sentInQuery := i < c.inQuery
		postedInQuery := c.profile.SystemInQuery && slices.Contains(system, param.Name)
		if c.profile.Request.Body == rop.PackBody {
			postedInQuery = param.Name != c.profile.Request.Pack
		}
		// Some gateways take a POST for a GET method, whose handler may read only the query.
		if sentInQuery || postedInQuery || call.Method.Verb == http.MethodGet {
			query = append(query, param)
		}
		if !sentInQuery {
			body = append(body, param)
		} else if verb != http.MethodGet && !postedInQuery {
			param.Bare = call.isBareInJSON(param)
			body = append(body, param)
		}
	}
	return query, body
}

// isAmbiguous reports whether other readers would lose part of a query or form: net/url skips a
// pair that has a semicolon, and a URL ends at a number sign.
func isAmbiguous(encoded string) bool { return strings.ContainsAny(encoded, ";#") }

func setBody(r *http.Request, content []byte, contentType string) {
	r.GetBody = func() (io.ReadCloser, error) {
		if len(content) == 0 {
			return http.NoBody, nil
		}
		return io.NopCloser(bytes.NewReader(content)), nil
	}
	r.Body, _ = r.GetBody()
	r.ContentLength, r.TransferEncoding = int64(len(content)), nil
	if r.Header == nil {
		r.Header = http.Header{}
	}
	if len(content) > 0 {
		r.Header.Set("Content-Type", contentType)
	}
	if len(content) > 0 || r.Header.Get("Content-Length") != "" {
		r.Header.Set("Content-Length", strconv.Itoa(len(content)))
	}
}

// formValues returns parameters as a form, with a pack replaced by its members. Of those beside the pack it keeps only
// the unpacked ones, since a handler could mistake any other for a member.
func (c *content) formValues(params form.Params, call *Call) url.Values {
	values := make(url.Values, len(params))
	for _, param := range params {
		switch rules := c.profile.Request; {
		case !rules.Packs(param.Name):
			values.Set(param.Name, param.Value)
		case param.Name == rules.Pack:
			for name, value := range call.Params {
				values.Set(name, value)
			}
		}
	}
	return values
}
