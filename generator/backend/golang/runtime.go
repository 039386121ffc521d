package golang

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// runtimeFiles returns the SDK's own package rop. A file of the runtime is copied whole, left out, or
// replaced by a generated one.
func (m module) runtimeFiles() ([]sdk.File, error) {
	leftOut := map[string]bool{
		"codes.go": true, "compat.go": true, "rsa.go": !m.API.UsesRSA(), "rsa_verify.go": !m.API.UsesRSA(),
		"webhooks.go": len(m.API.Events) == 0, "webhooks_verify.go": len(m.API.Events) == 0, "webhooks_rsa.go": !m.API.EventsUseRSA(),
	}
	files, err := sdk.Copied(runtimes.Go, "go", "rop", func(name string, content []byte) []byte {
		if leftOut[name] || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		return append([]byte("// "+sdk.Notice+"\n\n"), content...)
	})
	files = append(files, runtimeSource("rop/codes.go", m.codeConstants))
	if m.keepsFirstRelease() {
		files = append(files, runtimeSource("rop/compat.go", firstReleaseDefaults))
	}
	return files, err
}

func runtimeSource(path string, fill func(*jen.File)) sdk.File {
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		file := jen.NewFile("rop")
		file.HeaderComment("// " + sdk.Notice)
		fill(file)
		return render(path, file)
	}}
}

// codeConstants declares the same names as the runtime's codes.go, with the platform's numbers.
func (m module) codeConstants(file *jen.File) {
	comment(file.Group, `The gateway's codes. One that starts with "none" is a failure that it has no code for, and matches nothing.`)
	file.Const().DefsFunc(func(constants *jen.Group) {
		for _, failure := range codes.Constants(m.API) {
			constants.Id("Code" + strings.ToUpper(failure.Name[:1]) + failure.Name[1:]).Id("Code").Op("=").Lit(failure.Code).Comment(failure.Meaning)
		}
	})
}

// firstReleaseDefaults reaches every client of the package, and so also one that a partner makes with rop.NewClient.
func firstReleaseDefaults(file *jen.File) {
	comment(file.Group, "In this SDK, each WithObserver or WithLogger replaces the observer before it.")
	file.Id("func init() { defaultSettings.oneObserver = true }")
}
