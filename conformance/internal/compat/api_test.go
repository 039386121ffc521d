package compat

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
)

func load(t *testing.T, dir string) *Module {
	t.Helper()
	module, err := LoadModule(t.Context(), dir)
	must(t, err)
	return module
}

func expectNoBreaks(t *testing.T, dir, baseline string) {
	t.Helper()
	if breaks := load(t, dir).Breaks(read(t, baseline)); len(breaks) > 0 {
		t.Errorf("programs written against this release would break:\n%s", strings.Join(breaks, "\n"))
	}
}

func TestTheModuleKeepsItsAPI(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		expectNoBreaks(t, toolchain.Root(), release.Path(moduleAPIName))
	})
}

func TestTheGoSDKKeepsItsAPI(t *testing.T) {
	eachRelease(t, func(t *testing.T, release Release) {
		dir := t.TempDir()
		_, err := generate(t.Context(), generator.Options{Spec: release.Path(specName), Output: dir, Languages: []string{"go"}})
		must(t, err)
		expectNoBreaks(t, filepath.Join(dir, "go"), release.Path(sdkAPIName))
	})
}

// everyDeclaration has each form that a baseline must carry.
const everyDeclaration = `package shop

const (
	Name, Half, Whole, Letter = "shop", 0.5, 2.0, 'x'
	Small Size = 1
)

var Default = &Cart{}

type (
	Size           int
	Pair           = [2]Size
	Option         func(*settings)
	settings       struct{ retries int }
	Box[T any]     struct{ Item T }
	Key            struct{ id int }
	Sealed         interface{ sealed() }
	Store          interface{ Get() }
	base           struct{ Promoted int }
	Cart           struct {
		base
		Owner string
		items []string
	}
)

func (Size) sealed()             {}
func (b *Box[T]) Get() T        { return b.Item }
func (*Cart) Add(items ...Size) {}
func Ptr[T any](value T) *T     { return &value }
`

func moduleOf(t *testing.T, files map[string]string) *Module {
	t.Helper()
	dir := t.TempDir()
	write(t, filepath.Join(dir, "go.mod"), "module shop\n\ngo 1.22\n")
	for name, source := range files {
		write(t, filepath.Join(dir, name), source)
	}
	return load(t, dir)
}

func TestABaselineShowsBreaksAndNothingElse(t *testing.T) {
	t.Parallel()
	baseline, err := moduleOf(t, map[string]string{
		"shop.go": everyDeclaration, "till/till.go": "package till", "internal/a/a.go": "package a", "cmd/main.go": "package main\nfunc main() {}",
	}).Baseline()
	must(t, err)

	harmless := strings.NewReplacer("retries int", "hooks []func()", "Owner string", "Owner, Note string", "items []string", "lines []int")
	if breaks := moduleOf(t, map[string]string{"shop.go": harmless.Replace(everyDeclaration), "till/till.go": "package till"}).Breaks(baseline); len(breaks) > 0 {
		t.Errorf("harmless changes gave %q", breaks)
	}

	harmful := strings.NewReplacer("0.5", "0.25", "func Ptr", "func ptr", "id int", "id []int", "Promoted int", "", "...Size", "[]Size",
		"Get() }", "Get(); Put() }", "(Size) sealed", "(Size) open")
	breaks := moduleOf(t, map[string]string{"shop.go": harmful.Replace(everyDeclaration)}).Breaks(baseline)
	for _, want := range []string{
		"Half: value changed", "Ptr: removed", "Key: old is comparable", "Cart.Promoted: removed", "Add: changed",
		"Store.Put: added", "Size: no longer implements Sealed", "shop/till: package removed",
	} {
		if !slices.ContainsFunc(breaks, func(got string) bool { return strings.Contains(got, want) }) {
			t.Errorf("no %q in %q", want, breaks)
		}
	}
}
