package typescript

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// profilesView has the client's profile, and then each that a method has of its own.
type profilesView struct {
	Profiles                  []profileView
	Unsigned, WritesWireNames bool
	Imports                   runtimeImports
}

// profileView is a gateway's settings, with every default filled in, and the code that carries them out.
type profileView struct {
	rop.Profile
	Name               string
	ConstantProperties []string
	UTCOffsetMinutes   int
	HasEnvelope        bool
	// These are expressions. A status is empty if the replies have none.
	DigestCode, ParamEncoder, BodyEncoder, Status, OptionalStatuses string
	// ReplySign is set only on the client's profile, since it holds for every method.
	ReplySign        string
	NeedsPlatformKey bool
}

// writesWireNames reports whether JSON.stringify gives a result its wire names, which the first release did not.
func (p *plan) writesWireNames() bool { return p.Compat != sdk.FirstRelease }

func (p *plan) profileName(own *rop.Profile) string {
	return "methodProfile" + strconv.Itoa(slices.Index(p.methodProfiles, own)+1)
}

func (p *plan) profiles() profilesView {
	view := profilesView{Unsigned: p.API.Unsigned, WritesWireNames: p.writesWireNames(), Imports: runtimeImports{"index": nil}}
	view.add("profile", p.API.Profile.Resolved())
	if p.API.ReplySign != "" {
		view.Imports.use("signed-replies", "signedReplies")
		view.Profiles[0].ReplySign, view.Profiles[0].NeedsPlatformKey = p.API.ReplySign, p.API.NeedsPlatformKey
	}
	for _, own := range p.methodProfiles {
		view.add(p.profileName(own), own.Resolved())
	}
	return view
}

func (v *profilesView) add(name string, settings rop.Profile) {
	reply, codes := settings.Reply, settings.Codes
	view := profileView{
		Profile: settings, Name: name, ConstantProperties: constantsOf(settings), UTCOffsetMinutes: int(settings.UTCOffset.Minutes()),
		DigestCode: v.Imports.digest(settings.Digest), ParamEncoder: v.paramEncoder(settings), BodyEncoder: v.bodyEncoder(settings),
		HasEnvelope: reply.Result+reply.Error+reply.Status+reply.OKIfPresent != "", OptionalStatuses: optionalStatusesOf(reply),
	}
	if reply.Status != "" {
		view.Status = fragment("status", profile.Status{Path: reply.Status, Values: profile.OKValues(reply)})
	}
	for _, feature := range []struct {
		isUsed       bool
		module, name string
	}{
		{settings.ZoneChanges != "", "zone", "changingZone"},
		{settings.Request.Path != "", "path", "pathFrom"},
		{settings.Request.Pack != "", "pack", "packInto"},
		{view.HasEnvelope, "envelope", "envelopeOf"},
		{reply.WrappedLists, "wrapped-list", "unwrapList"},
		{strings.Contains(codes.NotRun+codes.Transient+codes.Session+codes.RateLimit, "*"), "wildcard", "wildcard"},
	} {
		if feature.isUsed {
			v.Imports.use(feature.module, feature.name)
		}
	}
	v.Profiles = append(v.Profiles, view)
}

func (v *profilesView) paramEncoder(settings rop.Profile) string {
	if settings.NestedAsJSON {
		return v.Imports.use("nested-json", "nestedAsJson")
	}
	return v.Imports.use("indexed", "nestedAsIndexed")
}

func (v *profilesView) bodyEncoder(settings rop.Profile) string {
	switch {
	case settings.Request.Body == rop.JSONBody:
		return v.Imports.use("json-body", "jsonBody")
	case settings.Request.Body == rop.PackBody:
		return v.Imports.use("json-body", "packBody")
	case settings.MultipartFiles:
		return v.Imports.use("multipart", "multipartBody")
	default:
		return "rop.formBody"
	}
}

func optionalStatusesOf(reply rop.ReplyRules) string {
	var items []string
	for _, status := range profile.OptionalStatuses(reply) {
		items = append(items, fragment("status", status))
	}
	switch len(items) {
	case 0:
		return ""
	case 1:
		return "[" + layout.Items(items...) + "]"
	default: // Prettier always breaks a list of several objects.
		return "[" + layout.Tall(items...) + "]"
	}
}

// wordsOf splits one of a profile's lists. Only the space separates, since a name may hold other white space.
func wordsOf(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ' ' })
}

// codesOf returns an array literal of a profile's list of codes, in which one with a * becomes a function.
func codesOf(list string) string {
	var items []string
	for _, code := range wordsOf(list) {
		if strings.Contains(code, "*") {
			items = append(items, "wildcard("+quote(code)+")")
		} else {
			items = append(items, quote(code))
		}
	}
	return "[" + layout.Items(items...) + "]"
}

func constantsOf(p rop.Profile) (properties []string) {
	constants, _ := url.ParseQuery(p.Constants) // The spec's reader wrote this query, so it parses.
	for _, name := range slices.Sorted(maps.Keys(constants)) {
		properties = append(properties, key(name)+": "+quote(constants.Get(name)))
	}
	return properties
}
