package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/internal/platform/profile"
)

// pasteMock runs ropgen mock, and sets the variables as a shell would that was given the lines it prints.
func pasteMock(t *testing.T) (printed string) {
	output, stdout := io.Pipe()
	ctx, interrupt := context.WithCancel(t.Context())
	go func() {
		defer stdout.Close()
		run(ctx, []string{"mock", "--listen", "127.0.0.1:0"}, nil, stdout, stdout)
	}()
	lines := bufio.NewScanner(output)
	for strings.Count(printed, "\n\n") < 2 && lines.Scan() {
		printed += lines.Text() + "\n"
	}
	drained := make(chan struct{})
	go func() {
		defer close(drained)
		_, _ = io.Copy(io.Discard, output)
	}()
	t.Cleanup(func() {
		interrupt()
		<-drained
	})
	_, exports, _ := strings.Cut(printed, "\n\n")
	environment, err := exec.Command("sh", "-ec", exports+"env").Output()
	if err != nil || exports == "" {
		t.Fatalf("%v from\n%s", err, printed)
	}
	for line := range strings.SplitSeq(string(environment), "\n") {
		if name, value, _ := strings.Cut(line, "="); strings.HasPrefix(name, "ROP_") {
			t.Setenv(name, value)
		}
	}
	return printed
}

func TestInitMockAndCallNeedNoPathsUnderEveryPreset(t *testing.T) {
	for _, preset := range profile.Presets() {
		t.Run(preset, func(t *testing.T) {
			t.Chdir(t.TempDir())
			expectRun(t, "init --profile "+preset, 0, "Next: ropgen generate\n")
			printed := pasteMock(t)
			var offered strings.Builder
			run(t.Context(), []string{"__complete", "call", ""}, nil, &offered, io.Discard)
			method := strings.Fields(offered.String())[0]
			expectRun(t, "call "+method+" userId=1", 0, `"userName": `)
			if isPair := strings.Count(printed, os.Getenv("ROP_APP_SECRET")) == 1; isPair != (preset == "sop" || preset == "alipay") {
				t.Errorf("the gateway's half of the key is wrong in\n%s", printed)
			}

			// The next run has another key.
			secret := os.Getenv("ROP_APP_SECRET")
			pasteMock(t)
			t.Setenv("ROP_APP_SECRET", secret)
			expectRun(t, "call "+method+" userId=1", 1, "gateway error")
		})
	}
}

func TestSettingsNameTheSpecAndTheFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, command := range []string{"generate", "check", "mock", "call user.get"} {
		expectRun(t, command, 2, "SPEC is missing; give it, or set spec in a ropgen.yaml")
	}
	expectRun(t, "publish", 2, "DIR is missing")
	expectRun(t, "init shop", 0, "Next: cd shop && ropgen generate")
	expectRun(t, "generate --lang go --config shop/ropgen.yaml", 0, filepath.Join("shop", "sdk", "go"))
	expectRun(t, "generate shop/openapi.yaml --lang go --check", 0, "up to date")

	t.Chdir("shop")
	expectRun(t, "check", 0, "openapi.yaml: 2 methods")
	expectRun(t, "generate --lang go --check", 0, "sdk is up to date")
	expectRun(t, "generate ../shop/openapi.yaml --lang go --check", 0, "up to date")
	expectRun(t, "generate --lang go --check -o other", 1, "other is stale")
	expectRun(t, "publish", 1, "go has no target")
	expectRun(t, "__complete call user.g", 0, "user.get\tLook a user up.")
	expectRun(t, "__complete call user.get u", 0, "userId=\t(string, required)")
	expectRun(t, "__complete call open", 0, ":0")
	rewrite(t, "openapi.yaml", "user.get", strings.Clone)
	expectRun(t, "call user.get usrId=1", 2, "did you mean userId?")
	expectRun(t, "call user.get user.gte", 2, "did you mean user.get?")
	expectRun(t, "call absent.yaml user.get", 1, "absent.yaml")

	rewrite(t, "openapi.yaml", "other.yaml", strings.Clone)
	rewrite(t, "ropgen.yaml", "ropgen.yaml", func(text string) string { return text + "partners: {acme: {methods: user.get}}\n" })
	expectRun(t, "generate other.yaml", 2, "is for openapi.yaml")
	expectRun(t, "generate --partner acme", 2, "--output is missing")
	expectRun(t, "generate --include user.get", 2, "--output is missing")
	expectRun(t, "publish", 2, "has partners")
}

func TestTheSettingsThatNameTheSpecAreTheOnesUsed(t *testing.T) {
	inFolderOf(t, map[string]string{
		"api/spec.yaml": exportedSpec, "api/ropgen.yaml": "wrong: 1", "sign.yaml": signingOverlay,
		"ropgen.yaml": `{spec: api\spec.yaml, overlays: sign.yaml}`, "url.yaml": "spec: https://example.com/a.yaml",
	})
	expectRun(t, "check", 1, "not PUT")
	expectRun(t, "check --config url.yaml", 1, "should be a path")

	// The overlay leaves the password unsigned, and the operation that can't be carried stops no other.
	t.Setenv("ROP_URL", "http://127.0.0.1:1/router")
	t.Setenv("ROP_APP_KEY", "1")
	t.Setenv("ROP_APP_SECRET", "abcdef")
	t.Setenv("ROP_SESSION", "")
	want := expectRun(t, "sign appKey=1 method=user.logon v=1.0 format=json locale=zh_CN", 0)
	expectRun(t, "call user.logon password=x --dry-run", 0, "sign="+strings.TrimSpace(want), "password=x")
}
