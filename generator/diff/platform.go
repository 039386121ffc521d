package diff

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// settingKinds has the top-level keys whose change has a kind of its own. Any other is a break of the profile.
var settingKinds = map[string]struct {
	step Step
	kind string
}{
	"params": {Major, "system-parameter-changed"}, "digest": {Major, "digest-changed"}, "timestamp": {Major, "timestamp-changed"},
	"dateFormat": {Major, "date-format-changed"}, "timeZone": {Major, "time-zone-changed"},
	"format": {Patch, "default-changed"}, "locale": {Patch, "default-changed"}, "version": {Patch, "default-changed"},
	"jsonp": {Patch, "docs-changed"},
}

func (c *comparison) setting(where string, before, after profile.Setting) {
	step, kind := Major, "profile-changed"
	topLevel, _, _ := strings.Cut(before.Key, ".")
	if known, found := settingKinds[topLevel]; found {
		step, kind = known.step, known.kind
	}
	c.changed(step, kind, where, "x-rop's "+before.Key, before.Value, after.Value)
}

// methodSettings reports what changed for one method, but not what it only shares with the whole gateway.
func (c *comparison) methodSettings(before, after *model.Method) {
	where := methodLabel(after)
	if len(before.Routes)+len(after.Routes) > 0 {
		c.changed(Major, "url-changed", where, "its own server", routesLabel(before), routesLabel(after))
	}
	if before.Profile == nil && after.Profile == nil {
		return
	}
	sharedBefore, sharedAfter := profile.Settings(c.before.API), profile.Settings(c.after.API)
	ownAfter := profile.MethodSettings(c.after.API, after)
	for i, own := range profile.MethodSettings(c.before.API, before) {
		if own != sharedBefore[i] || ownAfter[i] != sharedAfter[i] {
			c.setting(where, own, ownAfter[i])
		}
	}
}

func routesLabel(method *model.Method) string { return strings.Join(method.OwnServers(), ", ") }

func (c *comparison) gateway() {
	const where = "the gateway"
	after := profile.Settings(c.after.API)
	for i, before := range profile.Settings(c.before.API) {
		c.setting(where, before, after[i])
	}
	if c.before.API.Unsigned != c.after.API.Unsigned {
		c.add(Major, "signing-changed", where, "x-ignore-sign changed: calls are %s", nowSigned(c.after.API.Unsigned))
	}

	urlStep := Major // Installed SDKs go on calling the old one.
	if c.before.API.ServerURL == "" {
		urlStep = Minor
	}
	c.changed(urlStep, "url-changed", where, "the URL", c.before.API.ServerURL, c.after.API.ServerURL)
	c.compareDocs(where, c.before.API.Title != c.after.API.Title || c.before.API.Description != c.after.API.Description, false, false)
}

func nowSigned(unsigned bool) string {
	if unsigned {
		return "no longer signed"
	}
	return "now signed"
}

func (c *comparison) packages(prefix string, before, after sdk.Package) {
	for _, backend := range c.backends {
		c.languagePackage(prefix+"the "+backend.Title()+" package", backend, before, after)
	}
	metadata := func(p sdk.Package) [6]string {
		return [6]string{p.Description, p.License, p.Homepage, p.Repository, p.Author, p.Email}
	}
	if metadata(before) != metadata(after) {
		c.add(Patch, "docs-changed", prefix+"the packages", "the description, licence, author or links changed")
	}
}
