package signing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// maxPath is how much of a path's end may name a method.
const maxPath = 2048

// Settled returns a copy of the API with its defaults filled in. One that was built by hand, with a
// preset's replies and no codes, gets that preset's.
func Settled(api *model.API) *model.API {
	settled := *api
	settled.Profile = resolved(api.Profile)
	for _, name := range profile.Presets() {
		if settled.Codes != nil {
			break
		}
		preset, err := profile.Preset(name)
		if err == nil && preset.Profile.Reply == settled.Profile.Reply && preset.Profile.Codes == settled.Profile.Codes {
			settled.Codes = preset.Codes
		}
	}
	return &settled
}

func resolved(p rop.Profile) rop.Profile {
	filled := p.Resolved()
	// The default text depends on the digest, which a call may choose.
	filled.Signature.Text = p.Signature.Text
	return filled
}

// ForMethod returns a settled API as one method sees it, with the method's own profile if it has one. The method may be nil.
func ForMethod(api *model.API, method *model.Method) *model.API {
	if method == nil || method.Profile == nil {
		return api
	}
	own := *api
	own.Profile = resolved(*method.Profile)
	return &own
}

// Target is what a call asks for.
type Target struct {
	// Method is nil unless the API has the method in the version asked for.
	Method *model.Method
	// Known means that the API has the method in some version.
	Known bool
	// LacksVersion means that the call should have named a version.
	LacksVersion bool
	// Astray means that the path is not the one for the method that the parameters name.
	Astray bool
}

// Find returns what a call asks for. A call that names no version is taken to mean the one that has
// none, or the only one, or else the profile's.
func Find(api *model.API, path string, params form.Params) Target {
	p := &api.Profile
	path = path[max(len(path)-maxPath, 0):]
	versions := api.Methods
	if p.Params.Method != "" {
		versions = Versions(api, params.Get(p.Params.Method))
	}
	version, named := params.Lookup(p.Params.Version)
	var astray bool
	if strings.Contains(p.Request.Path, "{") {
		atPath := servedAt(p, versions, path, params.Get(p.Params.AppKey))
		if p.Params.Method == "" {
			versions = nil
		}
		astray = len(atPath) == 0
		if !astray {
			// A path and a parameter that name different versions are a disagreement too.
			astray = named && withVersion(atPath, version) == nil && withVersion(Versions(api, atPath[0].Name), version) != nil
			versions = atPath
		}
	}
	target := Target{Known: len(versions) > 0, Astray: astray, Method: withVersion(versions, version)}
	if !named && (target.Method == nil || p.Params.Version == "") {
		target.Method = withVersion(versions, p.Version)
		if len(versions) == 1 {
			target.Method = versions[0]
		}
		target.LacksVersion = p.Params.Version != ""
	}
	return target
}

// Versions returns the methods of a name.
func Versions(api *model.API, name string) []*model.Method {
	first, _ := slices.BinarySearchFunc(api.Methods, name, func(m *model.Method, name string) int { return cmp.Compare(m.Name, name) })
	end := first
	for end < len(api.Methods) && api.Methods[end].Name == name {
		end++
	}
	return api.Methods[first:end]
}

func withVersion(versions []*model.Method, version string) *model.Method {
	if i := slices.IndexFunc(versions, func(m *model.Method) bool { return m.Version == version }); i >= 0 {
		return versions[i]
	}
	return nil
}

// servedAt returns the methods whose own path is the longest suffix of this path. What comes before that suffix is the
// mount point.
func servedAt(p *rop.Profile, methods []*model.Method, path, appKey string) (found []*model.Method) {
	dotted, longest := strings.ReplaceAll(path, "/", "."), 1
	namesMethod := strings.Contains(p.Request.Path, "{method")
	for _, method := range methods {
		if namesMethod && !strings.Contains(dotted, strings.ReplaceAll(strings.TrimPrefix(method.Name, "/"), "/", ".")) {
			continue // Far cheaper than working out each method's path.
		}
		own, _ := p.Path(rop.Signer{Method: method.Name, Version: method.Version, AppKey: appKey})
		if len(own) < longest || !strings.HasSuffix(path, own) {
			continue
		}
		if len(own) > longest {
			found, longest = nil, len(own)
		}
		found = append(found, method)
	}
	return found
}
