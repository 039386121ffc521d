package generator

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/zone"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// inputs is all that decides a run's files and warnings, apart from the state of its output folder.
type inputs struct {
	// Command is a digest of the program and its options.
	Command string
	// Files has the settings, the spec, the files that it refers to, and the overlays.
	Files source.Log
	// Zones maps the name of each time zone in use to its rules, which come from the machine's database.
	Zones map[string]string
}

// areCurrent reports whether the files and the zones are still the same.
func (in *inputs) areCurrent() bool {
	for name, rules := range in.Zones {
		var profile rop.Profile
		if !zone.Set(&profile, name) || zoneRules(&profile) != rules {
			return false
		}
	}
	return in.Files.IsCurrent()
}

// openProgram opens the running program. Linux can do so even once an upgrade has replaced it.
var openProgram = func() (*os.File, error) {
	if program, err := os.Open("/proc/self/exe"); err == nil {
		return program, nil
	}
	path, err := os.Executable()
	if err != nil {
		return nil, err
	}
	return os.Open(path)
}

// commandDigest returns "" if it can't read the program.
func commandDigest(program io.Reader, options Options, configPath string) string {
	hash := sha256.New()
	if _, err := io.Copy(hash, program); err != nil {
		return ""
	}
	// Only the options that decide nothing are left out, so that a new one can't be forgotten.
	options.Config, options.Force, options.Progress = configPath, false, nil
	fmt.Fprintf(hash, "%#v", options)
	return fmt.Sprintf("%x", hash.Sum(nil))
}

func zonesOf(api *model.API) map[string]string {
	zones := map[string]string{}
	for _, profile := range append(api.MethodProfiles(), &api.Profile) {
		if profile.TimeZone != "" {
			zones[profile.TimeZone] = zoneRules(profile)
		}
	}
	return zones
}

func zoneRules(profile *rop.Profile) string {
	return profile.UTCOffset.String() + " " + profile.ZoneChanges
}
