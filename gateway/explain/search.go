package explain

import (
	"fmt"
	"iter"
	"regexp"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/signing"
)

const (
	// searchBudget bounds the work that one bad signature can cause, roughly in bytes hashed.
	searchBudget = 32 << 20
	costPerParam = 128
	// maxRewritten bounds the values that are copied in each wrong encoding.
	maxRewritten = 4 << 20
)

var hexDigits = regexp.MustCompile(`^[[:xdigit:]]+$`)

// search returns the fewest mistakes that reproduce the signature given: up to two, besides how
// the signature itself is written.
func (c *call) search(given string) (found []string, gaveUp bool) {
	var spelling []string
	if trimmed := strings.TrimSpace(given); trimmed != given {
		given, spelling = trimmed, append(spelling, "the signature has white space around it")
	}
	if !hexDigits.MatchString(given) {
		return nil, false
	}
	if upper := strings.ToUpper(given); upper != given {
		given, spelling = upper, append(spelling, "the signature is in lower-case hex, and must be in upper case")
	}

	var candidates []mistake
	if gaveUp = c.sizeWithoutUploads() > maxRewritten; !gaveUp {
		candidates = c.mistakes()
	}
	right, budget := c.recipe(), searchBudget
	for mistakes := range combinations(candidates) {
		if budget < 0 {
			return nil, true
		}
		wrong := right.with(mistakes)
		budget -= costPerParam * len(wrong.params)
		if wrong.hexLength() != len(given) {
			continue
		}
		for _, param := range wrong.params {
			if param.signed {
				budget -= len(param.Name) + len(param.Value)
			}
		}
		if wrong.sign() == given {
			for _, mistake := range mistakes {
				found = append(found, mistake.text)
			}
			return append(found, spelling...), false
		}
	}
	return nil, gaveUp
}

func (c *call) sizeWithoutUploads() (size int) {
	for _, param := range c.params {
		if c.rule.Exemption(param) != signing.Upload {
			size += len(param.Name) + len(param.Value)
		}
	}
	return size
}

// combinations yields no mistake, then each one, then each pair.
func combinations(all []mistake) iter.Seq[[]mistake] {
	return func(yield func([]mistake) bool) {
		if !yield(nil) {
			return
		}
		for _, one := range all {
			if !yield([]mistake{one}) {
				return
			}
		}
		for i, first := range all {
			for _, second := range all[i+1:] {
				exclusive := first.step != "" && first.step == second.step
				if !exclusive && !yield([]mistake{first, second}) {
					return
				}
			}
		}
	}
}

// shapeNote says what is wrong with a signature that no digest could have given.
func (c *call) shapeNote(given string) []string {
	given = strings.TrimSpace(given)
	for _, digest := range digests {
		if hexDigits.MatchString(given) && len(given) == (recipe{digest: digest}).hexLength() {
			return nil
		}
	}
	return []string{fmt.Sprintf("a signature is %d hex digits, and the one given is not", recipe{digest: c.digest}.hexLength())}
}
