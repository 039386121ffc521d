package conformance

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	appKey  = "00001"
	secret  = "s3cr3tKeyOfApp"
	session = "sessionOfTom"
)

var (
	scratch  string
	workshop *harness.Workshop
)

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "ropgen-conformance-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	workshop = harness.NewWorkshop(scratch)
	status := m.Run()
	if err := stopApps(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		status = 1
	}
	if os.Getenv("KEEP") != "" {
		fmt.Println("the SDKs are kept in", scratch)
	} else {
		_ = os.RemoveAll(scratch)
	}
	os.Exit(status)
}

// noteFiles makes go test's cache depend on a folder that only other programs read.
func noteFiles(folder string) {
	_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
		_, _ = os.Stat(path)
		return nil
	})
}

var noteDrivers = sync.OnceFunc(func() { noteFiles("drivers") })

// eachLanguage runs the selected languages side by side.
func eachLanguage(t *testing.T, test func(t *testing.T, tools toolchain.Toolchain)) {
	t.Helper()
	t.Parallel()
	noteDrivers()
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		t.Parallel()
		test(t, tools)
	})
}

func newRunner(t *testing.T, tools toolchain.Toolchain, env ...string) *harness.Runner {
	runner := harness.NewRunner(workshop, tools, env...)
	t.Cleanup(func() { check(t, runner.Close()) })
	return runner
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func ownSpec(name string) string { return toolchain.Root("conformance", "cases", "specs", name) }
