package main

import (
	"bytes"
	"encoding/json"
	"maps"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/internal/base/shell"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

const awkwardText = "@- '\"'\\' $(touch ran) `touch ran` $HOME !! %s %41 \\n \\0 [1-3] {a,b} * ; & = + # 中文 😀"

var awkwardTexts = []string{awkwardText, "-" + awkwardText + "\r\n\x001\x1b[2J\u202e\x7f\n"}

func runShell(t *testing.T, command string) (string, error) {
	_, missing := exec.LookPath("curl")
	toolchain.Require(t, missing)
	sh := exec.CommandContext(t.Context(), "sh")
	sh.Stdin, sh.Env = strings.NewReader(command), append(os.Environ(), "no_proxy=*")
	printed, err := sh.CombinedOutput()
	return string(printed), err
}

// sendBothWays makes a call, and then runs its curl command, which must bring the gateway the same.
func sendBothWays(t *testing.T, last func() *gateway.Call, stdin string, args ...string) (result string, sent *gateway.Call) {
	t.Helper()
	result, _ = runCall(t, 0, stdin, args...)
	direct := last()
	command, _ := runCall(t, 0, stdin, append(args, "--dry-run")...)
	if last() != nil || strings.Contains(command, os.Getenv("ROP_APP_SECRET")) || !shell.IsPrintable(strings.ReplaceAll(command, "\n", "")) {
		t.Fatalf("the dry run sent a call, or printed what it mustn't: %.2000q", command)
	}
	printed, err := runShell(t, command)
	if sent = last(); err != nil || sent == nil {
		t.Fatalf("%.2000s\ngave %v: %s", command, err, printed)
	}
	for _, renewed := range []string{"sign", "timestamp"} {
		delete(direct.Params, renewed)
		delete(sent.Params, renewed)
	}
	if !maps.Equal(direct.Params, sent.Params) {
		t.Errorf("curl sent %.500q, and call %.500q", sent.Params, direct.Params)
	}
	if _, err := os.Stat("ran"); err == nil {
		t.Fatalf("a value ran as a command in %s", command)
	}
	return result, sent
}

func underPreset(t *testing.T, path, preset string) string {
	t.Chdir(t.TempDir())
	if preset == "alipay" {
		preset += ", reply: {platformKey: optional}" // The gateway of these tests signs no replies.
	}
	rewrite(t, path, "spec.yaml", strings.NewReplacer("profile: rop", "profile: "+preset).Replace)
	return "spec.yaml"
}

func TestCallAndItsCurlCommandAgreeUnderEveryPreset(t *testing.T) {
	for _, preset := range profile.Presets() {
		t.Run(preset, func(t *testing.T) {
			path := underPreset(t, callSpec, preset)
			last := startGateway(t, path)
			t.Setenv("ROP_URL", os.Getenv("ROP_URL")+"/[1-3]/it's$(x)")
			for _, text := range append(awkwardTexts, strings.Repeat("长", 20_000)) {
				quoted, _ := json.Marshal(text)
				for _, args := range [][]string{{"note.find"}, {"note.put", "ids=[1,2]", `tree={"kids":[{"name":` + string(quoted) + `}]}`}} {
					if len(text) > 1000 && preset != "rop" && preset != "temu" {
						continue
					}
					result, sent := sendBothWays(t, last, text, append([]string{path, "--from", "text=-"}, args...)...)
					if sent.Params["text"] != text || compact(t, result) != `{"id":9007199254740993,"kids":[{"name":"茶 <&>"}]}` {
						t.Errorf("%s sent %.200q and printed %s", args[0], sent.Params["text"], result)
					}
				}
			}
		})
	}
}

const uploadSpec = `openapi: 3.1.0
info: {title: Uploads, version: 1.0.0}
x-rop: {profile: rop}
paths:
  /file.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {properties: {text: {type: string}, a: {type: string, format: binary}, b: {type: string, format: binary}}}
      responses: {"200": {description: Nothing.}}
`

func TestCurlUploadsInBothEncodings(t *testing.T) {
	original := filepath.Join(t.TempDir(), "spec.yaml")
	content := make([]byte, 200_001)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	files := map[string][]byte{`-it's "$(touch ran)";type=a,图 *.png`: content, "@empty.txt": {}, "two\nlines.bin": content[:3000]}
	if err := os.WriteFile(original, []byte(uploadSpec), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, preset := range []string{"rop", "top", "sop"} {
		t.Run(preset, func(t *testing.T) {
			path := underPreset(t, original, preset)
			last := startGateway(t, path)
			for name, content := range files {
				if err := os.WriteFile(name, content, 0o666); err != nil {
					t.Fatal(err)
				}
			}
			for a := range files {
				for _, b := range []string{a, "@empty.txt"} {
					_, sent := sendBothWays(t, last, awkwardTexts[1], path, "file.put", "--from", "text=-", "a="+a, "b="+b)
					if !bytes.Equal(sent.Files["a"].Content, files[a]) || !bytes.Equal(sent.Files["b"].Content, files[b]) || sent.Params["text"] != awkwardTexts[1] {
						t.Errorf("%q and %q arrived changed", a, b)
					}
				}
			}
			command, _ := runCall(t, 0, "", path, "file.put", "a=@empty.txt", "--dry-run")
			_ = os.Remove("@empty.txt")
			if _, err := runShell(t, command); err == nil || last() != nil {
				t.Errorf("a call went without its file: %s", command)
			}
		})
	}
}

func TestCurlSavesADownloadButReplacesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	startGateway(t, sampleSpec)
	want, _ := runCall(t, 0, "", sampleSpec, "report.export", "day=2026-01-31", "-o", "-")
	command, _ := runCall(t, 0, "", sampleSpec, "report.export", "day=2026-01-31", "-o", "it's #1.csv", "--dry-run")
	_, first := runShell(t, command)
	_, second := runShell(t, command)
	if got, _ := os.ReadFile("it's #1.csv"); string(got) != want || want == "" || first != nil || second == nil {
		t.Errorf("%s saved %q, and gave %v and then %v", command, got, first, second)
	}
}

func TestCurlHoldsNoSecret(t *testing.T) {
	serveCalls(t, func(http.ResponseWriter, *http.Request) { t.Error("a call arrived") })
	secret := os.Getenv("ROP_APP_SECRET")
	for _, args := range [][]string{{"text=a" + secret}, {"--param", "key=" + secret}} {
		if stdout, stderr := runCall(t, 2, "", append([]string{callSpec, "note.put", "--dry-run"}, args...)...); stdout != "" || strings.Contains(stderr, secret) {
			t.Errorf("printed %s%s", stdout, stderr)
		}
	}
	t.Setenv("ROP_URL", strings.Replace(os.Getenv("ROP_URL"), "//", "//tom:hunter2@", 1))
	command, _ := runCall(t, 0, "", callSpec, "note.put", "--dry-run")
	if !strings.Contains(command, "--user tom ") || strings.Contains(command, "hunter2") || strings.Contains(command, "Authorization") {
		t.Errorf("printed %s", command)
	}
}
