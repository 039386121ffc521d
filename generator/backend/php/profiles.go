package php

import (
	"net/url"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// profileView is the settings of the client or of a method, with the lists that a profile keeps as text taken apart.
type profileView struct {
	rop.Profile
	Constants   url.Values
	OK          []string
	OKIfPresent []profile.Status
	Output      string
	// HasOwnZone is true for a method whose time zone is not the platform's.
	HasOwnZone bool
}

// methodProfilesView is the class that holds each distinct profile of the methods that have their own.
type methodProfilesView struct {
	Namespace string
	Profiles  []*profileView
}

var outputCases = map[rop.Output]string{rop.UpperHex: "UpperHex", rop.LowerHex: "LowerHex", rop.Base64: "Base64"}

func newProfile(api *model.API, settings *rop.Profile) *profileView {
	resolved := settings.Resolved()
	constants, _ := url.ParseQuery(resolved.Constants) // The spec's reader wrote the query, so it parses.
	return &profileView{
		Profile: resolved, Constants: constants, Output: outputCases[resolved.Signature.Output],
		OK: profile.OKValues(resolved.Reply), OKIfPresent: profile.OptionalStatuses(resolved.Reply),
		HasOwnZone: resolved.UTCOffset != api.Profile.UTCOffset || resolved.ZoneChanges != api.Profile.ZoneChanges,
	}
}

func newMethodProfiles(in *sdk.Input) *methodProfilesView {
	view := &methodProfilesView{Namespace: in.Package.PHP.Namespace}
	for _, own := range in.API.MethodProfiles() {
		view.Profiles = append(view.Profiles, newProfile(in.API, own))
	}
	return view
}
