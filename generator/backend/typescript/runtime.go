package typescript

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// optionalModules are the runtime's files that only some gateways need. Each ships if a profile imports one of the listed modules.
var optionalModules = map[string][]string{
	"envelope": {"envelope"}, "indexed": {"indexed"}, "json-body": {"json-body"}, "md5": {"md5"}, "multipart": {"multipart"},
	"nested-json": {"nested-json"}, "pack": {"pack"}, "path": {"path"}, "rsa": {"rsa"}, "wildcard": {"wildcard", "envelope"},
	"wrapped-list": {"wrapped-list"}, "write-xml": {"indexed"}, "zone": {"zone"},
}

// runtimeFiles copies the runtime, without the optional modules that aren't imported.
func runtimeFiles(imported map[string]nameSet) ([]sdk.File, error) {
	return sdk.Copied(runtimes.TypeScript, "typescript/src", "src/runtime", func(name string, source []byte) []byte {
		users, isOptional := optionalModules[strings.TrimSuffix(name, ".ts")]
		if isOptional && !slices.ContainsFunc(users, func(module string) bool { return imported[module] != nil }) {
			return nil
		}
		return slices.Concat([]byte("// "+sdk.Notice+"\n\n"), source)
	})
}

type codeView struct{ Name, Code, Doc string }

// errorCodes returns a constant for each of Rop's failures, with this platform's code for it.
func (p *plan) errorCodes() (views []codeView) {
	for _, failure := range codes.Failures {
		if failure.ID == codes.MissingTimestamp || failure.ID == codes.InvalidTimestamp {
			continue
		}
		views = append(views, codeView{
			Name: strings.ToUpper(failure.Name[:1]) + failure.Name[1:],
			Code: cmp.Or(codes.Number(p.API, failure.ID), "none-"+string(failure.ID)),
			Doc:  p.Docs.Say(failure.Meaning),
		})
	}
	return views
}
