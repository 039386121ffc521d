package typescript

import (
	"maps"
	"net/url"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// profileView is the gateway's settings, with the runtime's functions that carry them out.
type profileView struct {
	*model.API
	// Profile has every default filled in.
	Profile rop.Profile
	// Constants are the properties of an object literal.
	Constants []string
	// Digest and BodyEncoder are expressions.
	Digest, BodyEncoder string
	UTCOffsetMinutes    int
	WritesWireNames     bool
	// Imports has the names that the profile takes from each of the runtime's files.
	Imports map[string]nameSet
}

// writesWireNames reports whether JSON.stringify gives a result its wire names, which the first release did not.
func (p *plan) writesWireNames() bool { return p.Compat != sdk.FirstRelease }

func (p *plan) profile() profileView {
	settings := p.API.Profile.Resolved()
	view := profileView{
		API: p.API, Profile: settings, Constants: constantsOf(settings), WritesWireNames: p.writesWireNames(),
		UTCOffsetMinutes: int(settings.UTCOffset.Minutes()), Imports: map[string]nameSet{"index": nil},
	}
	use := func(file, name string) string {
		view.Imports[file] = with(view.Imports[file], name)
		return name
	}
	switch settings.Digest {
	case "rsa-sha256":
		view.Digest = use("rsa", "rsaSha256")
	case "md5":
		view.Digest = use("md5", "md5")
	case "hmac-md5":
		view.Digest = use("md5", "hmacMd5")
	default:
		view.Digest = quote(string(settings.Digest))
	}
	switch {
	case settings.Request.Body != "form":
		view.BodyEncoder = use("json-body", string(settings.Request.Body)+"Body")
	case settings.MultipartFiles:
		view.BodyEncoder = use("multipart", "multipartBody")
	default:
		view.BodyEncoder = "rop.formBody"
	}
	if settings.ZoneChanges != "" {
		use("zone", "changingZone")
	}
	if settings.Request.Path != "" {
		use("path", "pathFrom")
	}
	return view
}

func constantsOf(p rop.Profile) (properties []string) {
	constants, _ := url.ParseQuery(p.Constants) // The spec's reader wrote this query, so it parses.
	for _, name := range slices.Sorted(maps.Keys(constants)) {
		properties = append(properties, key(name)+": "+quote(constants.Get(name)))
	}
	return properties
}
