// Package ecosystem is what diff and publish ask of a back end. It stands apart from sdk.Backend,
// which other modules may implement and which therefore can't grow.
package ecosystem

import (
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Backend is a back end whose SDKs can be compared and published.
type Backend interface {
	sdk.Backend
	// PackageNames returns the names by which partners install and import the SDK, less any part
	// that follows from its version. imported is empty where the one name serves for both.
	PackageNames(pkg sdk.Package) (installed, imported string)
	Destination(targets config.Targets) Destination
}

// Destination is where an SDK is published. Exactly one target is set.
type Destination struct {
	Git   *config.GitTarget
	Maven *config.MavenTarget
	PyPI  *config.PyPITarget
	NPM   *config.NPMTarget
	// Checks are commands that must pass in the SDK's folder before it goes to git, which builds nothing.
	Checks [][]string
	// NamedByRemote says that partners' tools find the git repository from the package's name.
	NamedByRemote bool
}

// Breaker is a back end in whose language a change breaks code that it leaves working in others.
// Each method says how, or returns "" for a change that breaks nothing.
type Breaker interface {
	// SecrecyBreak is for a string that gains or loses format: password.
	SecrecyBreak() string
	// OptionalBreak is for a field that was required.
	OptionalBreak(owner *model.Named, field *model.Field) string
	// PackageBreak is for the package's settings other than its names.
	PackageBreak(before, after sdk.Package) string
}
