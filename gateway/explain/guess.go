package explain

import (
	"github.com/ropgen/ropgen/gateway/internal/guess"
	"github.com/ropgen/ropgen/gateway/internal/paste"
)

// ErrNoSettings is in Guess's error when the request was read, but nothing reproduces its signature.
var ErrNoSettings = guess.ErrNone

// Guess returns the simplest x-rop block, as YAML, that reproduces the signature of a request, which
// is given as to Request. It can take some seconds.
func Guess(secret string, pasted ...string) (string, error) {
	if secret == "" {
		return "", errNoSecret
	}
	readings, err := paste.Read(pasted...)
	if err != nil {
		return "", unreadable(err)
	}
	for _, request := range readings {
		var block string
		if block, err = guess.Settings(request, secret); err == nil {
			for _, note := range request.Notes {
				block += "  # Note: " + note + ".\n"
			}
			if request.Doubt != nil && len(request.Notes) == 0 {
				block += "  # The request may have been misread, so check any names under unsigned: " + request.Doubt.Error() + ".\n"
			}
			return block, nil
		}
		if request.Doubt != nil {
			err = unreadable(request.Doubt)
		}
	}
	return "", err
}
