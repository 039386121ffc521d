// Package diff compares two releases of a platform, and says which changes break partners.
package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Release is one side of a comparison.
type Release struct {
	API     *model.API
	Package sdk.Package
	// Names has a table for each back end given to Compare.
	Names []*names.Table
	// Partners is empty when the release is itself one partner's.
	Partners []Partner
}

// Step is a step in a semantic version.
type Step string

// The steps, largest first.
const (
	Major Step = "major"
	Minor Step = "minor"
	Patch Step = "patch"
	None  Step = "none"
)

var steps = []Step{Major, Minor, Patch, None}

// Change is one difference.
type Change struct {
	// Kind is a stable label for programs, such as method-removed.
	Kind string `json:"kind"`
	// Breaking means that an installed SDK fails against the new gateway, or that code written
	// for the old SDK fails with the new one.
	Breaking bool   `json:"breaking"`
	Step     Step   `json:"step"`
	Where    string `json:"where"`
	Message  string `json:"message"`
}

// Report is the outcome of a comparison.
type Report struct {
	Breaking bool `json:"breaking"`
	Step     Step `json:"step"`
	// NextVersion is OldVersion after Step.
	OldVersion  string `json:"oldVersion"`
	NextVersion string `json:"nextVersion"`
	// Changes has the breaks first.
	Changes []Change `json:"changes"`
	// NewVersion is the version that the new release has.
	NewVersion string `json:"newVersion"`
	// VersionFaults is empty when NewVersion, and each partner's own, is raised as far as the changes need.
	VersionFaults []string `json:"versionFaults"`
}

type comparison struct {
	before, after Release
	backends      []sdk.Backend
	changes       map[Change]bool
	visited       map[typePair]bool
}

// Compare reports what changed for partners who use the SDKs of the back ends.
func Compare(before, after Release, backends []sdk.Backend) Report {
	c := &comparison{before: before, after: after, backends: backends, changes: map[Change]bool{}, visited: map[typePair]bool{}}
	c.gateway()
	c.packages("", before.Package, after.Package)
	c.methods()
	c.events()
	c.partners()

	report := Report{Step: None, OldVersion: before.Package.Version, Changes: []Change{}}
	for change := range c.changes {
		report.Changes = append(report.Changes, change)
	}
	slices.SortFunc(report.Changes, func(a, b Change) int {
		return cmp.Or(slices.Index(steps, a.Step)-slices.Index(steps, b.Step), cmp.Compare(a.Where, b.Where), cmp.Compare(a.Message, b.Message))
	})
	if len(report.Changes) > 0 {
		report.Step, report.Breaking = report.Changes[0].Step, report.Changes[0].Breaking
	}
	report.NextVersion, report.NewVersion = next(report.OldVersion, report.Step), after.Package.Version
	report.VersionFaults = c.versionFaults(report)
	return report
}

func (c *comparison) add(step Step, kind, where, format string, args ...any) {
	c.changes[Change{
		Kind: kind, Breaking: step == Major, Step: step,
		Where: sdk.OneLine(where), Message: sdk.OneLine(fmt.Sprintf(format, args...)),
	}] = true
}

// changed records a setting whose value differs.
func (c *comparison) changed(step Step, kind, where, what, before, after string) {
	quote := func(value string) string {
		if value == "" {
			return "none"
		}
		return strconv.Quote(value)
	}
	if before != after {
		c.add(step, kind, where, "%s changed from %s to %s", what, quote(before), quote(after))
	}
}

// compareDocs records what changed in the documentation of anything.
func (c *comparison) compareDocs(where string, docChanged, wasDeprecated, isDeprecated bool) {
	if docChanged {
		c.add(Patch, "docs-changed", where, "the documentation changed")
	}
	if isDeprecated && !wasDeprecated {
		c.add(Minor, "deprecated", where, "is now deprecated")
	} else if wasDeprecated && !isDeprecated {
		c.add(Patch, "docs-changed", where, "is no longer deprecated")
	}
}

// compareNames records a break if something's name in code differs in any language.
func (c *comparison) compareNames(where string, before, after func(*names.Table) string) {
	var moves []string
	for i, backend := range c.backends {
		if was, is := before(c.before.Names[i]), after(c.after.Names[i]); was != is {
			moves = append(moves, fmt.Sprintf("%s to %s in %s", was, is, backend.Title()))
		}
	}
	if len(moves) > 0 {
		c.add(Major, "name-moved", where, "the name in code moved: %s", strings.Join(moves, ", "))
	}
}

// next returns the version that follows from taking a step.
func next(version string, step Step) string {
	release, _, isPrerelease := strings.Cut(version, "-")
	if step == None {
		return version
	}
	var numbers [3]int
	_, _ = fmt.Sscanf(release, "%d.%d.%d", &numbers[0], &numbers[1], &numbers[2])
	place := slices.Index(steps, step)
	// The release that a pre-release leads to may be a large enough step already.
	if !isPrerelease || slices.ContainsFunc(numbers[place+1:], func(number int) bool { return number != 0 }) {
		numbers[place]++
		clear(numbers[place+1:])
	}
	return fmt.Sprintf("%d.%d.%d", numbers[0], numbers[1], numbers[2])
}
