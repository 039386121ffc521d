package diag

import "strings"

// Suggest returns the candidate that word is most likely a misspelling of, or "" if none is near.
// Letter case is ignored, and the answer does not depend on the order of the candidates.
func Suggest(word string, candidates []string) string {
	typed := []rune(strings.ToLower(word))
	best, bestDistance := "", min(max(len(typed)/3, 1), 3)
	for _, candidate := range candidates {
		distance := editDistance(typed, []rune(strings.ToLower(candidate)), bestDistance)
		if distance < bestDistance || distance == bestDistance && (best == "" || candidate < best) {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

// Distance counts the insertions, deletions, replacements and swaps of neighbours that turn one
// word into another. It gives up past a small limit, and returns limit+1.
func Distance(a, b string, limit int) int { return editDistance([]rune(a), []rune(b), limit) }

func editDistance(a, b []rune, limit int) int {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	switch {
	case len(a) == 0 || len(b) == 0:
		return min(len(a)+len(b), limit+1)
	case limit == 0 || len(a)-len(b) > limit || len(b)-len(a) > limit:
		return limit + 1
	}
	rest := min(
		editDistance(a[1:], b[1:], limit-1),
		editDistance(a[1:], b, limit-1),
		editDistance(a, b[1:], limit-1),
	)
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, editDistance(a[2:], b[2:], limit-1))
	}
	return rest + 1
}

// Advise names the nearest choice, or else all of them.
func Advise(word string, choices []string) string {
	if meant := Suggest(word, choices); meant != "" {
		return "did you mean " + meant + "?"
	}
	return "use one of " + strings.Join(choices, ", ")
}
