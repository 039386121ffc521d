package generator_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/sdk"
)

// releasedManifest returns a manifest that a release wrote.
func releasedManifest(t *testing.T, release sdk.Release) *output.Manifest {
	t.Helper()
	manifest, err := output.ReadManifest(toolchain.Root("conformance", "testdata", "releases", string(release), "owner", "out"))
	if err != nil || len(manifest.SDKs) == 0 {
		t.Fatal(manifest, err)
	}
	return manifest
}

func folderWith(t *testing.T, manifest *output.Manifest) string {
	t.Helper()
	content, err := json.Marshal(manifest)
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Dir(writeFile(t, t.TempDir(), output.ManifestName, string(content)))
}

// expectCompat generates, and checks the release of each SDK and the one warning about it, if any.
func expectCompat(t *testing.T, options generator.Options, settings string, want sdk.Release, warning string) {
	t.Helper()
	options.Spec, options.Config = samplePath, writeFile(t, t.TempDir(), "ropgen.yaml", settings)
	var diags diag.List
	result, err := generator.Generate(t.Context(), options, &diags)
	if err != nil {
		t.Fatal(err, diags.Faults)
	}
	manifest, err := output.ReadManifest(options.Output)
	if err != nil {
		t.Fatal(err)
	}
	for language, input := range result.Inputs {
		if input.Compat != want || manifest.SDKs[language].Compat != want {
			t.Errorf("%s was made as %q and recorded as %q, want %q", language, input.Compat, manifest.SDKs[language].Compat, want)
		}
	}
	got := ""
	for _, each := range diags.Warnings {
		if each.Topic == "SDKs of another release" {
			got += each.Message
		}
	}
	if !strings.Contains(got, warning) || warning == "" && got != "" {
		t.Errorf("warned %q, want %q", got, warning)
	}
}

func TestAFolderKeepsItsReleaseUntilTheSettingChangesIt(t *testing.T) {
	const line = `add the line "compat: bb0b4a7" to ropgen.yaml`
	options := generator.Options{Output: folderWith(t, releasedManifest(t, sdk.FirstRelease))}
	expectCompat(t, options, "", sdk.FirstRelease, line)
	expectCompat(t, options, "", sdk.FirstRelease, line) // By now the list of files no longer tells.
	expectCompat(t, options, "compat: bb0b4a7", sdk.FirstRelease, "")
	expectCompat(t, options, "compat: 44ec929", sdk.SecondRelease, "no longer behave as release bb0b4a7")
	expectCompat(t, options, "", sdk.SecondRelease, "")

	expectCompat(t, generator.Options{Output: folderWith(t, releasedManifest(t, sdk.SecondRelease))}, "", sdk.SecondRelease, "")
}

func TestAFreshFolderFollowsTheSetting(t *testing.T) {
	const settings = "compat: bb0b4a7\npartners: {old: {methods: user.get}, new: {methods: user.get, compat: 44ec929}}"
	fresh := func(partner string) generator.Options {
		return generator.Options{Output: t.TempDir(), Languages: []string{"php"}, Partner: partner}
	}
	expectCompat(t, fresh(""), "", sdk.SecondRelease, "")
	expectCompat(t, fresh(""), settings, sdk.FirstRelease, "")
	expectCompat(t, fresh("old"), settings, sdk.FirstRelease, "")
	expectCompat(t, fresh("new"), settings, sdk.SecondRelease, "")
}

func TestEachLanguageOfAFolderHasItsOwnRelease(t *testing.T) {
	manifest := releasedManifest(t, sdk.SecondRelease)
	delete(manifest.Files, "php/src/Rop/Paging.php")
	dir := folderWith(t, manifest)
	expectCompat(t, generator.Options{Output: dir, Languages: []string{"go"}}, "", sdk.SecondRelease, "")
	expectCompat(t, generator.Options{Output: dir, Languages: []string{"php"}}, "", sdk.FirstRelease, "a settings file of their own")

	manifest = releasedManifest(t, sdk.FirstRelease)
	delete(manifest.SDKs, "php")
	expectCompat(t, generator.Options{Output: folderWith(t, manifest), Languages: []string{"php"}}, "", sdk.FirstRelease, "compat: bb0b4a7")
}

func TestAGoSDKWithNoRuntimeFilesIsKnownByItsClient(t *testing.T) {
	for client, want := range map[string]sdk.Release{"rop.WithDefaultURL(": sdk.FirstRelease, "rop.WithPackage(": sdk.SecondRelease} {
		dir := folderWith(t, &output.Manifest{
			Format: 1, Files: map[string]string{"go/client.go": ""},
			SDKs: map[string]output.SDK{"go": {Package: sdk.Package{Go: sdk.GoPackage{ImportRuntime: true}}}},
		})
		if err := os.Mkdir(filepath.Join(dir, "go"), 0o777); err != nil {
			t.Fatal(err)
		}
		writeFile(t, dir, "go/client.go", client)
		warning := map[sdk.Release]string{sdk.FirstRelease: "compat: bb0b4a7"}[want]
		expectCompat(t, generator.Options{Output: dir, Languages: []string{"go"}, Force: true}, "", want, warning)
	}
}

func TestAnUnknownReleaseIsRefused(t *testing.T) {
	var diags diag.List
	generator.Load(samplePath, writeFile(t, t.TempDir(), "ropgen.yaml", "compat: 1"), &diags)
	if !diags.Failed() || !strings.Contains(diags.Faults[0].Message, "bb0b4a7 or 44ec929") {
		t.Errorf("faults: %v", diags.Faults)
	}
	dir := folderWith(t, &output.Manifest{Format: 1, SDKs: map[string]output.SDK{"go": {Compat: "fffffff"}}})
	_, err := generator.Generate(t.Context(), generator.Options{Spec: samplePath, Output: dir}, &diag.List{})
	if err == nil || !strings.Contains(err.Error(), "upgrade ropgen") {
		t.Errorf("got %v", err)
	}
}
