package gateway

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// content is all that a request carries.
type content struct {
	// params holds the query's parameters, then the body's.
	params  form.Params
	inQuery int
	body    []byte
	// parts is nil unless the body is multipart.
	parts    *multipart.Form
	boundary string
	profile  *rop.Profile
}

// read parses a request's query and body. Even with a rejection it returns all that it could read, so that the refusal
// can be in the format that the caller asked for.
func (g *Gateway) read(w http.ResponseWriter, r *http.Request) (*content, *rejection) {
	c := &content{profile: &g.api.Profile}
	var queryErr, readErr error
	c.params, queryErr = c.params.Append(r.URL.RawQuery)
	c.inQuery = len(c.params)
	if c.profile.Request.Body == rop.PackBody {
		// The body is signed under the name of the method's pack, and the query alone names the method.
		c.profile = &signing.ForMethod(g.api, signing.Find(g.api, r.URL.EscapedPath(), c.kept()).Method).Profile
	}
	if r.Body != nil {
		c.body, readErr = io.ReadAll(http.MaxBytesReader(w, r.Body, g.options.MaxBodyBytes))
	}
	bodyRejection := c.parseBody(r)
	if CallFrom(r.Context()) != nil {
		c.mergeCopies()
	}

	switch {
	case errors.As(readErr, new(*http.MaxBytesError)):
		return c, reject(rop.CodeUploadRefused, "isv.request-too-large",
			"The request's body is over %d bytes", "请求体超过了 %d 字节", g.options.MaxBodyBytes)
	case readErr != nil:
		return c, reject(rop.CodeBadEncoding, "isv.invalid-body", "The request's body was cut off", "请求体不完整")
	case queryErr != nil:
		return c, rejectForm(queryErr)
	case bodyRejection != nil:
		return c, bodyRejection
	case !c.params.ValidUTF8():
		return c, reject(rop.CodeBadEncoding, "isv.invalid-encoding", "A parameter is not UTF-8", "有参数不是 UTF-8 编码")
	}
	if name, found := c.repeated(); found {
		return c, rejectRepeated(name)
	}
	return c, nil
}

// mergeCopies counts once each parameter that an outer middleware left in both the query and the body.
func (c *content) mergeCopies() {
	inBody := c.params[c.inQuery:]
	query := slices.DeleteFunc(slices.Clone(c.params[:c.inQuery]), func(param form.Param) bool {
		value, found := inBody.Lookup(param.Name)
		return found && value == param.Value
	})
	c.params, c.inQuery = append(query, inBody...), len(query)
}

func rejectRepeated(name string) *rejection {
	return rejectQuoting(rop.CodeInvalidArgument, "isv.repeated-parameter", "%s was sent more than once", "参数 %s 重复出现", name)
}

// parseBody refuses any body that isn't parameters, since no signature would cover it.
func (c *content) parseBody(r *http.Request) *rejection {
	mediaType, attributes, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	var err error
	switch {
	case len(c.body) == 0:
	case r.Method == http.MethodGet:
		return reject(rop.CodeBadEncoding, "isv.invalid-body", "A GET can't have a body", "GET 请求不能带请求体")
	case c.profile.Request.Body == rop.PackBody: // It is signed whole, so its type doesn't matter.
		c.params = append(c.params, form.Plain(c.profile.Request.Pack, string(c.body)))
	case c.profile.Request.Body == rop.JSONBody && mediaType != "application/json":
		return rejectContentType("application/json")
	case c.profile.Request.Body == rop.JSONBody:
		c.params, err = c.params.AppendJSON(string(c.body))
	case mediaType == "application/x-www-form-urlencoded":
		c.params, err = c.params.Append(string(c.body))
	case mediaType == "multipart/form-data" && c.profile.MultipartFiles:
		err = c.parseParts(attributes["boundary"])
	default:
		return rejectContentType("application/x-www-form-urlencoded")
	}
	return rejectForm(err)
}

func rejectContentType(right string) *rejection {
	return reject(rop.CodeBadEncoding, "isv.invalid-body", "The body's type must be %s", "请求体的类型必须是 %s", right)
}

func (c *content) parseParts(boundary string) (err error) {
	c.boundary = boundary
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

func rejectForm(err error) *rejection {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, form.ErrTooMany), errors.Is(err, multipart.ErrMessageTooLarge):
		return reject(rop.CodeInvalidArgument, "isv.too-many-parameters", "There are too many parameters", "参数数量过多")
	case errors.Is(err, form.ErrJSON):
		return reject(rop.CodeBadEncoding, "isv.invalid-body", "The body must be one JSON object, in UTF-8", "请求体必须是一个 UTF-8 编码的 JSON 对象")
	case errors.Is(err, form.ErrEscape):
		return reject(rop.CodeBadEncoding, "isv.invalid-encoding", "A %% is not followed by two hex digits", "%% 之后不是两位十六进制数字")
	default:
		return reject(rop.CodeBadEncoding, "isv.invalid-body", "The multipart body is malformed", "multipart 请求体格式有误")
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

// dropped reports whether a parameter counts as not sent. A null does, and so does a blank value that the signature
// leaves out, since anyone on the way could have added it.
func (c *content) dropped(param form.Param) bool {
	return signing.SkipsBlank(c.profile) && rop.IsBlank(param.Value) || param.IsNull()
}

func (c *content) kept() form.Params { return slices.DeleteFunc(slices.Clone(c.params), c.dropped) }
