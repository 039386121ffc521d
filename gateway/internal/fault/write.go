package fault

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"net/http"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const errorToken = "@@$-ERROR_TOKEN$-@@"

// Write answers a call with the failure, under HTTP 200 as these gateways do.
func (f Fault) Write(w http.ResponseWriter, format rop.Format, locale, requestID string) {
	SetContentType(w, format)
	var body []byte
	if f.reply.Error == "" && f.reply.Status == "" {
		if !f.reply.RopErrors { // Nothing in a body would tell this platform's clients of a failure.
			w.WriteHeader(http.StatusBadRequest)
		}
		body = f.ropForm(format, locale)
	} else {
		body = f.ownForm(format, locale, requestID)
	}
	if format == rop.JSON {
		body = append(body, '\n')
	} else {
		body = append([]byte(xml.Header), body...)
	}
	_, _ = w.Write(body) // It fails only when the caller has gone.
}

func (f Fault) ropForm(format rop.Format, locale string) []byte {
	failure := struct {
		XMLName  xml.Name `json:"-" xml:"error"`
		Token    string   `json:"errorToken" xml:"errorToken,attr"`
		Code     string   `json:"code" xml:"code,attr"`
		Message  string   `json:"message" xml:"message"`
		Solution string   `json:"solution" xml:"solution"`
		Subs     []Sub    `json:"subErrors,omitempty" xml:"-"`
		// A nil pointer is the only way to have encoding/xml leave out an empty wrapper.
		WrappedSubs *[]Sub `json:"-" xml:"subErrors>subError"`
	}{Token: errorToken, Code: f.Code, Message: f.Message.In(locale), Solution: f.Solution.In(locale), Subs: f.Subs}
	if len(f.Subs) > 0 {
		failure.WrappedSubs = &f.Subs
	}
	marshal := xml.Marshal
	if format == rop.JSON {
		marshal = json.Marshal
	}
	body, _ := marshal(failure) // Text always encodes.
	return body
}

// ownForm puts the failure's parts in the error object, or else beside the status.
func (f Fault) ownForm(format rop.Format, locale, requestID string) []byte {
	wrappers := reply.Keys(f.reply.Error, "error")
	var parts form.Params
	if len(wrappers) == 0 {
		keys := reply.Keys(f.reply.Status, "error")
		wrappers = keys[:len(keys)-1]
		parts = form.Params{literal(keys[len(keys)-1], f.status(keys[len(keys)-1]))}
	}
	for _, part := range f.parts(locale, requestID) {
		if _, taken := parts.Lookup(part.Name); !taken && part.Name != "" && part.Value != "" {
			parts = append(parts, part)
		}
	}
	if format == rop.JSON {
		for _, key := range slices.Backward(wrappers) {
			parts = form.Params{{Name: key, Value: string(parts.JSON()), Bare: true}}
		}
		return parts.JSON()
	}
	var content strings.Builder
	for _, part := range parts {
		content.WriteString("<" + part.Name + ">")
		_ = xml.EscapeText(&content, []byte(part.Value)) // A strings.Builder never fails.
		content.WriteString("</" + part.Name + ">")
	}
	if len(wrappers) == 0 {
		wrappers = []string{reply.Root(f.reply)}
	}
	text := content.String()
	for _, key := range slices.Backward(wrappers) {
		text = "<" + key + ">" + text + "</" + key + ">"
	}
	return []byte(text)
}

// status returns the value of the status in a failure. That is the opposite of success if the status is a boolean, and
// otherwise the code.
func (f Fault) status(key string) string {
	if key == f.reply.Code {
		return f.Code
	}
	return cmp.Or(map[string]string{"true": "false", "false": "true"}[f.reply.OK], f.Code)
}

// parts returns the members of a failure. There is room for one sub-error, whose code or message is added to the main
// message if the platform has no key for it.
func (f Fault) parts(locale, requestID string) form.Params {
	var sub Sub
	if len(f.Subs) > 0 {
		sub = f.Subs[0]
	}
	message := f.Message.In(locale)
	if f.reply.SubMessage == "" && sub.Message != "" {
		message += ": " + sub.Message
	}
	if f.reply.SubCode == "" && sub.Code != "" {
		message += " (" + sub.Code + ")"
	}
	return form.Params{
		literal(f.reply.Code, f.Code), {Name: f.reply.Message, Value: message},
		{Name: f.reply.SubCode, Value: sub.Code}, {Name: f.reply.SubMessage, Value: sub.Message},
		{Name: f.reply.RequestID, Value: requestID},
	}
}

func literal(key, code string) form.Param {
	return form.Param{Name: key, Value: code, Bare: reply.IsBare(code)}
}

// SetContentType declares a reply in the format.
func SetContentType(w http.ResponseWriter, format rop.Format) {
	w.Header().Set("Content-Type", "application/"+string(format)+";charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
}
