// Package reference writes the documentation that partners read: Markdown inside each SDK, and one
// HTML page for all of them.
package reference

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	presets "github.com/ropgen/ropgen/internal/platform/profile"
	"github.com/ropgen/ropgen/internal/platform/zone"
)

// SDK is one language's SDK of the API.
type SDK struct {
	Backend sdk.Backend
	Input   *sdk.Input
	// replies is set by Together. It is a pointer so that SDKs can be compared.
	replies *func() (replies, error)
	// calls is set by Together, and holds the example call to each method until its second use.
	calls *sync.Map
}

// call makes a method's example once, for both the page and the Markdown.
func (s SDK) call(method *model.Method) string {
	if s.calls == nil {
		return s.Backend.Call(s.Input, method)
	}
	if code, made := s.calls.LoadAndDelete(method); made {
		return code.(string)
	}
	code := s.Backend.Call(s.Input, method)
	s.calls.Store(method, code)
	return code
}

// fact is a row of the table that describes the gateway.
type fact struct {
	Label string `json:"label"`
	Text  string `json:"text"`
}

func gatewayFacts(in *sdk.Input) []fact {
	api, docs, profile := in.API, in.Docs, in.API.Profile
	var facts []fact
	if api.ServerURL != "" {
		facts = append(facts, fact{"URL", api.ServerURL})
	}
	rules := profile.Resolved().Signature
	signature := docs.Say("%s of %s, in %s, sent as %s. The pairs are %s for each parameter in order of name, joined by %q. The SDK adds it.",
		profile.Digest, rules.Text, outputName(docs, rules.Output), profile.Params.Sign, rules.Pair, rules.Join)
	if api.Unsigned {
		signature = docs.Say("No call is signed.")
	}
	session := docs.Say("Sent as %s, when you give the client or the call one.", profile.Params.Session)
	if profile.Params.Session == "" {
		session = docs.Say("There is none.")
	}
	return append(facts,
		fact{docs.Say("Signature"), signature},
		fact{docs.Say("Unsigned parameters"), docs.Say("Those marked as not signed can be changed on the way unnoticed. Only HTTPS prevents that.")},
		fact{docs.Say("Session"), session},
		fact{docs.Say("Times"), docs.Say("%s at %s. The SDK converts them.", profile.DateFormat, zone.Name(profile))},
	)
}

// settings returns the keys of x-rop that are on, in order.
func settings(api *model.API) (facts []fact) {
	for _, setting := range presets.Settings(api) {
		if setting.Key == "reply.platformKey" && api.ReplySign == "" {
			continue
		}
		// The codes' names are in the table of errors.
		if setting.Value != "" && setting.Value != "false" && !strings.HasPrefix(setting.Key, "codes.names.") {
			facts = append(facts, fact{setting.Key, setting.Value})
		}
	}
	return facts
}

func errorCodes(in *sdk.Input) []fact {
	facts := []fact{}
	for _, code := range codes.Of(in.API) {
		facts = append(facts, fact{code.Number, in.Docs.Say(code.Meaning)})
	}
	return facts
}

// fieldText is all that there is to say about a field, as plain text.
func fieldText(in *sdk.Input, field *model.Field) string {
	notes := in.FieldNotes(field)
	if field.Deprecated {
		notes = append(notes, in.Docs.Say("Deprecated."))
	}
	return strings.TrimSpace(sdk.Clean(field.Doc) + " " + in.Docs.Sentences(notes...))
}

// methodNotes returns the sentences that follow a method's description. For a method with paging, they name the method
// that yields every page's items in each of the SDKs.
func methodNotes(method *model.Method, sdks ...SDK) []string {
	in := sdks[0].Input
	notes := append(in.MethodNotes(method), ownSettingsNotes(in, method)...)
	if method.Paging != nil {
		var pagers []string
		for _, each := range sdks {
			if pager := each.Input.Names.All(method); !slices.Contains(pagers, pager) {
				pagers = append(pagers, pager)
			}
		}
		notes = append(notes, sdk.OneLine(in.PagingNote(method.Paging)),
			in.Docs.Say("For the items of every page, call %s.", strings.Join(pagers, " "+in.Docs.Say("or")+" ")))
	}
	if method.Deprecated {
		return append([]string{in.Docs.Say("Deprecated.")}, notes...)
	}
	return notes
}

// ownSettingsNotes says how a method differs from the gateway that the reference describes.
func ownSettingsNotes(in *sdk.Input, method *model.Method) (notes []string) {
	if servers := method.OwnServers(); len(servers) > 0 {
		notes = append(notes, in.Docs.Say("Goes to %s, unless the client has a URL that the platform doesn't list.", strings.Join(servers, " "+in.Docs.Say("or")+" ")))
	}
	if method.Profile == nil {
		return notes
	}
	var differences []string
	shared := presets.Settings(in.API)
	for i, own := range presets.MethodSettings(in.API, method) {
		if own != shared[i] {
			differences = append(differences, own.Key+" "+strconv.Quote(own.Value))
		}
	}
	return append(notes, in.Docs.Say("Has settings of its own: %s.", in.Docs.List(differences)))
}

func summary(method *model.Method) string {
	line, _, _ := strings.Cut(sdk.MethodDoc(method), "\n")
	return line
}
