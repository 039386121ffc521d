package conformance

import (
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// A process that serves many tenants may have one tenant's keys in its environment.
func TestNoTenantCallsAsAnother(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret)
		t.Run("nothing given", func(t *testing.T) {
			c := plainCase(ownSpec("rop.yaml"), "box.put", nil)
			c.Call.Client = map[string]any{"appKey": nil, "secret": nil}
			check(t, runner.Run(c))
		})
		for name, given := range map[string]map[string]any{
			"both empty":   {"appKey": "", "secret": ""},
			"empty key":    {"appKey": "", "secret": "tenantsSecret"},
			"empty secret": {"appKey": "tenant", "secret": ""},
			"no key":       {"appKey": nil, "secret": "tenantsSecret"},
			"no secret":    {"appKey": "tenant", "secret": nil},
			"empty URL":    {"url": ""},
		} {
			t.Run(name, func(t *testing.T) {
				c := plainCase(ownSpec("rop.yaml"), "box.put", nil)
				c.Call.Client = given
				c.Expect = harness.Expect{Error: &harness.ExpectedError{Kind: "refused"}}
				check(t, runner.Run(c))
			})
		}
	})
}
