package compat

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
)

func TestPartnersProgramsKeepWorking(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
			t.Parallel()
			language := tools.Language()
			if _, err := os.Stat(release.Path("partner", language)); err != nil {
				t.Skipf("this release has no program in %s", language)
			}
			dir := t.TempDir()
			result, err := generate(t.Context(), generator.Options{Spec: release.Path(specName), Output: dir, Languages: []string{language}})
			must(t, err)
			sdk := toolchain.SDK{Dir: filepath.Join(dir, language), Work: t.TempDir(), Input: result.Inputs[language]}
			source := copyOf(t, release.Path("partner", language))
			program, err := tools.Program(t.Context(), sdk, source)
			must(t, err)
			if language == "python" {
				checkPythonTypes(t, sdk, source)
			}

			url, expectEveryCall := startGateway(t, release, language)
			program.Dir = t.TempDir()
			write(t, filepath.Join(program.Dir, "photo.png"), "PNG")
			program.Env = append(program.Env,
				"ROP_URL="+url, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "NO_PROXY=127.0.0.1", "no_proxy=127.0.0.1")
			_, err = program.Run(t.Context())
			must(t, err)
			expectEveryCall()
		})
	})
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
