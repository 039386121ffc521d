package python

import (
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// runtimeFiles copies the runtime to a folder, without the modules that this SDK has no use for.
// The profiles' imports tell which of the gateway's differences from Rop it needs.
func runtimeFiles(in *sdk.Input, used imports, folder string) ([]sdk.File, error) {
	hasEvents, checksRSA := len(in.API.Events) > 0, used["SignedReplyReader"] || in.API.EventsUseRSA()
	leftOut := map[string]bool{
		"envelope.py":          !used["ReplyRules"],
		"escaped_model.py":     !slices.ContainsFunc(in.API.Types, func(t *model.Named) bool { return hidesModelMethods(in.Names.Fields(t)) }),
		"json_request.py":      !used["JsonForm"],
		"key_text.py":          !in.API.UsesRSA(),
		"multipart.py":         !used["MultipartEncoder"],
		"named_zone.py":        !used["NamedZone"],
		"paging.py":            !slices.ContainsFunc(in.API.Methods, func(m *model.Method) bool { return m.Paging != nil }),
		"private_key.py":       !used["RsaSigner"],
		"public_key.py":        !checksRSA,
		"signed_replies.py":    !used["SignedReplyReader"],
		"templates.py":         !used["Templates"] && !hasEvents,
		"webhook_message.py":   !hasEvents,
		"webhook_signature.py": !hasEvents,
		"webhooks.py":          !hasEvents,
		"wrapped_lists.py":     !used["unwrap_list"],
	}
	return sdk.Copied(runtimes.Python, "python/rop", folder, func(name string, source []byte) []byte {
		if leftOut[name] {
			return nil
		}
		return slices.Concat([]byte(header), source)
	})
}

// codeConstants returns the members of ErrorCode. One that the platform has no code for gets a text that no gateway sends.
func codeConstants(api *model.API) []member {
	var constants []member
	for _, failure := range codes.Constants(api) {
		constants = append(constants, member{Name: names.UpperSnake.Join(names.Words(failure.Name)), Literal: quote(failure.Code), Doc: failure.Meaning})
	}
	return constants
}
