package diff

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/mod/semver"

	"github.com/ropgen/ropgen/generator/model"
)

// versionFaults checks the platform's version, and that of each partner who has one of its own.
func (c *comparison) versionFaults(report Report) []string {
	faults := []string{}
	if fault := versionFault(report.OldVersion, report.NewVersion, report.Step); fault != "" {
		faults = append(faults, fault)
	}
	match(c.before.Partners, c.after.Partners, func(partner Partner) string { return partner.Name },
		func(Partner) {}, func(Partner) {},
		func(before, after Partner) {
			if before.Package.Version == report.OldVersion && after.Package.Version == report.NewVersion {
				return
			}
			for _, fault := range Compare(c.before.shareOf(before), c.after.shareOf(after), c.backends).VersionFaults {
				faults = append(faults, "for the partner "+after.Name+", "+fault)
			}
		})
	slices.Sort(faults)
	return faults
}

func (r Release) shareOf(partner Partner) Release {
	granted := methodIDs(&model.API{Methods: partner.Methods})
	share := r.API.Subset(func(method *model.Method) bool { return granted[method.ID()] })
	share.Events = partner.Events
	return Release{API: share, Package: partner.Package, Names: r.Names}
}

// versionFault says what is wrong with the new version, or returns "" if it is raised as far as the step needs.
func versionFault(before, after string, step Step) string {
	order, needed := semver.Compare("v"+after, "v"+before), next(before, step)
	release, _, _ := strings.Cut(after, "-") // A pre-release counts as the release that it leads to.
	switch {
	case step != None && (order <= 0 || semver.Compare("v"+release, "v"+needed) < 0):
		return fmt.Sprintf("the version is %s, but a %s step from %s needs %s", after, step, before, needed)
	case order < 0:
		return fmt.Sprintf("the version went down from %s to %s", before, after)
	default:
		return ""
	}
}
