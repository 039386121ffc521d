package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestARaisedVersionAcceptsABreak(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, "init", 0)
	release := func(folder, settings string, edits ...string) {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			t.Fatal(err)
		}
		rewrite(t, "openapi.yaml", filepath.Join(folder, "openapi.yaml"), strings.NewReplacer(edits...).Replace)
		rewrite(t, "ropgen.yaml", filepath.Join(folder, "ropgen.yaml"), func(string) string { return settings })
	}
	const compare = "diff old/openapi.yaml new/openapi.yaml "
	const partners = "\npartners: {acme: {methods: user.logon, version: 1.0.0}, globex: {methods: user.get, version: 1.0.0}}"
	edits := []string{", x-ignore-sign: true", "", "createdAt:", "\"<b>*x*\": {type: string}\n        createdAt:"}

	release("old", "version: 1.4.0")
	release("new", "version: 1.5.0", edits...)
	expectRun(t, compare+"--check-version", 1, "the version is 1.5.0, but a major step from 1.4.0 needs 2.0.0")
	release("new", "version: 2.0.0", edits...)
	expectRun(t, compare, 1)
	expectRun(t, compare+"--check-version", 0, "2.0.0, is high enough")
	expectRun(t, compare+"--check-version --json", 0, `"newVersion": "2.0.0"`, `"versionFaults": []`)
	expectRun(t, compare+"--check-version --markdown", 0,
		"## 2.0.0\n\n### Breaking changes\n\n- user.logon", "it is now signed\n\n### Additions\n\n- User, field &lt;b&gt;\\*x\\*: was added\n")
	expectRun(t, compare+"--json --markdown", 2, "choose one")

	release("old", "version: 1.4.0"+partners)
	release("new", "version: 2.0.0"+partners, edits[:2]...)
	if printed := expectRun(t, compare+"--check-version", 1, "for the partner acme, the version is 1.0.0"); strings.Contains(printed, "globex") {
		t.Errorf("a partner whose SDKs are the same needs no new version:\n%s", printed)
	}
}
