package java

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type client struct {
	API *model.API
	// Product starts the User-Agent header.
	Product string
	// Preset is the nearer to Profile of the runtime's two.
	Profile, Preset profileView
	Groups          []accessor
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

// Output is a constant of the runtime's enum.
func (p profileView) Output() string {
	return map[rop.Output]string{rop.UpperHex: "UPPER_HEX", rop.LowerHex: "LOWER_HEX", rop.Base64: "BASE64"}[p.Signature.Output]
}

// Hours and Minutes are the parts of the offset from UTC.
func (p profileView) Hours() int   { return int(p.UTCOffset.Hours()) }
func (p profileView) Minutes() int { return int(p.UTCOffset.Minutes()) % 60 }

func newClient(u *unit) any {
	c := client{API: u.in.API, Profile: newProfile(u.in.API.Profile), Preset: newProfile(rop.RopProfile())}
	c.Product = u.in.Package.NameIn("java") + "/" + u.in.Package.Version
	if c.Profile.Enveloped {
		c.Preset = newProfile(rop.TopProfile())
		if c.Profile.Params.Locale != "" {
			c.Preset.Locale = rop.RopProfile().Locale // The runtime's top() keeps it, with no name to send it under.
		}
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
