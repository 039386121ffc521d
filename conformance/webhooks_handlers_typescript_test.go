package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// printAddress follows the README's handler, which prints its address in another form.
const printAddress = `server.on("listening", () => console.log("http://127.0.0.1:" + Object(server.address()).port));`

func init() {
	handlerBuilders["typescript"] = func(t *testing.T, tools toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command {
		frameworks := toolchain.Tools("typescript-application", "node_modules")
		if _, err := os.Stat(frameworks); err != nil {
			toolchain.Require(t, errors.New("the Express package is missing: run make tools-typescript"))
		}
		// Node looks for packages in every folder above a program.
		check(t, os.Symlink(frameworks, filepath.Join(sdk.Work, "node_modules")))
		sdk.Work = filepath.Join(sdk.Work, "work")
		check(t, os.Mkdir(sdk.Work, 0o755))

		source := t.TempDir()
		code = strings.Replace(code, "from "+strconv.Quote(sdk.Input.Package.TypeScript.Package), `from "sdk"`, 1)
		check(t, os.WriteFile(filepath.Join(source, "main.mts"), []byte(code+printAddress), 0o644))
		command, err := tools.Program(t.Context(), sdk, source)
		check(t, err)
		return command
	}
}
