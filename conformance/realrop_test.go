package conformance

import (
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/realrop"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func realRopURL(t *testing.T) string {
	t.Helper()
	return urlOf(t, realrop.App)
}

func TestRealRop(t *testing.T) {
	cases, err := harness.LoadCases(realrop.Path("cases.yaml"))
	check(t, err)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		url, runner := realRopURL(t), newRunner(t, tools)
		for _, format := range []string{"json", "xml"} {
			t.Run(format, func(t *testing.T) {
				session := logOn(t, runner, realrop.Path("spec.yaml"), url, format)
				for _, c := range cases {
					if c.Call.Format != "" && c.Call.Format != format {
						continue
					}
					if c.Call.Format = format; c.Call.Session == "loggedOn" {
						c.Call.Session = session
					}
					t.Run(c.Name, func(t *testing.T) { check(t, runner.RunAt(url, c)) })
				}
			})
		}
	})
}

// logOn sends an unsigned parameter and one of an unsigned type. Rop refuses a signature that covers either.
func logOn(t *testing.T, runner *harness.Runner, spec, url, format string) harness.Text {
	call := realrop.Call("account.logon", format, map[string]any{
		"userName": "tom", "password": "open+sesame 芝麻", "device": map[string]any{"name": "手机"},
	})
	call.Spec = spec
	result, failure, err := runner.ResultAt(url, call)
	check(t, err)
	fields, _ := result.(map[string]any)
	session, _ := fields["sessionId"].(string)
	if session == "" || fields["deviceName"] != "手机" {
		t.Fatalf("logging on gave %v, %v", result, failure)
	}
	return harness.Text(session)
}
