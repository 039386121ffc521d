package conformance

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestCases(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) { runAllCases(t, newRunner(t, tools)) })
}

func runAllCases(t *testing.T, runner *harness.Runner) {
	files, _ := filepath.Glob(toolchain.Root("conformance", "cases", "*.yaml"))
	if len(files) == 0 {
		t.Fatal("there are no cases")
	}
	for _, file := range files {
		t.Run(strings.TrimSuffix(filepath.Base(file), ".yaml"), func(t *testing.T) {
			cases, err := harness.LoadCases(file)
			check(t, err)
			runCases(t, runner, cases)
		})
	}
}

// runCases runs a subtest for each case, but reports an SDK that doesn't build only once.
func runCases(t *testing.T, runner *harness.Runner, cases []harness.Case) {
	unbuilt := map[string]bool{}
	for _, c := range cases {
		if unbuilt[c.Call.Spec] {
			continue
		}
		if c.Call.Secret == "generatedKey" {
			c.Call.Secret = harness.Text(rsaKeys().pkcs8)
		}
		t.Run(c.Name, func(t *testing.T) {
			err := runner.Run(c)
			unbuilt[c.Call.Spec] = errors.Is(err, harness.ErrNoDriver)
			check(t, err)
		})
	}
}

// plainCase is a call that is answered with an empty object.
func plainCase(spec, method string, args map[string]any) harness.Case {
	return harness.Case{
		Name:   method,
		Call:   harness.Call{Spec: spec, Method: method, AppKey: appKey, Secret: secret, Args: args},
		Reply:  harness.Reply{ContentType: "application/json", Body: "{}"},
		Expect: harness.Expect{Result: map[string]any{}},
	}
}
