package compat

import (
	"flag"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/sdk"
)

var releasedPrograms = flag.String("released", "", "a `folder` with each release's own program, as ropgen-RELEASE")

// An owner generates again in the folder that the release wrote, and its partners' programs must not notice.
func TestPartnersProgramsKeepWorking(t *testing.T) {
	eachSuite(t, func(t *testing.T, release, suite Release, tools toolchain.Toolchain) {
		dir := t.TempDir()
		manifest := read(t, release.Path(ownerFolder, outputFolder, output.ManifestName))
		write(t, filepath.Join(dir, output.ManifestName), string(manifest))
		runProgram(t, suite, tools, dir, generateSDK(t, suite, tools, dir))
	})
}

// A fresh folder has no manifest to ask for the first release's behaviour, but its names must be there all the same.
func TestTheFirstReleasesNamesAreInEverySDK(t *testing.T) {
	t.Parallel()
	release := Release(toolchain.Root("conformance", "testdata", "releases", firstRelease))
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		t.Parallel()
		dir := t.TempDir()
		runProgram(t, release, tools, dir, generateSDK(t, release, tools, dir))
	})
}

// This shows that the programs are true to their release, which needs the release itself: see make compat-history.
func TestProgramsOnTheReleasesOwnOutput(t *testing.T) {
	if *releasedPrograms == "" {
		t.Skip("make compat-history runs this")
	}
	eachSuite(t, func(t *testing.T, release, suite Release, tools toolchain.Toolchain) {
		dir := t.TempDir()
		ropgen := filepath.Join(*releasedPrograms, "ropgen-"+filepath.Base(string(release)))
		_, err := toolchain.Command{Args: []string{ropgen, "generate", suite.Path(specName), "-o", dir, "--lang", tools.Language()}}.Run(t.Context())
		must(t, err)
		t.Run("as released", func(t *testing.T) {
			runProgram(t, suite, tools, dir, generateSDK(t, suite, tools, t.TempDir()))
		})
		t.Run("generated again", func(t *testing.T) {
			runProgram(t, suite, tools, dir, generateSDK(t, suite, tools, dir))
		})
	})
}

// eachSuite runs a test in each language for each folder of programs: a release's own, and that of its values.
func eachSuite(t *testing.T, test func(t *testing.T, release, suite Release, tools toolchain.Toolchain)) {
	eachRelease(t, func(t *testing.T, release Release) {
		for name, suite := range map[string]Release{"calls": release, "values": release.Values()} {
			t.Run(name, func(t *testing.T) {
				toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
					t.Parallel()
					test(t, release, suite, tools)
				})
			})
		}
	})
}

func generateSDK(t *testing.T, suite Release, tools toolchain.Toolchain, dir string) *sdk.Input {
	t.Helper()
	result, err := generate(t.Context(), generator.Options{Spec: suite.Path(specName), Output: dir, Languages: []string{tools.Language()}})
	must(t, err)
	return result.Inputs[tools.Language()]
}

// runProgram builds a suite's program against the SDK in an output folder, and holds it to the suite's calls.
func runProgram(t *testing.T, suite Release, tools toolchain.Toolchain, dir string, input *sdk.Input) {
	t.Helper()
	language := tools.Language()
	built := toolchain.SDK{Dir: filepath.Join(dir, language), Work: t.TempDir(), Input: input}
	source := copyOf(t, suite.Path("partner", language))
	program, err := tools.Program(t.Context(), built, source)
	must(t, err)
	if language == "python" {
		checkPythonTypes(t, built, source)
	}

	url, expectEveryCall := startGateway(t, suite, language)
	program.Dir = t.TempDir()
	write(t, filepath.Join(program.Dir, "photo.png"), "PNG")
	program.Env = append(program.Env,
		"ROP_URL="+url, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "NO_PROXY=127.0.0.1", "no_proxy=127.0.0.1")
	_, err = program.Run(t.Context())
	must(t, err)
	expectEveryCall()
}

// checkPythonTypes does for Python what building a program does in the compiled languages.
func checkPythonTypes(t *testing.T, sdk toolchain.SDK, source string) {
	t.Helper()
	_, err := toolchain.Command{
		Args: []string{
			toolchain.Tools("python", "venv", "bin", "mypy"), "--strict", "--python-version", "3.10", "--config-file=",
			"--follow-imports=silent", "--cache-dir", copyOf(t, toolchain.Tools("python", "mypy-cache")), ".",
		},
		Env: []string{"MYPYPATH=" + filepath.Join(sdk.Dir, "src")},
		Dir: source,
	}.Run(t.Context())
	if err != nil {
		t.Error(err)
	}
}
