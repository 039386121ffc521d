package reference

import (
	"strings"

	"github.com/ropgen/ropgen/generator/internal/signer"
	"github.com/ropgen/ropgen/generator/sdk"
)

// shownSigner is the output of ropgen signer in one language.
type shownSigner struct {
	Title string `json:"title"`
	File  string `json:"file"`
	Code  string `json:"code"`
}

// signers returns the signer of each language that can sign for the gateway.
func signers(in *sdk.Input) (shown []shownSigner, err error) {
	for _, language := range signer.Languages {
		if !language.Supports(in.API) {
			continue
		}
		code, err := language.Write(in.API, in.Docs)
		if err != nil {
			return nil, err
		}
		shown = append(shown, shownSigner{language.Title, language.File, code})
	}
	return shown, nil
}

// signer shows only the SDK's own language, since the page beside the SDKs has them all.
func (d *document) signer() error {
	name := d.Backend.Language()
	if name == "typescript" {
		name = "javascript"
	}
	language, err := signer.Named(name)
	if err != nil || !language.Supports(d.Input.API) {
		return nil //nolint:nilerr // An SDK's language need not have a signer.
	}
	code, err := language.Write(d.Input.API, d.Input.Docs)
	d.block("## ", d.Say("Signing without an SDK"))
	d.block(d.Say("This one file signs any call, for an HTTP library of your own. Save it as %s.", sdk.MarkdownCode(language.File)))
	d.block(sdk.MarkdownBlock(name, strings.TrimSuffix(code, "\n")))
	return err
}
