package typescript

import (
	"encoding/json"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
	runtimes "github.com/ropgen/ropgen/runtime"
)

type manifestView struct {
	sdk.Package
	Summary, GitURL string
	// Runtime has the versions that the runtime is tested with.
	Runtime struct{ Dependencies, DevDependencies map[string]string }
}

func manifestOf(settings sdk.Package) (manifestView, error) {
	view := manifestView{Package: settings, Summary: sdk.OneLine(settings.Description), GitURL: gitURL(settings.Repository)}
	source, err := runtimes.TypeScript.ReadFile("typescript/package.json")
	if err == nil {
		err = json.Unmarshal(source, &view.Runtime)
	}
	return view, err
}

// gitURL writes an address as npm itself would correct it.
func gitURL(url string) string {
	if strings.HasPrefix(url, "https://") {
		return "git+" + strings.TrimSuffix(strings.TrimSuffix(url, "/"), ".git") + ".git"
	}
	return url
}
