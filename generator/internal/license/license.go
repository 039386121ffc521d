// Package license finds the SPDX identifier, which Packagist and npm want, of a licence as people name it.
package license

import (
	"regexp"
	"strings"

	"github.com/github/go-spdx/v2/spdxexp"
	"github.com/github/go-spdx/v2/spdxexp/spdxlicenses"
)

// SPDX returns the identifier that a name can only mean. Any other name comes back as it is, and
// is known only if it is an SPDX expression already.
func SPDX(name string) (id string, known bool) {
	if name == "" {
		return "", false
	}
	if listed, id := spdxlicenses.IsActiveLicense(name); listed {
		return id, true
	}
	// Without a number, "Intel License" may be any of a firm's licences, and not the one on the list.
	if key := spelling(name); strings.ContainsAny(key, "0123456789") || key == "mit" || key == "isc" || key == "unlicense" {
		var matches []string
		for _, id := range spdxlicenses.GetLicenses() {
			if spelling(id) == key {
				matches = append(matches, id)
			}
		}
		if len(matches) == 1 {
			return matches[0], true
		}
	}
	// A deprecated identifier such as GPL-3.0 leaves open whether later versions apply.
	known, _ = spdxexp.ValidateLicensesWithOptions([]string{name}, spdxexp.ValidateLicensesOptions{FailDeprecatedLicenses: true})
	return name, known
}

var (
	word   = regexp.MustCompile(`\d+(\.\d+)*|[^\d\s,_-]+`)
	filler = regexp.MustCompile(`^(the|licen[cs]e|version|v)$`)
	// titles shortens full names to the word that their identifiers have.
	titles = strings.NewReplacer("apache software", "apache", "mozilla public", "mpl", "eclipse public", "epl", "mulan psl", "mulanpsl")
)

// spelling keeps the words of a name that tell one licence from another.
func spelling(name string) string {
	var kept []string
	for _, w := range word.FindAllString(titles.Replace(strings.ToLower(name)), -1) {
		if !filler.MatchString(w) {
			kept = append(kept, strings.TrimSuffix(w, ".0"))
		}
	}
	return strings.Join(kept, " ")
}
