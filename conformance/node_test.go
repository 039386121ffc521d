package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// Each Node has a fetch of its own, so the drivers that TestCases builds run on a second one.
func TestOnNode24(t *testing.T) {
	t.Parallel()
	noteDrivers()
	selected, err := toolchain.Selected()
	check(t, err)
	at := slices.IndexFunc(selected, func(tools toolchain.Toolchain) bool { return tools.Language() == "typescript" })
	if at < 0 {
		t.Skip("LANGS leaves out TypeScript")
	}
	toolchain.Require(t, selected[at].Ready())
	bin := toolchain.Tools("node", "node_modules", ".bin")
	if _, err := os.Stat(filepath.Join(bin, "node")); err != nil {
		toolchain.Require(t, errors.New("there is no Node 24: run make tools-typescript"))
	}
	const onlyNode24 = "--import=data:text/javascript,if(parseInt(process.versions.node)!==24)throw(Error(process.version))"
	path := bin + string(os.PathListSeparator) + os.Getenv("PATH")
	runAllCases(t, newRunner(t, selected[at], "PATH="+path, "NODE_OPTIONS="+onlyNode24))
}
