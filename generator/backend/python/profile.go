package python

import (
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// profilesFile has the gateway's settings, and then those of the methods that differ from it.
type profilesFile struct {
	Imports imports
	Client  profileView
	Methods []profileView
}

// profileView is one profile with every default filled in.
type profileView struct {
	rop.Profile
	ConstantValues   url.Values
	OK               []string
	OptionalStatuses []profile.Status
	// Signer is the class that signs, or empty if the runtime's own will do.
	Signer string
	// Reader is the class that reads replies, or empty if the runtime's own will do.
	Reader string
	// ReplySign is the member that signs a reply, or empty.
	ReplySign string

	Unsigned, HasRoutes, IsJSON, NeedsPlatformKey bool
}

func newProfilesFile(api *model.API, methodProfiles []*rop.Profile) profilesFile {
	file := profilesFile{Imports: imports{}}
	file.Client = newProfileView(api, api.Profile, file.Imports)
	file.Client.HasRoutes = slices.ContainsFunc(api.Methods, func(m *model.Method) bool { return len(m.Routes) > 0 })
	for _, own := range methodProfiles {
		file.Methods = append(file.Methods, newProfileView(api, *own, file.Imports))
	}
	return file
}

// newProfileView adds to used the names that the profile's code imports.
func newProfileView(api *model.API, p rop.Profile, used imports) profileView {
	p = p.Resolved()
	view := profileView{
		Profile: p, OK: profile.OKValues(p.Reply), OptionalStatuses: profile.OptionalStatuses(p.Reply), Signer: signerOf(p),
		Unsigned: api.Unsigned, IsJSON: p.Request.Pack != "" || p.Request.Body != rop.FormBody,
		Reader: readerOf(api, p.Reply), ReplySign: api.ReplySign, NeedsPlatformKey: api.NeedsPlatformKey,
	}
	view.ConstantValues, _ = url.ParseQuery(p.Constants) // The spec's reader encoded them.
	for name, isUsed := range map[string]bool{
		"ReplyRules": view.Reader != "", view.Reader: true, "JsonForm": view.IsJSON, "MultipartEncoder": p.MultipartFiles,
		"NamedZone": p.ZoneChanges != "", "Zone": p.ZoneChanges == "", "unwrap_list": p.Reply.WrappedLists,
		"Templates": view.Signer != "", view.Signer: true,
	} {
		used[name] = used[name] || isUsed
	}
	return view
}

func signerOf(p rop.Profile) string {
	plain := rop.Profile{Digest: p.Digest, Signature: rop.SignatureRules{Unsigned: p.Signature.Unsigned}}.Resolved()
	switch {
	case profile.SignsWithRSA(p):
		return "RsaSigner"
	case p.Signature != plain.Signature || p.Request.Path != "":
		return "TemplateSigner"
	default:
		return ""
	}
}

// readerOf returns "" if a reply is either a bare result, or a failure in one of Rop's forms.
func readerOf(api *model.API, reply rop.ReplyRules) string {
	switch {
	case api.ReplySign != "":
		return "SignedReplyReader"
	case reply.Result != "" || reply.Error != "" || reply.Status != "" || reply.OKIfPresent != "":
		return "EnvelopeReader"
	default:
		return ""
	}
}

// words splits one of a profile's lists, which has spaces between its items.
func words(list string) []string {
	return slices.DeleteFunc(strings.Split(list, " "), func(item string) bool { return item == "" })
}

func quoteEach(texts []string) []string {
	literals := make([]string, len(texts))
	for i, text := range texts {
		literals[i] = quote(text)
	}
	return literals
}
