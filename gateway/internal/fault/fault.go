// Package fault words a gateway's failures, numbers them for a profile, and writes them.
package fault

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/codes"
	"github.com/ropgen/ropgen/internal/platform/profile"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// spareCodeBase is added to Rop's number for a failure that the platform has no code for.
const spareCodeBase = 99000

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
	reply             rop.ReplyRules
}

// New returns the failure that Rop knows by the code, under the platform's own. A code
// that Rop lacks is kept as it is.
func New(api *model.API, code rop.Code, subs ...Sub) Fault {
	if i := slices.IndexFunc(catalog, func(k kind) bool { return k.id == code }); i >= 0 {
		return catalog[i].fault(api, catalog[i].number(api), subs)
	}
	return unlisted.fault(api, string(code), subs)
}

// Numbered returns the failure that has this code on the platform.
func Numbered(api *model.API, number string, subs ...Sub) Fault {
	if i := slices.IndexFunc(catalog, func(k kind) bool { return codes.Number(api, k.id) == number }); i >= 0 {
		return catalog[i].fault(api, number, subs)
	}
	return unlisted.fault(api, number, subs)
}

// MeansSuccess reports whether the code is a good status.
func MeansSuccess(api *model.API, code string) bool {
	return slices.Contains(strings.Fields(api.Profile.Reply.OK), code)
}

func (k kind) fault(api *model.API, number string, subs []Sub) Fault {
	if number == "" || MeansSuccess(api, number) {
		number = k.spareCode(api)
	}
	return Fault{number, k.message, k.solution, subs, usualForm(api.Profile.Reply)}
}

// usualForm picks one way to write a failure, where a platform's clients read several.
func usualForm(rules rop.ReplyRules) rop.ReplyRules {
	showsFailure := rules.Error != "" || rules.Status != "" || rules.RopErrors
	if optional := profile.OptionalStatuses(rules); !showsFailure && len(optional) > 0 {
		rules.Status, rules.OK = optional[0].Path, optional[0].Values[0]
	}
	// A status that isn't a boolean carries the code, so the alternatives to it go unused.
	if len(profile.FieldKeys(rules.Code)) > 1 && rules.Error == "" && rules.OK != "true" && rules.OK != "false" {
		rules.Code = ""
	}
	for _, keys := range []*string{&rules.Code, &rules.Message, &rules.SubCode, &rules.SubMessage, &rules.RequestID} {
		*keys = profile.FieldKeys(*keys)[0]
	}
	return rules
}

// number returns the platform's code for the failure or for its substitute, or "" if it has neither.
func (k kind) number(api *model.API) string {
	number := cmp.Or(codes.Number(api, k.id), codes.Number(api, substitutes[k.id]))
	rules := api.Profile.Codes
	// The platform may list a code for the failure under codes.session or codes.rateLimit, and give it no name.
	listed := map[rop.Code]string{rop.CodeInvalidSession: rules.Session, rop.CodeAppTooFast: rules.RateLimit}[k.id]
	for code := range strings.FieldsSeq(listed) {
		if number == "" && !strings.Contains(code, "*") && !isNamed(api, code) {
			number = code
		}
	}
	return number
}

func isNamed(api *model.API, code string) bool {
	return slices.Contains(slices.Collect(maps.Values(api.Codes)), code)
}

// spareCode returns a code that means nothing else on the platform.
func (k kind) spareCode(api *model.API) string {
	own, err := strconv.Atoi(string(k.id))
	if err != nil {
		own, _ = strconv.Atoi(string(substitutes[k.id]))
	}
	rules := api.Profile.Codes
	patterns := strings.Fields(strings.Join([]string{api.Profile.Reply.OK, rules.NotRun, rules.Transient, rules.Session, rules.RateLimit}, " "))
	for _, number := range []int{spareCodeBase + own, -spareCodeBase - own} {
		code := strconv.Itoa(number)
		if !isNamed(api, code) && !slices.ContainsFunc(patterns, func(pattern string) bool { return reply.Matches(pattern, code) }) {
			return code
		}
	}
	return "failure-" + strconv.Itoa(own)
}
