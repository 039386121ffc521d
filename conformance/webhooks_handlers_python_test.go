package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func init() {
	handlerBuilders["python"] = func(t *testing.T, _ toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command {
		uvicorn := toolchain.Tools("python", "frameworks", "bin", "uvicorn")
		if _, err := os.Stat(uvicorn); err != nil {
			toolchain.Require(t, errors.New("FastAPI's server is missing: run make tools-python"))
		}
		check(t, os.WriteFile(filepath.Join(sdk.Work, "handler.py"), []byte(code), 0o644))
		return toolchain.Command{
			Args: []string{uvicorn, "handler:app", "--host", "127.0.0.1", "--port", "0"},
			Env:  []string{"PYTHONPATH=" + filepath.Join(sdk.Dir, "src"), "PYTHONDONTWRITEBYTECODE=1"},
			Dir:  sdk.Work,
		}
	}
}
