package diff

import (
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/zone"
)

func (c *comparison) gateway() {
	const where = "the gateway"
	before, after := c.before.API.Profile, c.after.API.Profile
	for role, names := range map[string][2]string{
		"appKey":     {before.Params.AppKey, after.Params.AppKey},
		"method":     {before.Params.Method, after.Params.Method},
		"version":    {before.Params.Version, after.Params.Version},
		"format":     {before.Params.Format, after.Params.Format},
		"locale":     {before.Params.Locale, after.Params.Locale},
		"session":    {before.Params.Session, after.Params.Session},
		"sign":       {before.Params.Sign, after.Params.Sign},
		"timestamp":  {before.Params.Timestamp, after.Params.Timestamp},
		"signMethod": {before.Params.SignMethod, after.Params.SignMethod},
	} {
		c.changed(Major, "system-parameter-changed", where, "the name of the system parameter for "+role, names[0], names[1])
	}
	c.changed(Major, "digest-changed", where, "the digest", string(before.Digest), string(after.Digest))
	c.changed(Major, "timestamp-changed", where, "the timestamp", before.Timestamp, after.Timestamp)
	c.changed(Major, "date-format-changed", where, "the date format", before.DateFormat, after.DateFormat)
	c.changed(Major, "time-zone-changed", where, "the time zone", zone.Name(before), zone.Name(after))
	if before.Enveloped != after.Enveloped {
		c.add(Major, "profile-changed", where, "the profile changed, and with it how values and replies are encoded")
	}
	if c.before.API.Unsigned != c.after.API.Unsigned {
		c.add(Major, "signing-changed", where, "x-ignore-sign changed: calls are %s", nowSigned(c.after.API.Unsigned))
	}

	urlStep := Major // Installed SDKs go on calling the old one.
	if c.before.API.ServerURL == "" {
		urlStep = Minor
	}
	c.changed(urlStep, "url-changed", where, "the URL", c.before.API.ServerURL, c.after.API.ServerURL)
	c.changed(Patch, "default-changed", where, "the default format", string(before.Format), string(after.Format))
	c.changed(Patch, "default-changed", where, "the default locale", before.Locale, after.Locale)
	c.changed(Patch, "default-changed", where, "the default version", before.Version, after.Version)
	c.described(where, c.before.API.Title != c.after.API.Title || c.before.API.Description != c.after.API.Description, false, false)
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
