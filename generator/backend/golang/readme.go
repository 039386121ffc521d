package golang

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/codes"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// readmeParts is what the README's snippets need of the SDK.
type readmeParts struct {
	Runtime, Qualifier string
	module             module
}

// Imports returns the import lines of the SDK and of its runtime.
func (r readmeParts) Imports() string {
	sdkLine, runtimeLine := strconv.Quote(r.module.path), strconv.Quote(r.Runtime)
	if r.Qualifier != r.module.Package.Go.Package {
		sdkLine = r.Qualifier + " " + sdkLine
	}
	if r.Runtime == sharedRuntime {
		runtimeLine = "rop " + runtimeLine
	}
	return sdkLine + "\n\t" + runtimeLine
}

// Signature returns a method as an interface lists it.
func (r readmeParts) Signature(method *model.Method) string {
	results := "error"
	if method.Download != "" {
		results = "(*rop.Download, error)"
	} else if method.Result != nil {
		result := r.module.typeOf(method.Result)
		if result.path == r.module.path {
			result.qualifier = r.Qualifier
		}
		if method.Result.Kind == model.Object {
			result = result.within("*")
		}
		results = "(" + result.String() + ", error)"
	}
	names := r.module.Names
	return names.Method(method) + "(context.Context, *" + r.Qualifier + "." + names.Type(method.Request) + ", ...rop.Option) " + results
}

// Zero returns the zero value of a method's result, or nothing if it has none.
func (r readmeParts) Zero(method *model.Method) string {
	if method.Download != "" {
		return "nil"
	} else if method.Result == nil {
		return ""
	}
	kind := method.Result.Kind
	if kind == model.Enum {
		kind = method.Result.Named.Base
	}
	switch kind {
	case model.String, model.Decimal:
		return `""`
	case model.Bool:
		return "false"
	case model.Int32, model.Int64, model.Double:
		return "0"
	case model.Date, model.DateTime:
		return r.module.typeOf(method.Result).String() + "{}"
	default:
		return "nil"
	}
}

// All returns a call of the method that yields every page's items.
func (r readmeParts) All(method *model.Method) string { return r.module.pagingSnippet(method) }

// SignsURL reports whether a notification's signature covers its URL, which a handler must then supply whole.
func (r readmeParts) SignsURL() bool {
	return strings.Contains(r.module.API.Sender.Signature.Text, "{url}")
}

// FirstRelease reports whether the SDK keeps the first release's behaviour.
func (r readmeParts) FirstRelease() bool { return r.module.keepsFirstRelease() }

// UnsafeToEmbed returns the name of the first type that has an UnmarshalJSON method, or "" if none has.
func (r readmeParts) UnsafeToEmbed() string {
	if at := slices.IndexFunc(r.module.API.Types, r.module.hasUnmarshalJSON); at >= 0 {
		return r.module.Names.Type(r.module.API.Types[at])
	}
	return ""
}

// InvalidSession returns the platform's code for that failure, or "" if it has none.
func (r readmeParts) InvalidSession() string {
	return codes.Number(r.module.API, rop.CodeInvalidSession)
}
