package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestSignerFollowsTheSettingsAndSaysWhatItCannotDo(t *testing.T) {
	sample := toolchain.Root("specs", "sample.yaml")
	t.Chdir(t.TempDir())
	rewrite(t, sample, "plain.yaml", strings.Clone)
	expectRun(t, "signer plain.yaml --lang python", 0, "def sign_request(", `"user.logon@1.0": ["password"]`, "report.export")
	expectRun(t, "signer plain.yaml", 2, "--lang is missing", "csharp")
	expectRun(t, "signer plain.yaml --lang typescript", 2, `no signer in "typescript"`, "javascript")
	expectRun(t, "signer plain.yaml --lang go --partner=", 2, "--partner is empty")
	expectRun(t, "signer --lang go", 2, "SPEC is missing")
	expectRun(t, "signer absent.yaml --lang go", 1, "absent.yaml")

	expectRun(t, "init rsa --profile sop", 0)
	rsa := filepath.Join("rsa", "openapi.yaml")
	expectRun(t, "signer "+rsa+" --lang php", 0, "openssl_sign")
	if printed := expectRun(t, "signer "+rsa+" --lang python", 1, "Python has no RSA", "go, java, javascript, php, csharp"); strings.Contains(printed, "def ") {
		t.Errorf("a signer is printed beside the error:\n%s", printed)
	}

	rewrite(t, sample, "ropgen.yaml", func(string) string {
		return "spec: plain.yaml\ndocs: {language: zh-CN}\npartners: {acme: {methods: [user.*]}}\n"
	})
	if printed := expectRun(t, "signer --lang java --partner acme", 0, "方法表", "user.logon"); strings.Contains(printed, "report.export") {
		t.Errorf("the partner's signer names a method that isn't theirs:\n%s", printed)
	}
}
