package sdk

// Release names a release of ropgen, as compat in ropgen.yaml does.
type Release string

// The releases whose SDKs a partner's program can tell apart.
const (
	// FirstRelease leaves a model's JSON to the language's own rules, and a call's observer replaces the client's.
	FirstRelease Release = "bb0b4a7"
	// SecondRelease, the default, gives a model's JSON its wire names, and observers add up.
	SecondRelease Release = "44ec929"
)

// IsKnown reports whether this ropgen can keep the release's behaviour.
func (r Release) IsKnown() bool { return r == FirstRelease || r == SecondRelease }
