package explain

import (
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	// searchBudget bounds the work that one bad signature can cause, roughly in bytes hashed.
	searchBudget = 32 << 20
	costPerParam = 128
	// maxRewritten bounds the values that are copied in each wrong encoding.
	maxRewritten = 4 << 20
)

var outputs = map[rop.Output]string{rop.UpperHex: "upper-case hex", rop.LowerHex: "lower-case hex", rop.Base64: "base64"}

// search returns the fewest mistakes that reproduce the signature given: up to two, besides how
// the signature itself is written.
func (c *call) search(given string) (found []string, gaveUp bool) {
	var spelling []string
	if trimmed := strings.TrimSpace(given); trimmed != given {
		given, spelling = trimmed, append(spelling, "the signature has white space around it")
	}
	output := c.rule.Profile.Signature.Output
	if output == rop.Base64 && strings.Contains(given, " ") {
		given, spelling = strings.ReplaceAll(given, " ", "+"), append(spelling, "a + in the signature was sent without URL encoding, so it arrived as a space")
	}
	signature, written := decode(given, output)
	if signature == nil {
		return nil, false
	}
	if written != output {
		spelling = append(spelling, fmt.Sprintf("the signature is in %s, and must be in %s", outputs[written], outputs[output]))
	}

	var candidates []mistake
	gaveUp = c.sizeWithoutUploads() > maxRewritten
	if !gaveUp {
		candidates = c.mistakes()
	}
	right, budget := c.recipe(), searchBudget
	for mistakes := range combinations(candidates) {
		if budget < 0 {
			return nil, true
		}
		wrong := right.with(mistakes)
		budget -= costPerParam * len(wrong.params)
		if wrong.size() != len(signature) {
			continue
		}
		for _, param := range wrong.params {
			if param.signed {
				budget -= len(param.Name) + len(param.Value)
			}
		}
		if wrong.reproduces(signature) {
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

// decode reads a signature however it is written, and says how that is.
func decode(given string, expected rop.Output) ([]byte, rop.Output) {
	switch sum, err := hex.DecodeString(given); {
	case err != nil:
		return signing.Decode(rop.Base64, given), rop.Base64
	case expected == rop.Base64 && given == strings.ToUpper(given), expected == rop.LowerHex && given != strings.ToLower(given):
		return sum, rop.UpperHex
	case expected == rop.UpperHex && given == strings.ToUpper(given):
		return sum, expected
	default:
		return sum, rop.LowerHex
	}
}

// lengthNote returns a note if the signature has a length that no digest gives.
func (c *call) lengthNote(given string) []string {
	output, size := c.rule.Profile.Signature.Output, c.recipe().size()
	signature, _ := decode(strings.ReplaceAll(strings.TrimSpace(given), " ", "+"), output)
	switch {
	case len(signature) == size, c.key == nil && slices.Contains([]int{md5.Size, sha1.Size, sha256.Size}, len(signature)):
		return nil
	case output == rop.Base64:
		return []string{fmt.Sprintf("a signature is %d characters of base64, and the one given is not", base64.StdEncoding.EncodedLen(size))}
	default:
		return []string{fmt.Sprintf("a signature is %d hex digits, and the one given is not", 2*size)}
	}
}
