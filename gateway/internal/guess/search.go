package guess

import (
	"bytes"
	"cmp"
	"fmt"
	"hash"
	"iter"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// The search ends at whichever bound it meets first.
const (
	maxTries = 3_000_000
	maxBytes = 1 << 30
	// maxCost is above the sum of the dearest choices.
	maxCost = 32
)

// frame is the digest, and the signed text before and after the pairs.
type frame struct {
	text
	digest        rop.Digest
	before, after string
}

// candidate is one complete way to sign.
type candidate struct {
	*reading
	selection
	joining
	frame
}

// layout is a reading and a joining, with their frames by cost.
type layout struct {
	*reading
	joining
	selections []selection
	frames     [][]frame
}

func (e *evidence) layouts() (layouts []layout) {
	for _, r := range e.readings() {
		selections := r.selections()
		for _, j := range joinings() {
			layouts = append(layouts, layout{&r, j, selections, e.frames(&r, j)})
		}
	}
	return layouts
}

func (e *evidence) frames(r *reading, j joining) [][]frame {
	frames, places := make([][]frame, maxCost+1), secretTexts(j)
	for _, prefix := range e.prefixes(r, j) {
		by := rop.Signer{Method: cmp.Or(prefix.method, r.roles["method"].Value), AppKey: r.roles["appKey"].Value, Secret: e.secret}
		filled := signing.Fill(prefix.template, by, "")
		for _, place := range places {
			before, after, _ := strings.Cut(place.template, "{pairs}")
			f := frame{
				text:   text{place.cost + prefix.cost, before + prefix.template + "{pairs}" + after, prefix.method, prefix.path},
				before: signing.Fill(before, by, "") + filled, after: signing.Fill(after, by, ""),
			}
			for _, f.digest = range r.digests {
				switch hasSecret := before+after != ""; {
				case signing.IsHMAC(f.digest) && hasSecret:
					frames[f.cost+1] = append(frames[f.cost+1], f)
				case signing.IsHMAC(f.digest), hasSecret != (f.digest == rop.RSASHA256):
					frames[f.cost] = append(frames[f.cost], f)
				}
			}
		}
	}
	return frames
}

// candidates yields every way to sign with its pairs, the simplest first.
func candidates(layouts []layout) iter.Seq2[candidate, string] {
	return func(yield func(candidate, string) bool) {
		for cost := range maxCost + 1 {
			for _, l := range layouts {
				for _, s := range l.selections {
					left := cost - l.reading.cost - l.joining.cost - s.cost
					if left < 0 || len(l.frames[left]) == 0 {
						continue
					}
					pairs := signing.Pairs(l.pair, l.join, s.of(l.params))
					for _, f := range l.frames[left] {
						if !yield(candidate{l.reading, s, l.joining, f}, pairs) {
							return
						}
					}
				}
			}
		}
	}
}

// hasher tries candidates. It counts its work toward the search's bounds, and reuses its memory.
type hasher struct {
	secret       string
	hashes       map[rop.Digest]hash.Hash
	text, sum    []byte
	tries, bytes int
}

func (h *hasher) matches(sum []byte, digest rop.Digest, before, pairs, after string) bool {
	if h.hashes[digest] == nil {
		h.hashes[digest] = signing.NewHash(digest, h.secret)
	}
	h.text = append(append(append(h.text[:0], before...), pairs...), after...)
	h.tries, h.bytes = h.tries+1, h.bytes+len(h.text)
	state := h.hashes[digest]
	state.Reset()
	state.Write(h.text)
	h.sum = state.Sum(h.sum[:0])
	return bytes.Equal(h.sum, sum)
}

func (h *hasher) isOverBudget() bool { return h.tries >= maxTries || h.bytes >= maxBytes }

func (e *evidence) search() (string, error) {
	layouts := e.layouts()
	if len(layouts) == 0 {
		return "", fmt.Errorf("%w: no parameter looks like one, in hex or base64 and as long as an MD5, SHA-1 or SHA-256, "+
			"or as the secret's key if that is RSA. A + in base64 must be pasted as %%2B", ErrNone)
	}
	h := &hasher{secret: e.secret, hashes: map[rop.Digest]hash.Hash{}}
	sortedAs := e.sortedSecret(h, layouts)
	for f, pairs := range candidates(layouts) {
		if h.isOverBudget() {
			break
		}
		if h.matches(f.sum, f.digest, f.before, pairs, f.after) {
			if block := e.block(f, sortedAs); e.reproduces(block) {
				return block, nil
			}
		}
	}
	if sortedAs != "" {
		return "", fmt.Errorf("%w: the secret is sorted in among the parameters, as %s, which x-rop can't describe", ErrNone, e.quote(sortedAs))
	}
	searched := fmt.Sprintf("all %d were tried", h.tries)
	if h.isOverBudget() {
		searched = fmt.Sprintf("the simplest %d were tried, and a call with fewer or shorter parameters would get further", h.tries)
	}
	return "", fmt.Errorf("%w: %s. Check the secret, and that the request is whole, with its URL", ErrNone, searched)
}

// sortedSecret returns the name under which the secret is signed as one more parameter, or "".
func (e *evidence) sortedSecret(h *hasher, layouts []layout) string {
	for _, l := range layouts {
		for _, s := range l.selections {
			if l.reading.cost+l.joining.cost+s.cost > 2 || h.bytes > maxBytes/4 {
				continue
			}
			for _, name := range secretNames {
				pairs := signing.Pairs(l.pair, l.join, signing.Sorted(append(s.of(l.params), form.Param{Name: name, Value: e.secret})))
				for _, digest := range l.digests {
					if h.matches(l.sum, digest, "", pairs, "") {
						return name
					}
				}
			}
		}
	}
	return ""
}
