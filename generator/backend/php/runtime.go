package php

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
)

const (
	runtimeNamespace = `Ropgen\Rop`
	runtimeFolder    = "src/Rop"
	openingTag       = "<?php\n"
	zoneFile         = "Internal/PlatformZone.php"
)

// runtimeFiles returns the runtime under the SDK's namespace. A file is copied whole, generated, or left out.
func runtimeFiles(in *sdk.Input) ([]sdk.File, error) {
	leftOut := map[string]bool{
		"Internal/Rsa.php":           !in.API.UsesRSA(),
		"Internal/PlatformKey.php":   !in.API.UsesRSA(),
		"Internal/ReplyVerifier.php": in.API.ReplySign == "",
		"Paging.php":                 !slices.ContainsFunc(in.API.Methods, func(m *model.Method) bool { return m.Paging != nil }),
		zoneFile:                     true,
	}
	files, err := sdk.Copied(runtimes.PHP, "php/src", runtimeFolder, func(name string, source []byte) []byte {
		if leftOut[name] || len(in.API.Events) == 0 && strings.HasPrefix(path.Base(name), "Webhook") {
			return nil
		}
		source = bytes.ReplaceAll(source, []byte(runtimeNamespace), []byte(in.Package.PHP.Namespace+`\Rop`))
		return append([]byte(openingTag+"\n// "+sdk.Notice+"\n"), bytes.TrimPrefix(source, []byte(openingTag))...)
	})
	return append(files,
		templated(in.Docs, runtimeFolder+"/ErrorCode.php", "codes.tmpl", func() any { return newCodes(in) }),
		templated(in.Docs, runtimeFolder+"/"+zoneFile, "zone.tmpl", func() any { return in }),
	), err
}

// newCodes returns the constants of ErrorCode, as an enum's.
func newCodes(in *sdk.Input) *namedView {
	view := &namedView{Namespace: in.Package.PHP.Namespace}
	for _, failure := range codes.Constants(in.API) {
		view.Constants = append(view.Constants, constantView{naming.Value.Identifier(failure.Name), quote(failure.Code), failure.Meaning})
	}
	return view
}
