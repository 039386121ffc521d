package java

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type client struct {
	API *model.API
	// Product starts the User-Agent header.
	Product        string
	Profile        profileConstant
	MethodProfiles []profileConstant
	Groups         []accessor
	// SignedReplies is the runtime's class, if the platform signs its replies.
	SignedReplies string
}

// profileConstant is one of the client's profiles. Its Preset is whichever of the runtime's two is nearer to it.
type profileConstant struct {
	Name        string
	Own, Preset profileView
	Unsigned    bool
}

type accessor struct {
	Name, Service string
	Group         *model.Group
}

type profileView struct{ rop.Profile }

// newProfile fills in every default but the signed text, for which the runtime's default follows the digest.
func newProfile(p rop.Profile) profileView {
	if p = p.Resolved(); p.Signature.Text == (rop.Profile{Digest: p.Digest}).Resolved().Signature.Text {
		p.Signature.Text = ""
	}
	return profileView{p}
}

// ConstantValues reads the query that the spec's reader wrote.
func (p profileView) ConstantValues() (url.Values, error) { return url.ParseQuery(p.Constants) }

// OKValues and OptionalStatuses take apart the reply's lists of statuses.
func (p profileView) OKValues() []string                 { return profile.OKValues(p.Reply) }
func (p profileView) OptionalStatuses() []profile.Status { return profile.OptionalStatuses(p.Reply) }

// Output is a constant of the runtime's enum.
func (p profileView) Output() string { return outputConstant(p.Signature.Output) }

func outputConstant(output rop.Output) string {
	return map[rop.Output]string{rop.UpperHex: "UPPER_HEX", rop.LowerHex: "LOWER_HEX", rop.Base64: "BASE64"}[output]
}

// Hours and Minutes are the parts of the offset from UTC.
func (p profileView) Hours() int   { return int(p.UTCOffset.Hours()) }
func (p profileView) Minutes() int { return int(p.UTCOffset.Minutes()) % 60 }

func newProfileConstant(api *model.API, own rop.Profile, name string) profileConstant {
	p := profileConstant{Name: name, Own: newProfile(own), Preset: newProfile(rop.RopProfile()), Unsigned: api.Unsigned}
	if p.Own.Enveloped {
		p.Preset = newProfile(rop.TopProfile())
		if p.Own.Params.Locale != "" {
			p.Preset.Locale = rop.RopProfile().Locale // The runtime's top() keeps Rop's locale, with no name to send it under.
		}
	}
	return p
}

func methodProfileName(api *model.API, own *rop.Profile) string {
	return "METHOD_PROFILE_" + strconv.Itoa(slices.Index(api.MethodProfiles(), own)+1)
}

func newClient(u *unit) any {
	api := u.in.API
	c := client{API: api, Product: u.in.Package.NameIn("java") + "/" + u.in.Package.Version, Profile: newProfileConstant(api, api.Profile, "PROFILE")}
	if api.ReplySign != "" {
		c.SignedReplies = u.runtimeClass("SignedReplies")
	}
	for _, own := range api.MethodProfiles() {
		c.MethodProfiles = append(c.MethodProfiles, newProfileConstant(api, *own, methodProfileName(api, own)))
	}
	for _, group := range c.API.Groups {
		c.Groups = append(c.Groups, accessor{u.in.Names.Group(group.Name), u.in.Names.Service(group.Name), group})
	}
	return c
}

// constantName is a setting's value as a constant of one of the runtime's enums.
func constantName(value any) string {
	return strings.ToUpper(strings.ReplaceAll(fmt.Sprint(value), "-", "_"))
}
