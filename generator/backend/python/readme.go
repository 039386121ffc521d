package python

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// readmeParts holds the parts of the README that depend on the spec and the settings.
type readmeParts struct {
	Async, Paging, Test, WithOptions string
	RSA, Uploads, FirstRelease       bool
	// SignsURL means that a handler of notifications must know the URL that the platform calls.
	SignsURL bool
}

func newReadmeParts(in *sdk.Input, showcase *model.Method) readmeParts {
	parts := readmeParts{Async: snippet("async snippet", in, showcase), Test: testSnippet(in, showcase), WithOptions: "with_options"}
	parts.RSA, parts.Uploads = profile.SignsWithRSA(in.API.Profile), profile.TakesUploads(in.API.Profile)
	parts.SignsURL = strings.Contains(in.API.Sender.Signature.Text, "{url}")
	parts.FirstRelease = in.Compat == sdk.FirstRelease
	if hidesWithOptions(in) {
		parts.WithOptions += "_"
	}
	if i := slices.IndexFunc(in.API.Methods, func(m *model.Method) bool { return m.Paging != nil }); i >= 0 {
		paged := newScope(in, nil, nil).newIteratorCall(in.API.Methods[i])
		parts.Paging = style.Apply(fill("paging snippet", paged))
	}
	return parts
}

func testSnippet(in *sdk.Input, method *model.Method) string {
	file := exampleFile{Imports: imports{"create_autospec": true}, Package: in.Package.Python.Package}
	s := newScope(in, file.Imports, nil)
	file.Call = s.newCall(method)
	file.Call.NeedsSession = false
	if method.Result != nil && method.Result.Kind == model.Object {
		file.Result = s.class(method.Result.Named)
	}
	var code strings.Builder
	if err := stencilsIn(in.Docs).Set.ExecuteTemplate(&code, "test snippet", file); err != nil {
		panic(err) // Nothing in a spec can cause this, so it is a bug in the template.
	}
	return style.Apply(strings.TrimSpace(code.String()))
}
