package java

import (
	"bytes"
	"maps"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/codes"
	runtimes "github.com/ropgen/ropgen/runtime"
)

// runtimeView is what the templates of the runtime's generated files see.
type runtimeView struct {
	Package string
	Codes   []constant
}

// runtimeFiles returns an SDK's runtime. A file is copied with only its package changed, or generated, or left out.
func runtimeFiles(in *sdk.Input, folder string) ([]sdk.File, error) {
	generated, leftOut := runtimeDifferences(in)
	files, err := sdk.Copied(runtimes.Java, runtimes.JavaFolder, folder, func(name string, content []byte) []byte {
		if generated[name] != "" || slices.Contains(leftOut, name) {
			return nil
		}
		return append([]byte(notice), bytes.ReplaceAll(content, []byte(runtimes.JavaPackage), []byte(in.Package.Java.Package))...)
	})
	for _, name := range slices.Sorted(maps.Keys(generated)) {
		files = append(files, sdk.File{Path: folder + "/" + name, Render: func() ([]byte, error) {
			return []byte(notice + snippet(generated[name], runtimeView{in.Package.Java.Package, codeConstants(in.API)})), nil
		}})
	}
	return files, err
}

// runtimeDifferences returns the template of each file that this SDK generates, and the files that it doesn't need.
func runtimeDifferences(in *sdk.Input) (generated map[string]string, leftOut []string) {
	generated = map[string]string{"ErrorCodes.java": "codes.java.tmpl"}
	if !in.API.UsesRSA() {
		generated["Digest.java"] = "digest.java.tmpl"
		leftOut = append(leftOut, "RsaSigner.java", "RsaVerifier.java")
	}
	if in.API.ReplySign == "" {
		leftOut = append(leftOut, "SignedReplies.java")
	}
	if len(in.API.Events) == 0 {
		leftOut = append(leftOut, "WebhookAck.java", "WebhookBuilder.java", "WebhookEvent.java", "WebhookException.java",
			"WebhookMessage.java", "WebhookOption.java", "WebhookPart.java", "WebhookReceiver.java", "WebhookRules.java")
	}
	if !slices.ContainsFunc(in.API.Methods, func(m *model.Method) bool { return m.Paging != nil }) {
		leftOut = append(leftOut, "WirePaging.java", "PageIterator.java")
	}
	if in.Compat == sdk.FirstRelease {
		generated["Observers.java"] = "first-observers.java.tmpl"
		generated["WireTime.java"] = "first-time.java.tmpl"
		generated["WireTimeAdapters.java"] = "first-time-adapters.java.tmpl"
	}
	return generated, leftOut
}

// codeConstants has a constant for each of Rop's codes. One that the platform lacks gets a text that no gateway sends.
func codeConstants(api *model.API) (constants []constant) {
	for _, failure := range codes.Constants(api) {
		constants = append(constants, constant{Name: names.UpperSnake.Join(names.Words(failure.Name)), Doc: failure.Meaning, Literal: quote(failure.Code)})
	}
	return constants
}
