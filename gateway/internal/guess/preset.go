package guess

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// preset returns the block for the preset that explains most of the request, or "" if none fits.
func (e *evidence) preset() (best string) {
	most := 0
	for _, name := range profile.Presets() {
		api, err := profile.Preset(name)
		if err != nil {
			continue
		}
		p := &api.Profile
		params, err := e.Params(p.Request)
		p = cmp.Or(profile.PresetMethods(name).Profile(params.Get(p.Params.Method), nil, &diag.List{}), p)
		if err != nil || !e.hasShapeOf(p, params) {
			continue
		}
		names := append(profile.SystemNames(*p), p.Request.Pack)
		explained := len(slices.DeleteFunc(names, func(name string) bool { return params.Get(name) == "" }))
		if block := e.presetBlock(name, p, params); explained > most && e.reproduces(block) {
			best, most = block, explained
		}
	}
	return best
}

// hasShapeOf reports whether the request has all that the profile's clients always send.
func (e *evidence) hasShapeOf(p *rop.Profile, params form.Params) bool {
	always := []string{p.Params.AppKey, p.Params.Sign, p.Params.Method, p.Params.Timestamp, p.Params.Nonce, p.Request.Pack}
	if p.Version != "" {
		always = append(always, p.Params.Version)
	}
	constants, _ := url.ParseQuery(p.Constants)
	for name := range constants {
		if params.Get(name) != constants.Get(name) {
			return false
		}
	}
	if method := params.Get(p.Params.Method); method != "" && e.Path != "" {
		if own, err := p.Path(rop.Signer{Method: method}); err != nil || !strings.HasSuffix(e.Path, own) {
			return false
		}
	}
	return !slices.ContainsFunc(always, func(name string) bool { return name != "" && params.Get(name) == "" })
}

func (e *evidence) presetBlock(name string, p *rop.Profile, params form.Params) string {
	var b block
	b.key("profile", name)
	if digest, known := (signing.Rule{Profile: p}).Digest(params); known && digest != p.Digest {
		b.key("digest", string(digest))
	}
	if version := params.Get(p.Params.Version); version != "" && version != p.Version {
		b.key("version", e.quote(version))
	}
	if format := timeFormat(params.Get(p.Params.Timestamp)); format != "" && format != p.Timestamp {
		b.key("timestamp", yamlText(format))
	} else if format == "" && p.Timestamp != "" {
		b.note("The request's time is not in the preset's form, %s.", p.Timestamp)
	}
	b.note("A request shows nothing of the replies: compare them with `ropgen profile %s`.", name)
	return b.String()
}
