package sample

import (
	"regexp"
	"testing"

	"github.com/ropgen/ropgen/generator/model"
)

// FuzzPattern checks that a text made up for a pattern matches it.
func FuzzPattern(f *testing.F) {
	f.Add(`^1[3-9]\d{9}$`)
	f.Add(`(?i)^(a|[^\w])+.*\b$`)
	f.Fuzz(func(t *testing.T, pattern string) {
		const preferred = "preferred"
		if made := matching(&model.Limits{Pattern: pattern}, preferred); made != preferred && !regexp.MustCompile(pattern).MatchString(made) {
			t.Errorf("made %q", made)
		}
	})
}
