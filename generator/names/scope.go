package names

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
)

// maxLength keeps a name usable as a file's, with room for a nested class and an extension.
const maxLength = 100

// Clash is a name that something could not have because another thing has it.
type Clash struct {
	At diag.Locator
	// Scope is the ID of the object or enum whose members clash, if it is one's.
	Scope string
	// Remedy is the extension that would choose a name.
	Remedy string
	// Loser and Winner are as the spec writes them.
	Loser, Winner string
	// Name is what Loser is called instead.
	Name string
}

// claim is a request for a name, made for one method, type, field or value.
type claim struct {
	style *Style
	// stem is the wanted name, without the style's suffix.
	stem string
	// source is the thing's name in the spec, and id breaks the ties that remain.
	source, id string
	renamed    bool
	// within and remedy become the Scope and Remedy of any Clash. An empty remedy stands for x-rop-name.
	within, remedy string
	at             diag.Locator
	assign         func(name string)
}

// scope is a set of names that must differ.
type scope struct {
	owners  map[string]string
	clashes *[]Clash
}

func newScope(size int, clashes *[]Clash) *scope {
	return &scope{owners: make(map[string]string, size), clashes: clashes}
}

// settle gives every claim a name. The order of the claims doesn't matter, since those that want the same name are
// ranked: first one with x-rop-name, then one that needs no respelling, then by their text. All uncontested names are
// assigned before any is numbered, so that a numbered name never displaces a plain one.
func (s *scope) settle(claims []claim) {
	slices.SortFunc(claims, func(a, b claim) int {
		if order := cmp.Compare(a.rank(), b.rank()); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(a.source, b.source), cmp.Compare(a.id, b.id))
	})
	var waiting []claim
	for _, c := range claims {
		if !s.take(c, c.stem) {
			waiting = append(waiting, c)
		}
	}
	for _, c := range waiting {
		s.takeVariant(c)
	}
}

func (c claim) rank() int {
	switch {
	case c.renamed:
		return 0
	case c.stem == c.source:
		return 1
	default:
		return 2
	}
}

// takeVariant names a claim whose first choice is reserved or taken, by adding the style's Escape or a number.
func (s *scope) takeVariant(c claim) {
	winner, contested := s.ownerOf(c.style, c.stem)
	if !contested && c.style.Escape != "" && s.take(c, c.stem+c.style.Escape) {
		return
	}
	for number := 2; ; number++ {
		stem := c.style.extend(c.stem, []string{strconv.Itoa(number)})
		if s.take(c, stem) {
			if contested {
				*s.clashes = append(*s.clashes, Clash{
					At: c.at, Scope: c.within, Remedy: cmp.Or(c.remedy, "x-rop-name"),
					Loser: c.source, Winner: winner, Name: stem + c.style.Suffix,
				})
			}
			return
		}
	}
}

// take assigns a name to the claim, and reports false if that name or one of its companions is reserved or taken.
func (s *scope) take(c claim, stem string) bool {
	names := c.style.occupied(stem)
	for _, name := range names {
		if _, taken := s.owners[c.style.key(name)]; taken || c.style.reserves(name) {
			return false
		}
	}
	for _, name := range names {
		s.owners[c.style.key(name)] = c.source
	}
	c.assign(names[0])
	return true
}

func (s *scope) ownerOf(style *Style, stem string) (source string, found bool) {
	for _, name := range style.occupied(stem) {
		if source, found = s.owners[style.key(name)]; found {
			break
		}
	}
	return source, found
}

// occupied returns the name for a stem, and then its companions.
func (s Style) occupied(stem string) []string {
	name := stem + s.Suffix
	if s.Companions == nil {
		return []string{name}
	}
	return append([]string{name}, s.Companions(name)...)
}

// spell makes a name of one or more words.
func (s Style) spell(words []string) string {
	if isDigit(rune(words[0][0])) {
		words = append([]string{cmp.Or(s.DigitPrefix, "n")}, words...)
	}
	return shorten(s.join(words))
}

// extend adds words to a name that is already spelled.
func (s Style) extend(name string, words []string) string {
	return name + strings.TrimPrefix(s.join(append([]string{"x"}, words...)), s.join([]string{"x"}))
}

// shorten cuts a name that is too long, and ends it with digits that stand for the whole.
func shorten(name string) string {
	if len(name) <= maxLength {
		return name
	}
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(name))
	return fmt.Sprintf("%s%010d", name[:maxLength-10], hash.Sum32())
}
