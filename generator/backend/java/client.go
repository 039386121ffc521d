package java

import (
	"fmt"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type client struct {
	API *model.API
	// Product starts the User-Agent header.
	Product string
	// Preset is the nearer to Profile of the runtime's two.
	Profile, Preset profile
	Groups          []accessor
}

type accessor struct {
	Name, Service string
	Group         *model.Group
}

type profile struct{ rop.Profile }

// Hours and Minutes are the parts of the offset from UTC.
func (p profile) Hours() int   { return int(p.UTCOffset.Hours()) }
func (p profile) Minutes() int { return int(p.UTCOffset.Minutes()) % 60 }

func newClient(u *unit) any {
	c := client{API: u.in.API, Profile: profile{u.in.API.Profile}, Preset: profile{rop.RopProfile()}}
	c.Product = u.in.Package.NameIn("java") + "/" + u.in.Package.Version
	if c.Profile.Enveloped {
		c.Preset = profile{rop.TopProfile()}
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
