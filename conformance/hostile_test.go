package conformance

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/invent"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// seed is fixed, unless SEED asks for other random specs and calls.
func seed(t *testing.T) uint64 {
	if os.Getenv("SEED") == "" {
		return 1
	}
	number, err := strconv.ParseUint(os.Getenv("SEED"), 10, 64)
	check(t, err)
	return number
}

func hostileNames(t *testing.T) []string {
	declared, err := invent.RuntimeNames(toolchain.Root("runtime"))
	check(t, err)
	return slices.Compact(slices.Sorted(slices.Values(append(invent.Names(), declared...))))
}

func writeSpec(t *testing.T, name string, spec any) string {
	data, err := json.MarshalIndent(spec, "", " ")
	check(t, err)
	path := filepath.Join(scratch, name+".json")
	check(t, os.WriteFile(path, data, 0o644))
	return path
}

func jsonText(t *testing.T, value any) string {
	data, err := json.Marshal(value)
	check(t, err)
	return string(data)
}

func TestHostileSpec(t *testing.T) {
	names := hostileNames(t)
	spec := writeSpec(t, "hostile", invent.HostileSpec(names))
	words := map[string]any{}
	for i, name := range names {
		words[name] = fmt.Sprintf("value %d", i)
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		api := build(t, spec, tools).SDK.Input.API
		if api.Profile.Digest != "sha256" {
			t.Errorf("the digest is %s", api.Profile.Digest)
		}
		runner := newRunner(t, tools)
		t.Run("parameters and fields", func(t *testing.T) {
			c := plainCase(spec, "wide.strings", words)
			c.Request, c.Reply.Body, c.Expect.Result = &harness.Request{Business: words}, jsonText(t, words), words
			check(t, runner.Run(c))
		})
		t.Run("fields of an object parameter", func(t *testing.T) {
			trace, err := runner.Observe(plainCase(spec, "wide.strings", map[string]any{"wide_words": words}))
			check(t, err)
			if len(trace.Arrivals) != 1 {
				t.Fatalf("%d requests arrived, and the SDK gave %v", len(trace.Arrivals), trace.Answer.Error)
			}
			var sent map[string]any
			check(t, json.Unmarshal([]byte(trace.Arrivals[0].Params["wide_words"]), &sent))
			for name, want := range words {
				if sent[name] != want {
					t.Errorf("field %q: got %v, want %v", name, sent[name], want)
				}
			}
		})
		t.Run("groups, methods and types", func(t *testing.T) {
			failures := 0
			for _, name := range names {
				c := plainCase(spec, strings.TrimSpace(name), map[string]any{name: map[string]any{}})
				c.Request = &harness.Request{Business: map[string]any{name: "{}"}}
				c.Reply.Body, c.Expect.Result = `{"next":[{}]}`, map[string]any{"next": []any{map[string]any{}}}
				if err := runner.Run(c); err != nil {
					t.Errorf("%.40q: %v", name, err)
					if failures++; failures == shownFailures {
						t.FailNow()
					}
				}
			}
		})
	})
}

func TestRandomSpecs(t *testing.T) {
	specs := map[string]string{}
	for i, profile := range []string{"rop", "top"} {
		// The runtimes' names are left out here, so that a new class doesn't change what a seed means.
		specs[profile] = writeSpec(t, "random-"+profile, invent.RandomSpec(rand.New(rand.NewPCG(seed(t), uint64(i))), invent.Names(), profile))
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for profile, spec := range specs {
			t.Run(profile, func(t *testing.T) { build(t, spec, tools) })
		}
	})
}
