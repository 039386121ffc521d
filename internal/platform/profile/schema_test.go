package profile

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/base/jsonschema/jsonschematest"
)

// The schema leaves to the reader the spelling of date formats and zones.
var leftToTheReader = regexp.MustCompile(`date format|^timeZone must be .* not (the text|\d)`)

// faultsOfEachKey reads the settings as Read does, but without the rules that join several keys.
func faultsOfEachKey(base *model.API, text string) (messages []string) {
	var diags diag.List
	settings, api := source.NewReader(&diags).Parse("x-rop", text), *base
	api.Codes = maps.Clone(base.Codes)
	r := reader{API: &api, diags: &diags, given: map[string]*source.Node{}}
	if webhooks := settings.Get("webhooks"); webhooks != nil && r.isMapping(webhooks, "webhooks") {
		r.section(webhooks, "webhooks.", senderKeys(&api))
	} else if named := settings.Get("profile"); named != nil {
		r.choice(named, Presets()...)
	} else {
		r.section(settings, "", keysOf(&api))
	}
	for entry := range settings.Get("methods").All {
		if r.forMethod = true; r.isMapping(entry, entry.Key) {
			r.section(entry, "", keysOf(&api))
		}
	}
	for _, fault := range diags.Faults {
		if !leftToTheReader.MatchString(fault.Message) {
			messages = append(messages, fault.Message)
		}
	}
	return messages
}

func TestTheSchemaMatchesTheReader(t *testing.T) {
	schema, base := jsonschematest.Compile(t, Schema()), mustPreset(Default)
	keys := slices.Clone(specialKeys)
	for _, key := range slices.Concat(keysOf(base), senderKeys(base)) {
		for parts := strings.Split(key.name, "."); len(parts) > 0; parts = parts[:len(parts)-1] {
			keys = append(keys, strings.Join(parts, "."))
		}
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	for key := range maps.Keys(descriptions()) {
		if !slices.Contains(keys, key) {
			t.Errorf("%s is described, but is no key", key)
		}
	}
	for key := range schema.Keys {
		if !slices.Contains(keys, strings.TrimPrefix(key, "methods.any.")) {
			t.Errorf("only the schema has %s", key)
		}
	}
	for _, key := range keys {
		if schema.Keys[key] == "" {
			t.Errorf("the schema lacks %s, or its description", key)
		}
		for _, path := range []string{key, "methods.any." + key} {
			for _, value := range schema.Values {
				text := jsonschematest.Setting(path, value)
				if accepted, faults := schema.Accepts(text), faultsOfEachKey(base, text); accepted != (len(faults) == 0) {
					t.Errorf("%s: the schema's verdict is %v, but the reader's faults are %q", text, accepted, faults)
				}
			}
		}
	}
}

func TestTheSchemaAcceptsEveryPreset(t *testing.T) {
	schema := jsonschematest.Compile(t, Schema())
	for _, name := range Presets() {
		preset, _ := parsePreset(name)
		if text, _ := json.Marshal(preset.Value()); !schema.Accepts(string(text)) {
			t.Errorf("%s is refused", name)
		}
	}
}

// FuzzRead checks that an x-rop which has no fault can be shown, and used for a method.
func FuzzRead(f *testing.F) {
	for _, name := range Presets() {
		text, _ := Source(name)
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var diags diag.List
		settings := source.NewReader(&diags).Parse("x-rop", text)
		if settings == nil || settings.Kind != source.Map {
			return
		}
		if api := Read(settings, &diags); !diags.Failed() {
			NewMethods(settings).Profile("auth.token.create", nil, &diags)
			if len(Settings(api)) == 0 || api.Profile.Params.AppKey == "" {
				t.Errorf("the settings were accepted as %+v", api.Profile)
			}
		}
	})
}
