package spec

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// settingsOf returns the profile in force for a call: the gateway's, with whatever is set for this method.
func (b *builder) settingsOf(c call) rop.Profile {
	settings := b.profile
	if b.methodSettings != nil {
		own := openapi.Extension(c.operation.Extensions, openapi.Gateway)
		if found := b.methodSettings.Profile(c.method.Name, own, b.diags); found != nil {
			settings = *found
		}
	}
	unpacked := strings.Fields(settings.Request.Unpacked)
	for i := range c.members {
		m := &c.members[i]
		marks := m.extensions(openapi.Unpacked, m.all)
		if len(marks) == 0 {
			continue
		}
		mark := marks[len(marks)-1]
		b.usedUnpackedMarks[mark] = true
		switch isUnpacked := openapi.IsTrue(mark); {
		case settings.Request.Pack == "" && b.profile.Request.Pack == "" && isUnpacked:
			b.diags.Warnf(mark.KeyAt(), topicUnpacked, "%s has no effect, since there is no request.pack; remove it", openapi.Unpacked)
		case settings.Request.Pack == "":
		case !isUnpacked:
			unpacked = slices.DeleteFunc(unpacked, func(name string) bool { return name == m.name })
		case strings.ContainsFunc(m.name, unicode.IsSpace) || m.name == settings.Request.Pack || b.isSystem(m.name):
			b.diags.Faultf(mark.KeyAt(), "%q can't go beside the pack, where a name must have no white space and be neither the pack's nor a system parameter's", m.name)
		case !slices.Contains(unpacked, m.name):
			unpacked = append(unpacked, m.name)
		}
	}
	settings.Request.Unpacked = strings.Join(unpacked, " ")
	return settings
}

const topicUnpacked = "x-rop-unpacked marks with no effect"

// shareProfile returns nil for the gateway's profile, and otherwise the one copy that equal profiles share.
func (b *builder) shareProfile(settings rop.Profile) *rop.Profile {
	if settings == b.profile {
		return nil
	}
	if b.ownProfiles[settings] == nil {
		b.ownProfiles[settings] = new(settings)
	}
	return b.ownProfiles[settings]
}

// warnOfNestedUnpacked reports a mark on a property that is no method's parameter.
func (b *builder) warnOfNestedUnpacked(m *member) {
	for _, mark := range m.extensions(openapi.Unpacked, m.all) {
		if openapi.IsTrue(mark) && !b.usedUnpackedMarks[mark] {
			b.diags.Warnf(mark.KeyAt(), topicUnpacked, "%s has no effect on %q, since only a whole parameter can go beside the pack", openapi.Unpacked, m.name)
		}
	}
}

// warnOfIdleGroups reports the entries under x-rop's methods that match nothing, as a misspelt one would.
func (b *builder) warnOfIdleGroups(methods []*model.Method) {
	if b.methodSettings == nil || len(b.usedPatterns) > 0 {
		return
	}
	names := make([]string, len(methods))
	for i, method := range methods {
		names[i] = method.Name
	}
	for _, group := range b.methodSettings.IdleGroups(names) {
		b.diags.Warnf(group.KeyAt(), "settings for no method", "%q matches no method, so its settings have no effect", group.Key)
	}
}
