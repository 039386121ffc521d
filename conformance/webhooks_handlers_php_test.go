package conformance

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func init() {
	handlerBuilders["php"] = func(t *testing.T, tools toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command {
		// Program leaves vendor/autoload.php in the work folder, where the handler looks for it.
		check(t, os.WriteFile(filepath.Join(sdk.Work, "main.php"), []byte(code), 0o644))
		command, err := tools.Program(t.Context(), sdk, sdk.Work)
		check(t, err)
		// The handler loads the SDK by itself, and is the router of PHP's own server.
		script := len(command.Args) - 1
		command.Args = slices.Replace(command.Args, script-2, script, "-S", "127.0.0.1:0")
		return command
	}
}
