package main

import (
	"fmt"
	"slices"
)

// samples holds one figure from each run.
type samples []float64

func (s samples) median() float64 {
	sorted := slices.Sorted(slices.Values(s))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// over divides each run's figure by that of the same turn in other, as far as both go.
func (s samples) over(other samples) samples {
	ratios := make(samples, min(len(s), len(other)))
	for turn := range ratios {
		ratios[turn] = s[turn] / other[turn]
	}
	return ratios
}

// withRange prints the median, and the range if there were several runs.
func (s samples) withRange(decimals int) string {
	if len(s) == 1 {
		return fmt.Sprintf("%.*f", decimals, s[0])
	}
	return fmt.Sprintf("%.*f (%.*f to %.*f)", decimals, s.median(), decimals, slices.Min(s), decimals, slices.Max(s))
}
