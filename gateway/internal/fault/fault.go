// Package fault words a gateway's failures, numbers them for a profile, and writes them.
package fault

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/codes"
	presets "github.com/ropgen/ropgen/internal/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const errorToken = "@@$-ERROR_TOKEN$-@@"

// Text is a message in both languages.
type Text struct{ English, Chinese string }

// With fills in the message's verbs.
func (t Text) With(args ...any) Text {
	return Text{fmt.Sprintf(t.English, args...), fmt.Sprintf(t.Chinese, args...)}
}

// In returns the message for a locale such as zh_CN.
func (t Text) In(locale string) string {
	language, _, _ := strings.Cut(strings.ReplaceAll(locale, "-", "_"), "_")
	if strings.EqualFold(language, "zh") {
		return t.Chinese
	}
	return t.English
}

// Sub is a sub-error.
type Sub struct {
	Code    string `json:"code" xml:"code,attr"`
	Message string `json:"message" xml:"message"`
}

// Fault is a failure as it goes on the wire.
type Fault struct {
	Code              string
	Message, Solution Text
	Subs              []Sub
	enveloped         bool
}

// New returns the failure that Rop knows by the code, under the profile's own number. A code
// that Rop lacks is kept as it is.
func New(profile *rop.Profile, code rop.Code, subs ...Sub) Fault {
	for _, kind := range catalog {
		if kind.id == code {
			return Fault{kind.number(profile), kind.message, kind.solution, subs, profile.Enveloped}
		}
	}
	return Fault{string(code), unlisted.message, unlisted.solution, subs, profile.Enveloped}
}

// Numbered returns the failure that has this number in the profile.
func Numbered(profile *rop.Profile, number string, subs ...Sub) Fault {
	for _, kind := range catalog {
		if kind.number(profile) == number {
			return New(profile, kind.id, subs...)
		}
	}
	return Fault{number, unlisted.message, unlisted.solution, subs, profile.Enveloped}
}

func (k kind) number(profile *rop.Profile) string {
	numbered := &model.API{}
	if profile.Enveloped {
		numbered, _ = presets.Preset("top")
	}
	return cmp.Or(codes.Number(numbered, k.id), codes.Number(numbered, standIns[k.id]))
}

type ropForm struct {
	XMLName  xml.Name `json:"-" xml:"error"`
	Token    string   `json:"errorToken" xml:"errorToken,attr"`
	Code     string   `json:"code" xml:"code,attr"`
	Message  string   `json:"message" xml:"message"`
	Solution string   `json:"solution" xml:"solution"`
	Subs     []Sub    `json:"subErrors,omitempty" xml:"-"`
	// A nil pointer is the only way to have encoding/xml leave out an empty wrapper.
	WrappedSubs *[]Sub `json:"-" xml:"subErrors>subError"`
}

type topForm struct {
	XMLName    xml.Name `json:"-" xml:"error_response"`
	Code       any      `json:"code" xml:"code"`
	Message    string   `json:"msg" xml:"msg"`
	SubCode    string   `json:"sub_code,omitempty" xml:"sub_code,omitempty"`
	SubMessage string   `json:"sub_msg,omitempty" xml:"sub_msg,omitempty"`
	RequestID  string   `json:"request_id" xml:"request_id"`
}

// Write answers a call with the failure, under HTTP 200 as these gateways do.
func (f Fault) Write(w http.ResponseWriter, format rop.Format, locale, requestID string) {
	var body any = f.ropForm(locale)
	if f.enveloped && format == rop.JSON {
		body = map[string]topForm{"error_response": f.topForm(locale, requestID)}
	} else if f.enveloped {
		body = f.topForm(locale, requestID)
	}
	SetContentType(w, format)
	// The forms always encode, so an error here means that the caller has gone.
	if format == rop.JSON {
		_ = json.NewEncoder(w).Encode(body)
		return
	}
	_, _ = w.Write([]byte(xml.Header))
	_ = xml.NewEncoder(w).Encode(body)
}

func (f Fault) ropForm(locale string) ropForm {
	form := ropForm{Token: errorToken, Code: f.Code, Message: f.Message.In(locale), Solution: f.Solution.In(locale), Subs: f.Subs}
	if len(f.Subs) > 0 {
		form.WrappedSubs = &f.Subs
	}
	return form
}

func (f Fault) topForm(locale, requestID string) topForm {
	form := topForm{Code: f.Code, Message: f.Message.In(locale), RequestID: requestID}
	if number, err := strconv.Atoi(f.Code); err == nil {
		form.Code = number
	}
	if len(f.Subs) > 0 {
		form.SubCode, form.SubMessage = f.Subs[0].Code, f.Subs[0].Message
	}
	return form
}

// SetContentType declares a reply in the format.
func SetContentType(w http.ResponseWriter, format rop.Format) {
	w.Header().Set("Content-Type", "application/"+string(format)+";charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
}
