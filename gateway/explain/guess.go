package explain

import (
	"fmt"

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
	request, err := paste.Read(pasted...)
	if err != nil {
		return "", fmt.Errorf("the request can't be read: %w", err)
	}
	return guess.Settings(request, secret)
}
