package profile

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Methods works out the profiles of the methods whose settings differ from their gateway's.
type Methods struct {
	preset string
	// settings is the spec's x-rop, which may be nil.
	settings *source.Node
	// The groups are the entries under methods, in the preset and in the spec.
	presetGroups, specGroups []group
}

// group is the settings of all the methods whose names match a pattern.
type group struct {
	names    *regexp.Regexp
	settings *source.Node
}

// NewMethods takes an x-rop in which Read found no fault.
func NewMethods(settings *source.Node) *Methods {
	methods := PresetMethods(presetOf(settings))
	methods.settings, methods.specGroups = settings, groupsOf(settings)
	return methods
}

// PresetMethods is NewMethods for a gateway that has no spec. The preset must exist.
func PresetMethods(name string) *Methods {
	preset, _ := parsePreset(name)
	return &Methods{preset: name, presetGroups: groupsOf(preset)}
}

func groupsOf(settings *source.Node) (groups []group) {
	for entry := range settings.Get("methods").All {
		patterns := strings.Fields(entry.Key)
		for i, pattern := range patterns {
			patterns[i] = strings.ReplaceAll(regexp.QuoteMeta(dotted(pattern)), `\*`, ".*")
		}
		groups = append(groups, group{regexp.MustCompile("^(" + strings.Join(patterns, "|") + ")$"), entry})
	}
	return groups
}

// dotted gives /auth/token/create and auth.token.create one spelling.
func dotted(name string) string { return strings.ReplaceAll(strings.TrimPrefix(name, "/"), "/", ".") }

func matching(groups []group, method string) (layers []*source.Node) {
	for _, group := range groups {
		if group.names.MatchString(dotted(method)) {
			layers = append(layers, group.settings)
		}
	}
	return layers
}

// Profile returns a method's profile, or nil if no setting names the method. Each of these overrides those before it:
// the preset, the preset's groups, the spec's x-rop, the spec's groups, and the operation's own x-rop, which may be nil.
func (m *Methods) Profile(method string, own *source.Node, diags *diag.List) *rop.Profile {
	fromPreset, fromSpec := matching(m.presetGroups, method), matching(m.specGroups, method)
	if own == nil && len(fromPreset)+len(fromSpec) == 0 {
		return nil
	}
	// Read has checked each shared layer, so only the operation's own and the sum of them all are checked here.
	r := reader{API: mustPreset(m.preset), diags: &diag.List{}}
	for _, layer := range fromPreset {
		r.applyToMethod(layer)
	}
	r.applyToSpec(m.settings)
	for _, layer := range fromSpec {
		r.applyToMethod(layer)
	}
	r.diags = diags
	faults := len(diags.Faults)
	if own != nil {
		r.applyToMethod(own)
		fromSpec = append(fromSpec, own)
	}
	if len(diags.Faults) == faults {
		layers := append([]*source.Node{m.settings}, fromSpec...)
		r.check(layers[len(layers)-1])
	}
	return &r.Profile
}

// PresetResult returns the path that the preset's groups give a method's result, or "".
func (m *Methods) PresetResult(method string) (path string) {
	for _, layer := range matching(m.presetGroups, method) {
		if result := layer.Get("reply").Get("result"); result != nil {
			path = result.Text
		}
	}
	return path
}

func isMethodKey(name string) bool {
	if name == "reply.sign" || name == "reply.platformKey" {
		return false
	}
	return strings.HasPrefix(name, "reply.") || slices.Contains([]string{"request.pack", "request.unpacked", "dateFormat", "timeZone"}, name)
}

// applyToMethod lays the settings of a group or an operation over those so far.
func (r *reader) applyToMethod(settings *source.Node) {
	if hasOwnFailures(settings) {
		r.Profile.Codes.NotRun = ""
	}
	r.forMethod, r.ReplySign = true, "" // Whether replies are signed is settled for the whole gateway.
	r.apply(settings)
	r.forMethod = false
	if r.Profile.Request.Pack == "" {
		r.Profile.Request.PackEncoded = false
	}
}

// checkGroups tries each entry under methods on the gateway, whether or not it matches a method.
func (r *reader) checkGroups(settings *source.Node) {
	for entry := range settings.Get("methods").All {
		api, faults := *r.API, len(r.diags.Faults)
		trial := reader{API: &api, diags: r.diags}
		if !trial.isMapping(entry, entry.Key) {
			continue
		}
		trial.applyToMethod(entry)
		if len(r.diags.Faults) == faults {
			trial.check(entry)
		}
	}
}

// IdleGroups returns the spec's entries under methods that match none of the names. One that was pasted
// from a preset is left out, since it is no slip.
func (m *Methods) IdleGroups(methods []string) (idle []*source.Node) {
	for _, group := range m.specGroups {
		if !slices.ContainsFunc(methods, func(method string) bool { return group.names.MatchString(dotted(method)) }) && !isInAPreset(group) {
			idle = append(idle, group.settings)
		}
	}
	return idle
}

func isInAPreset(g group) bool {
	return slices.ContainsFunc(Presets(), func(name string) bool {
		preset, _ := parsePreset(name)
		return preset.Get("methods").Get(g.settings.Key) != nil
	})
}
