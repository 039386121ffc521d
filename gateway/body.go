package gateway

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/textproto"
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	formType = "application/x-www-form-urlencoded; charset=UTF-8"
	jsonType = "application/json; charset=UTF-8"
)

// encodeBody returns a body that holds exactly these parameters and the uploads, and its type. It keeps the body as
// sent, unless the parameters differ or another parser could read other ones from it.
func (c *content) encodeBody(params form.Params, sentType string) (body []byte, contentType string) {
	unchanged := slices.Equal(params, c.params[c.inQuery:])
	switch kind := c.profile.Request.Body; {
	case c.parts != nil && unchanged && c.hasOnlyNamedParts():
		return c.body, sentType
	case c.parts != nil:
		return encodeParts(params, c.parts.File)
	case kind == rop.PackBody:
		// A pack is accepted under any type, by which a framework would choose how to read it.
		if mediaType, _, _ := mime.ParseMediaType(sentType); mediaType != "application/json" {
			sentType = jsonType
		}
		return []byte(params.Get(c.profile.Request.Pack)), sentType
	case unchanged && (kind == rop.JSONBody || !isAmbiguous(string(c.body))):
		return c.body, sentType
	case kind == rop.JSONBody:
		return params.JSON(), jsonType
	default:
		return []byte(params.Form()), formType
	}
}

// hasOnlyNamedParts reports whether the multipart reader skipped nothing. It skips parts with no
// name, and text before the first part or after the last.
func (c *content) hasOnlyNamedParts() bool {
	body, delimiter := bytes.TrimSpace(c.body), "--"+c.boundary
	return bytes.HasPrefix(body, []byte(delimiter)) && bytes.HasSuffix(body, []byte(delimiter+"--")) &&
		bytes.Count(body, []byte(delimiter)) == len(c.parts.Value)+len(c.parts.File)+1
}

// encodeParts writes a multipart body. It takes a new boundary, since the sender's may occur in a value from the
// query. Errors are ignored, since it reads and writes only memory.
func encodeParts(params form.Params, files map[string][]*multipart.FileHeader) (body []byte, contentType string) {
	var out bytes.Buffer
	writer := multipart.NewWriter(&out)
	create := func(disposition, partType string) io.Writer {
		part, _ := writer.CreatePart(textproto.MIMEHeader{"Content-Disposition": {disposition}, "Content-Type": {partType}})
		return part
	}
	for _, param := range params {
		_, _ = io.WriteString(create(textDisposition(param.Name), "text/plain; charset=UTF-8"), param.Value)
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := files[name][0]
		file, _ := readPart(header)
		partType := cmp.Or(header.Header.Get("Content-Type"), "application/octet-stream")
		_, _ = create(header.Header.Get("Content-Disposition"), partType).Write(file.Content)
	}
	_ = writer.Close()
	return out.Bytes(), writer.FormDataContentType()
}

var quoteEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// textDisposition returns the Content-Disposition of a text part. It uses the encoding of RFC 2231, which few parsers
// know, only for a name that would otherwise break the header.
func textDisposition(name string) string {
	if strings.ContainsFunc(name, unicode.IsControl) {
		return mime.FormatMediaType("form-data", map[string]string{"name": name})
	}
	return `form-data; name="` + quoteEscaper.Replace(name) + `"`
}

// isBareInJSON reports whether an SDK would have written a parameter in a JSON body without quotes.
func (c *Call) isBareInJSON(param form.Param) bool {
	settings, text := &c.api.Profile, param.Value
	switch {
	case settings.Request.Body != rop.JSONBody:
		return false
	case !json.Valid([]byte(text)), text != strings.TrimSpace(text), text[0] == '"', text == "null":
		return false
	case param.Name == settings.Params.Timestamp:
		return profile.IsUnixTime(settings.Timestamp)
	}
	field := signing.Field(c.Method, param.Name)
	if field == nil || settings.Request.Packs(param.Name) {
		return false
	}
	return profile.IsBareInJSON(field.Type, *settings)
}
