package generator

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/sdk"
)

// folderReleases says, by language, which release's behaviour each SDK in an output folder has.
type folderReleases map[string]sdk.Release

func readReleases(dir string, manifest *output.Manifest) (folderReleases, error) {
	releases := folderReleases{}
	for language, recorded := range manifest.SDKs {
		switch {
		case recorded.Compat == "":
			releases[language] = inferRelease(dir, manifest, language)
		case recorded.Compat.IsKnown():
			releases[language] = recorded.Compat
		default:
			return nil, fmt.Errorf("%s has compat %q, from a newer ropgen; upgrade ropgen", filepath.Join(dir, output.ManifestName), recorded.Compat)
		}
	}
	return releases, nil
}

// inferRelease tells the first two releases apart, since neither wrote its name in the manifest.
// The second added a file for paging to every runtime.
func inferRelease(dir string, manifest *output.Manifest, language string) sdk.Release {
	pkg := manifest.SDKs[language].Package
	if language == "go" && pkg.Go.ImportRuntime {
		// This SDK has no runtime files, but only the second release's client names its package.
		client, err := os.ReadFile(filepath.Join(dir, "go", "client.go"))
		if err == nil && !bytes.Contains(client, []byte("rop.WithPackage(")) {
			return sdk.FirstRelease
		}
		return sdk.SecondRelease
	}
	pagingFile := map[string]string{
		"go":         "rop/paging.go",
		"java":       path.Join("src/main/java", strings.ReplaceAll(pkg.Java.Package, ".", "/"), "rop/WirePaging.java"),
		"python":     path.Join("src", pkg.Python.Package, "_runtime/paging.py"),
		"typescript": "src/runtime/paging.ts",
		"php":        "src/Rop/Paging.php",
	}[language]
	if _, listed := manifest.Files[language+"/"+pagingFile]; listed {
		return sdk.SecondRelease
	}
	return sdk.FirstRelease
}

// choose returns the release for a language: the setting, or else what the folder has.
// A new language follows the others, as it will once their line is in ropgen.yaml.
func (f folderReleases) choose(language string, setting sdk.Release) sdk.Release {
	fallback := sdk.SecondRelease
	if len(f) > 0 && len(f.languagesOf(sdk.FirstRelease)) == len(f) {
		fallback = sdk.FirstRelease
	}
	return cmp.Or(setting, f[language], fallback)
}

func (f folderReleases) languagesOf(release sdk.Release) []string {
	return slices.DeleteFunc(Languages(), func(language string) bool { return f[language] != release })
}

// warn tells the owner of a behaviour that only this folder remembers, or that the setting is about to change.
func (f folderReleases) warn(options Options, setting sdk.Release, generated map[string]output.SDK, diags *diag.List) {
	const topic = "SDKs of another release"
	var remembered, changed []string
	for _, language := range Languages() {
		switch next, selected := generated[language]; {
		case !selected:
		case setting == "" && next.Compat == sdk.FirstRelease:
			remembered = append(remembered, language)
		case f[language] != "" && f[language] != next.Compat:
			changed = append(changed, language)
		}
	}
	at := diag.Position{File: options.Output}
	if len(changed) > 0 {
		diags.Warnf(at, topic, "compat is %s, so the SDKs here (%s) no longer behave as release %s made them; "+
			"partners' programs may notice, so publish them as a new major version", setting, strings.Join(changed, ", "), f[changed[0]])
	}
	if len(remembered) == 0 {
		return
	}
	place := config.FileName
	if options.Partner != "" {
		place += ", at the top or under partners." + options.Partner
	}
	if others := f.languagesOf(sdk.SecondRelease); len(others) > 0 {
		place = fmt.Sprintf("a settings file of their own, since the others (%s) have %s's", strings.Join(others, ", "), sdk.SecondRelease)
	}
	diags.Warnf(at, topic, "the SDKs here (%s) keep the behaviour of release %s, which a fresh folder would not; add the line \"compat: %[2]s\" to %s",
		strings.Join(remembered, ", "), sdk.FirstRelease, place)
}
