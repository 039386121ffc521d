package profile

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Default is the preset of a spec that names none.
const Default = "rop"

//go:embed presets/*.yaml
var presets embed.FS

// Presets returns the names of the presets, with the default first.
func Presets() []string {
	names := []string{Default}
	files, _ := presets.ReadDir("presets")
	for _, file := range files {
		if name := strings.TrimSuffix(file.Name(), ".yaml"); name != Default {
			names = append(names, name)
		}
	}
	return names
}

// Source returns a preset's file: the keys of an x-rop, with comments.
func Source(name string) (string, error) {
	if !slices.Contains(Presets(), name) {
		return "", fmt.Errorf("there is no preset %q; %s", name, diag.Advise(name, Presets()))
	}
	text, err := presets.ReadFile("presets/" + name + ".yaml")
	return string(text), err
}

// presetOf returns the preset that an x-rop starts from: the default, if it names none that exists.
func presetOf(settings *source.Node) string {
	if named := settings.Get("profile"); named != nil && slices.Contains(Presets(), strings.TrimSpace(named.Text)) {
		return strings.TrimSpace(named.Text)
	}
	return Default
}

func parsePreset(name string) (*source.Node, error) {
	text, err := Source(name)
	if err != nil {
		return nil, err
	}
	var diags diag.List
	settings := source.NewReader(&diags).Parse(name+".yaml", text)
	return settings, presetError(name, &diags)
}

func presetError(name string, diags *diag.List) error {
	if diags.Failed() {
		return fmt.Errorf("the preset %s: %s", name, diags.Faults[0].Message)
	}
	return nil
}

// Preset returns an API with no methods, behind a preset's gateway.
func Preset(name string) (*model.API, error) {
	settings, err := parsePreset(name)
	if err != nil {
		return nil, err
	}
	r := reader{diags: &diag.List{}, API: &model.API{
		Preset:  name,
		Profile: rop.Profile{Version: "1.0", Format: rop.JSON},
		Codes:   map[rop.Code]string{},
	}}
	r.read(settings, r.apply)
	if r.diags.Failed() {
		return nil, presetError(name, r.diags)
	}
	return r.API, nil
}

func mustPreset(name string) *model.API {
	api, err := Preset(name)
	if err != nil {
		panic(err) // A test reads every preset.
	}
	return api
}
