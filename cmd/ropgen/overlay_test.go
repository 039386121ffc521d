package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const exportedSpec = `openapi: 3.0.3
info: {title: Mart, version: 1.0.0}
paths:
  /user.logon: {post: {parameters: [{name: password, in: query}]}}
  /user_logon: {post: {tags: [user], x-rop-method: user.log_on}}
  /user.log.on: {post: {}}
  /error: {put: {}}
`

const signingOverlay = `overlay: 1.0.0
actions:
  - {target: "$..parameters[?@.name == 'password']", update: {x-ignore-sign: true}}
`

func inFolderOf(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestEveryCommandAppliesOverlaysAndExclusions(t *testing.T) {
	inFolderOf(t, map[string]string{
		"spec.yaml": exportedSpec, "own/edits/sign.yaml": signingOverlay, "own/ropgen.yaml": "overlays: [edits/sign.yaml]\nexclude: /error",
		"old.yaml": strings.Replace(exportedSpec, "password", "word", 1), "none.yaml": "",
	})
	const config = " --config own/ropgen.yaml"
	t.Setenv(secretVariable, "secret")
	expectRun(t, "check spec.yaml", 1, `"PUT /error", use exclude`)
	expectRun(t, "check spec.yaml"+config, 0, "3 methods, no faults")
	expectRun(t, "check old.yaml"+config, 1, "sign.yaml:3:14: this target matches nothing")
	expectRun(t, "mock old.yaml --secrets none.yaml"+config, 1, "matches nothing")
	expectRun(t, "generate old.yaml -o sdk"+config, 1, "matches nothing")

	const call = " appKey=1 method=user.logon v=1.0"
	want := strings.TrimSpace(expectRun(t, "sign"+call, 0))
	expectRun(t, "sign --spec spec.yaml"+config+call+" password=x", 0, want)
	expectRun(t, "sign"+config+call, 2, "needs --spec")

	expectRun(t, "diff spec.yaml spec.yaml"+config, 0, "No changes")
	expectRun(t, "diff spec.yaml spec.yaml --old-config none.yaml"+config, 1, "password")
	expectRun(t, "diff old.yaml spec.yaml"+config, 1, "matches nothing in old.yaml")
}

func TestASelectionPassesOverWhatCantBeCarried(t *testing.T) {
	inFolderOf(t, map[string]string{
		"spec.yaml": exportedSpec, "ropgen.yaml": "partners: {acme: {methods: [user.*]}}", "whole.yaml": "exclude: [PUT /error]",
		"wide.yaml": "partners: {acme: {methods: [user.*, error]}}",
	})
	expectRun(t, "generate spec.yaml -o sdk --lang go", 1, "not PUT")
	expectRun(t, "generate spec.yaml -o sdk --lang go --include err*", 1, "not PUT")
	expectRun(t, "generate spec.yaml -o acme --lang go --partner acme", 0, "Generated 3 methods", `can't carry "PUT /error"`)
	expectRun(t, "generate spec.yaml -o acme --lang go --partner acme --config wide.yaml", 1, "not PUT")
	expectRun(t, "generate spec.yaml -o acme --lang go --partner acme --config wide.yaml --include user.logon", 0, "Generated 1 method")
	expectRun(t, "diff spec.yaml spec.yaml --partner acme", 0, "No changes")
	expectRun(t, "generate spec.yaml -o sdk --lang go --include user.*", 0, "is numbered")
	expectRun(t, "generate spec.yaml -o sdk --lang go --config whole.yaml --check", 0, "up to date")
}

func TestSignOutlivesFaultySettingsThatDontTouchTheSpec(t *testing.T) {
	inFolderOf(t, map[string]string{"spec.yaml": strings.Replace(exportedSpec, "put", "get", 1), "ropgen.yaml": "nmae: shop"})
	t.Setenv(secretVariable, "secret")
	const call = "sign --spec spec.yaml appKey=1 method=user.logon v=1.0"
	expectRun(t, call, 0, "warning: ", "did you mean name")
	expectRun(t, call+" --config ropgen.yaml", 1, "did you mean name")
	rewrite(t, "ropgen.yaml", "ropgen.yaml", func(text string) string { return text + "\nexclude: [/error]" })
	expectRun(t, call, 1, "did you mean name")
}

func TestDiffWarnsOfAnOverlayThatBothSidesUse(t *testing.T) {
	const settings, warning = "overlays: [sign.yaml]\nexclude: /error", "both specs are read with this overlay"
	inFolderOf(t, map[string]string{
		"spec.yaml": exportedSpec, "released.yaml": exportedSpec, "sign.yaml": signingOverlay, "ropgen.yaml": settings,
		"pointing/spec.yaml": exportedSpec, "pointing/ropgen.yaml": strings.Replace(settings, "sign", "../sign", 1),
		"whole/spec.yaml": exportedSpec, "whole/ropgen.yaml": settings, "whole/sign.yaml": signingOverlay,
	})
	expectRun(t, "diff released.yaml spec.yaml", 0, "No changes", "sign.yaml: warning: "+warning, "--old-config")
	expectRun(t, "diff pointing/spec.yaml spec.yaml", 0, warning)
	if printed := expectRun(t, "diff whole/spec.yaml spec.yaml", 0); strings.Contains(printed, "warning") {
		t.Errorf("each side has its own overlay, yet:\n%s", printed)
	}
}
