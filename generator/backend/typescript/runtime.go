package typescript

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// optionalModules are the runtime's files that only some gateways need. Each ships if generated code imports one of the listed modules.
var optionalModules = map[string][]string{
	"envelope": {"envelope", "signed-replies"}, "indexed": {"indexed"}, "json-body": {"json-body"}, "md5": {"md5"}, "multipart": {"multipart"},
	"nested-json": {"nested-json"}, "pack": {"pack"}, "path": {"path"}, "wildcard": {"wildcard", "envelope", "signed-replies"},
	"wrapped-list": {"wrapped-list"}, "write-xml": {"indexed"}, "zone": {"zone"},
	"rsa": {"rsa", "rsa-verify", "signed-replies"}, "rsa-verify": {"rsa-verify", "signed-replies"}, "signed-replies": {"signed-replies"},
	receiverModule: {receiverModule}, "webhook-message": {receiverModule}, "webhook-signature": {receiverModule}, "webhook-types": {receiverModule},
}

// runtimeImports has the names that a file takes from each of the runtime's modules.
type runtimeImports map[string]nameSet

// use imports a name from a module, and returns the name.
func (imports runtimeImports) use(module, name string) string {
	imports[module] = with(imports[module], name)
	return name
}

// digest returns the expression for a digest that signs.
func (imports runtimeImports) digest(digest rop.Digest) string {
	switch digest {
	case "rsa-sha256":
		return imports.use("rsa", "rsaSha256")
	case "md5":
		return imports.use("md5", "md5")
	case "hmac-md5":
		return imports.use("md5", "hmacMd5")
	default:
		return quote(string(digest))
	}
}

// runtimeFiles copies the runtime, without the optional modules that aren't imported.
func runtimeFiles(ofProfiles, ofWebhooks runtimeImports) ([]sdk.File, error) {
	isImported := func(module string) bool { return ofProfiles[module] != nil || ofWebhooks[module] != nil }
	return sdk.Copied(runtimes.TypeScript, "typescript/src", "src/runtime", func(name string, source []byte) []byte {
		users, isOptional := optionalModules[strings.TrimSuffix(name, ".ts")]
		if isOptional && !slices.ContainsFunc(users, isImported) {
			return nil
		}
		return slices.Concat([]byte("// "+sdk.Notice+"\n\n"), source)
	})
}

type codeView struct{ Name, Code, Doc string }

// errorCodes returns a constant for each of Rop's failures, with this platform's code for it.
func (p *plan) errorCodes() (views []codeView) {
	for _, failure := range codes.Constants(p.API) {
		views = append(views, codeView{
			Name: strings.ToUpper(failure.Name[:1]) + failure.Name[1:],
			Code: failure.Code,
			Doc:  p.Docs.Say(failure.Meaning),
		})
	}
	return views
}
