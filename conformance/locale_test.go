package conformance

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// foreignEnv returns the environment of a machine in another locale and zone, having seen that both
// take effect. The charset is the JVM's default.
func foreignEnv(t *testing.T, language, country, zone, charset string) []string {
	source := language + "_" + country
	env := []string{
		"TZ=" + zone, "LC_ALL=" + source + ".UTF-8", "LANG=" + source + ".UTF-8",
		fmt.Sprintf("JAVA_TOOL_OPTIONS=-Dfile.encoding=%s -Duser.language=%s -Duser.country=%s", charset, language, country),
	}
	ask := func(args ...string) string {
		output, _ := toolchain.Command{Args: args, Env: env}.Run(t.Context())
		return strings.TrimSpace(output)
	}
	if ask("locale", "decimal_point") != "," {
		folder, err := compileLocale(t, source)
		toolchain.Require(t, err)
		env = append(env, "LOCPATH="+folder)
	}
	if point := ask("locale", "decimal_point"); point != "," {
		t.Fatalf("the locale %s has no effect: the decimal point is %q", source, point)
	}
	if ask("date", "+%z") == "+0000" {
		toolchain.Require(t, fmt.Errorf("the zone %s is unknown here: install tzdata", zone))
	}
	return env
}

var compilingLocale sync.Mutex

// compileLocale builds a locale among the tools, and returns the folder for LOCPATH.
func compileLocale(t *testing.T, source string) (string, error) {
	compilingLocale.Lock()
	defer compilingLocale.Unlock()
	folder := toolchain.Tools("locales")
	target := filepath.Join(folder, source+".UTF-8")
	if _, err := os.Stat(target); err == nil {
		return folder, nil
	}
	check(t, os.MkdirAll(folder, 0o755))
	partial, err := os.MkdirTemp(folder, "partial-")
	check(t, err)
	defer os.RemoveAll(partial)
	localedef := toolchain.Command{Args: []string{"localedef", "--no-archive", "-i", source, "-f", "UTF-8", partial}}
	if _, err := localedef.Run(t.Context()); err != nil {
		return "", fmt.Errorf("install the locale %s.UTF-8, or Debian's package locales to build it from: %w", source, err)
	}
	// This fails only if another run got there first, and the caller checks the outcome.
	_ = os.Rename(partial, target)
	return folder, nil
}
