package generator

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/diff"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/spec"
)

// CompareOptions says which two specs to compare, and for whom.
type CompareOptions struct {
	Old, New string
	// Config is New's ropgen.yaml; see Load for the default.
	Config string
	// OldConfig is by default the one beside Old, or else New's.
	OldConfig string
	// Languages is empty for all.
	Languages []string
	Partner   string
}

// Compare reports what changed between two specs.
func Compare(options CompareOptions, diags *diag.List) (*diff.Report, error) {
	selected, err := Backends(options.Languages...)
	if err != nil {
		return nil, err
	}
	settings := loadConfig(options.New, options.Config, diags)
	after := open(options.New, settings, selector(settings, options.Partner, nil), diags)
	if after == nil || options.Partner != "" && after.Config.Partner(options.Partner, diags) == nil {
		return nil, ErrFaults
	}
	var history diag.List // Nobody can act on the warnings of a past release.
	before := options.openOld(settings, &history)
	for _, warning := range history.Warnings {
		if warning.Topic == spec.TopicUnmatched {
			diags.Warnf(warning.At, warning.Topic, "this matches nothing in %s, which is read without it; if that release had other settings, pass --old-config", options.Old)
		}
	}
	if before == nil {
		diags.Faults = append(diags.Faults, history.Faults...)
		return nil, ErrFaults
	}
	warnOfSharedOverlays(before.Config, after.Config, diags)
	was, is := before.release(options.Partner, selected, &history), after.release(options.Partner, selected, diags)
	if options.Partner != "" && before.Config.Partners[options.Partner] == nil {
		was.Package = is.Package // A new partner had no package to rename.
	}
	report := diff.Compare(was, is, selected)
	return &report, nil
}

// warnOfSharedOverlays reports each overlay file that both specs are read with. An edit to such a file changes both
// sides alike, and so hides even a breaking change.
func warnOfSharedOverlays(before, after *config.Config, diags *diag.List) {
	for _, overlay := range after.Spec.Overlays {
		if slices.ContainsFunc(before.Spec.Overlays, func(old spec.Setting) bool { return isSameFile(old.Text, overlay.Text) }) {
			diags.Warnf(diag.Position{File: overlay.Text}, "overlays that both specs are read with",
				"both specs are read with this overlay, so no change to it shows; keep the old release's ropgen.yaml and overlays beside OLD, or pass --old-config")
		}
	}
}

func isSameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// openOld loads the old spec. An operation that ropgen can't support is no fault there, since it was in no SDK.
func (o *CompareOptions) openOld(newSettings *config.Config, diags *diag.List) *Project {
	path := o.OldConfig
	if path == "" && filepath.Dir(o.Old) != filepath.Dir(o.New) {
		path = config.Find(filepath.Dir(o.Old))
	}
	settings := loadConfig(o.Old, cmp.Or(path, newSettings.Path), diags)
	settings.Spec.Borrowed = path == ""
	return open(o.Old, settings, func(*model.Method) bool { return false }, diags)
}

func (p *Project) release(partner string, backends []sdk.Backend, diags *diag.List) diff.Release {
	release := diff.Release{API: p.API, Package: p.Config.PackageFor(p.API, partner, diags), Names: p.Names(backends)}
	if partner != "" {
		release.API = p.partnerAPI(partner)
		return release
	}
	for name := range p.Config.Partners {
		pkg := p.Config.PackageFor(p.API, name, &diag.List{}) // The platform's package gave the same warnings.
		share := p.partnerAPI(name)
		release.Partners = append(release.Partners, diff.Partner{Name: name, Methods: share.Methods, Events: share.Events, Package: pkg})
	}
	return release
}

// partnerAPI returns the part of the API that a partner may use. A pattern that matches nothing is no fault here,
// since its method may have been removed or not yet added.
func (p *Project) partnerAPI(partner string) *model.API {
	allowed := cmp.Or(p.Config.Partners[partner], &config.Partner{})
	return p.API.Subset(func(method *model.Method) bool { return config.AnyMatches(allowed.Patterns, method) })
}
