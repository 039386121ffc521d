package toolchain

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Shared returns a path in the reference material beside the repository. Where that folder is absent it skips
// the test, even under CI=true, and adds its name to the file that SHARED_SKIPS names, for make/go-test.sh.
func Shared(t testing.TB, elements ...string) string {
	t.Helper()
	return sharedIn(t, Root("..", "shared"), elements...)
}

func sharedIn(t testing.TB, folder string, elements ...string) string {
	t.Helper()
	// This is read whether or not the folder is there, since go test's cache can't see outside the module.
	list := os.Getenv("SHARED_SKIPS")
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		if err := noteSkip(list, t.Name()); err != nil {
			t.Fatal(err)
		}
		t.Skipf("the reference material is absent: %v", err)
	}
	path := filepath.Join(append([]string{folder}, elements...)...)
	_, err := os.Stat(path)
	Require(t, err)
	return path
}

func noteSkip(list, test string) error {
	if list == "" {
		return nil
	}
	packageDir, err := os.Getwd()
	if err != nil {
		return err
	}
	file, err := os.OpenFile(list, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(file, "%s.%s\n", filepath.Base(packageDir), test)
	return errors.Join(err, file.Close())
}
