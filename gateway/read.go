package gateway

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// content is all that a request carries.
type content struct {
	// params holds the query's parameters, then the body's.
	params  form.Params
	inQuery int
	body    []byte
	// parts is nil unless the body is multipart.
	parts     *multipart.Form
	omitBlank bool
}

// read returns as much as it could read even with a flaw, to refuse in the caller's format.
func (g *Gateway) read(w http.ResponseWriter, r *http.Request) (*content, *flaw) {
	c := &content{omitBlank: g.api.Profile.OmitBlank}
	var queryErr, readErr error
	c.params, queryErr = c.params.Append(r.URL.RawQuery)
	c.inQuery = len(c.params)
	if r.Body != nil {
		c.body, readErr = io.ReadAll(http.MaxBytesReader(w, r.Body, g.options.MaxBodyBytes))
	}
	bodyFlaw := c.parseBody(r, g.api.Profile.MultipartFiles)

	switch {
	case errors.As(readErr, new(*http.MaxBytesError)):
		return c, flawed(rop.CodeUploadRefused, "isv.request-too-large",
			"The request's body is over %d bytes", "请求体超过了 %d 字节", g.options.MaxBodyBytes)
	case readErr != nil:
		return c, flawed(rop.CodeBadEncoding, "isv.invalid-body", "The request's body was cut off", "请求体不完整")
	case queryErr != nil:
		return c, formFlaw(queryErr)
	case bodyFlaw != nil:
		return c, bodyFlaw
	case !c.params.ValidUTF8():
		return c, flawed(rop.CodeBadEncoding, "isv.invalid-encoding", "A parameter is not UTF-8", "有参数不是 UTF-8 编码")
	}
	if name, found := c.repeated(); found {
		return c, flawedText(rop.CodeInvalidArgument, "isv.repeated-parameter", "%s was sent more than once", "参数 %s 重复出现", name)
	}
	return c, nil
}

// parseBody refuses any body that isn't parameters, since no signature would cover it.
func (c *content) parseBody(r *http.Request, multipartAllowed bool) *flaw {
	mediaType, attributes, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	var err error
	switch {
	case len(c.body) == 0:
	case r.Method == http.MethodGet:
		return flawed(rop.CodeBadEncoding, "isv.invalid-body", "A GET can't have a body", "GET 请求不能带请求体")
	case mediaType == "application/x-www-form-urlencoded":
		c.params, err = c.params.Append(string(c.body))
	case mediaType == "multipart/form-data" && multipartAllowed:
		err = c.parseParts(attributes["boundary"])
	default:
		return flawed(rop.CodeBadEncoding, "isv.invalid-body",
			"The body's type must be application/x-www-form-urlencoded", "请求体的类型必须是 application/x-www-form-urlencoded")
	}
	return formFlaw(err)
}

func (c *content) parseParts(boundary string) (err error) {
	// With room in memory for the whole body, no temporary file is made.
	c.parts, err = multipart.NewReader(bytes.NewReader(c.body), boundary).ReadForm(int64(len(c.body)))
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(c.parts.Value)) {
		for _, value := range c.parts.Value[name] {
			c.params = append(c.params, form.Plain(name, value))
		}
	}
	if len(c.params) > form.MaxParams {
		return form.ErrTooMany
	}
	return nil
}

func formFlaw(err error) *flaw {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, form.ErrTooMany), errors.Is(err, multipart.ErrMessageTooLarge):
		return flawed(rop.CodeInvalidArgument, "isv.too-many-parameters", "There are too many parameters", "参数数量过多")
	case errors.Is(err, form.ErrEscape):
		return flawed(rop.CodeBadEncoding, "isv.invalid-encoding", "A %% is not followed by two hex digits", "%% 之后不是两位十六进制数字")
	default:
		return flawed(rop.CodeBadEncoding, "isv.invalid-body", "The multipart body is malformed", "multipart 请求体格式有误")
	}
}

func (c *content) repeated() (string, bool) {
	all := slices.Clip(c.params)
	if c.parts != nil {
		for name, files := range c.parts.File {
			all = append(all, slices.Repeat(form.Params{{Name: name}}, len(files))...)
		}
	}
	return all.Repeated()
}

// dropped reports whether a parameter counts as not sent. Anyone on the way could have added it.
func (c *content) dropped(param form.Param) bool { return c.omitBlank && rop.IsBlank(param.Value) }

func (c *content) kept() form.Params { return slices.DeleteFunc(slices.Clone(c.params), c.dropped) }

// restore makes the request readable again, with the very parameters that were checked.
func (c *content) restore(r *http.Request) *http.Request {
	r.Body = io.NopCloser(bytes.NewReader(c.body))
	r.Form, r.PostForm = make(url.Values, len(c.params)), url.Values{}
	for i, param := range c.params {
		if c.dropped(param) {
			continue
		}
		r.Form.Set(param.Name, param.Value)
		if i >= c.inQuery {
			r.PostForm.Set(param.Name, param.Value)
		}
	}
	if c.parts != nil {
		r.MultipartForm = &multipart.Form{Value: r.PostForm, File: c.parts.File}
	}
	return r
}
