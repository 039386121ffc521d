package python

import (
	"net/url"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// profileView is the gateway's settings with every default filled in.
type profileView struct {
	rop.Profile
	ConstantValues url.Values
	Unsigned, RSA  bool
}

func newProfileView(api *model.API) profileView {
	constants, _ := url.ParseQuery(api.Profile.Constants) // The spec's reader encoded them.
	return profileView{Profile: api.Profile.Resolved(), ConstantValues: constants, Unsigned: api.Unsigned, RSA: profile.SignsWithRSA(api.Profile)}
}

// quoteEach returns the literals of a profile's list, which has spaces between its items.
func quoteEach(list string) (literals []string) {
	for item := range strings.SplitSeq(list, " ") {
		if item != "" {
			literals = append(literals, quote(item))
		}
	}
	return literals
}
