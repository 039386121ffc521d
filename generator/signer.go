package generator

import (
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/signer"
)

// SignerLanguages returns the name of every language that Signer writes.
func SignerLanguages() []string { return signer.Names() }

// Signer returns one file that signs the spec's calls, and depends on nothing. Of the options it reads Spec, Config,
// Partner and Include.
func Signer(language string, options Options, diags *diag.List) (string, error) {
	chosen, err := signer.Named(language)
	if err != nil {
		return "", err
	}
	settings := loadConfig(options.Spec, options.Config, diags)
	_, api := openSelection(options.Spec, settings, options.Partner, options.Include, diags)
	if api == nil {
		return "", ErrFaults
	}
	return chosen.Write(api, settings.DocsFor(options.Partner))
}
