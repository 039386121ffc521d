package conformance

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/internal/javaapp"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// apps maps the name of each application that a test has needed to the function that started it.
var apps sync.Map

type startApp = func() (*javaapp.Server, error)

// urlOf returns the URL of the one instance of an application that all the tests share.
func urlOf(t *testing.T, app javaapp.App) string {
	t.Helper()
	toolchain.Require(t, app.Ready())
	start, _ := apps.LoadOrStore(app.Name, sync.OnceValues(func() (*javaapp.Server, error) {
		noteFiles(app.Path("src"))
		work := filepath.Join(scratch, app.Name)
		if err := os.Mkdir(work, 0o755); err != nil {
			return nil, err
		}
		return app.Start(work)
	}))
	server, err := start.(startApp)()
	check(t, err)
	return server.URL
}

func stopApps() (failures error) {
	for _, start := range apps.Range {
		if server, err := start.(startApp)(); err == nil {
			failures = errors.Join(failures, server.Close())
		}
	}
	return failures
}
