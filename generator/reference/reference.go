// Package reference writes the documentation that partners read: Markdown inside each SDK, and one
// HTML page for all of them.
package reference

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/codes"
	presets "github.com/ropgen/ropgen/internal/profile"
	"github.com/ropgen/ropgen/internal/zone"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// SDK is one language's SDK of the API.
type SDK struct {
	Backend sdk.Backend
	Input   *sdk.Input
}

// fact is a row of the table that describes the gateway.
type fact struct {
	Label string `json:"label"`
	Text  string `json:"text"`
}

var outputs = map[rop.Output]string{rop.UpperHex: "upper-case hex", rop.LowerHex: "lower-case hex", rop.Base64: "base64"}

func gatewayFacts(api *model.API) []fact {
	profile := api.Profile
	var facts []fact
	if api.ServerURL != "" {
		facts = append(facts, fact{"URL", api.ServerURL})
	}
	rules := profile.Resolved().Signature
	signature := fmt.Sprintf("%s of %s, in %s, sent as %s. The pairs are %s for each parameter in order of name, joined by %q. The SDK adds it.",
		profile.Digest, rules.Text, outputs[rules.Output], profile.Params.Sign, rules.Pair, rules.Join)
	if api.Unsigned {
		signature = "No call is signed."
	}
	session := "Sent as " + profile.Params.Session + ", when you give the client or the call one."
	if profile.Params.Session == "" {
		session = "There is none."
	}
	facts = append(facts,
		fact{"Signature", signature},
		fact{"Unsigned parameters", "Those marked as not signed can be changed on the way unnoticed. Only HTTPS prevents that."},
		fact{"Session", session},
		fact{"Times", profile.DateFormat + " at " + zone.Name(profile) + ". The SDK converts them."},
	)
	for _, setting := range presets.Settings(api) {
		// The codes' names are in the table of errors.
		if setting.Value != "" && setting.Value != "false" && !strings.HasPrefix(setting.Key, "codes.names.") {
			facts = append(facts, fact{setting.Key, setting.Value})
		}
	}
	return facts
}

func errorCodes(api *model.API) (facts []fact) {
	for _, code := range codes.Of(api) {
		facts = append(facts, fact{code.Number, code.Meaning})
	}
	return facts
}

// fieldText is all that there is to say about a field, as plain text.
func fieldText(field *model.Field) string {
	parts := append([]string{sdk.Clean(field.Doc)}, sdk.FieldNotes(field)...)
	if field.Deprecated {
		parts = append(parts, "Deprecated.")
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

// methodNotes names a method's twin in each of the SDKs.
func methodNotes(method *model.Method, sdks ...SDK) []string {
	notes := sdk.MethodNotes(method)
	if method.Paging != nil {
		var twins []string
		for _, each := range sdks {
			if twin := each.Input.Names.All(method); !slices.Contains(twins, twin) {
				twins = append(twins, twin)
			}
		}
		notes = append(notes, sdk.OneLine(sdk.PagingNote(method.Paging)), "For the items of every page, call "+strings.Join(twins, " or ")+".")
	}
	if method.Deprecated {
		return append([]string{"Deprecated."}, notes...)
	}
	return notes
}

func summary(method *model.Method) string {
	line, _, _ := strings.Cut(sdk.MethodDoc(method), "\n")
	return line
}
