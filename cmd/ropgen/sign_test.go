package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	manualCall = "appKey=000001&sessionId=AAAA&method=user.create&v=1.0&format=xml&locale=zh_CN&userName=tomson&age=24&sex=1"
	manualSign = "8625FD7EEAE1E68203B48C64DE495792BF59E833"
)

func TestSignPrintsEachVector(t *testing.T) {
	var vectors []struct {
		Name, Digest, Secret, Sign string
		Params                     map[string]string
	}
	data, err := os.ReadFile(toolchain.Root("runtime", "go", "testdata", "signatures.json"))
	if err != nil || json.Unmarshal(data, &vectors) != nil || len(vectors) == 0 {
		t.Fatalf("no vectors: %v", err)
	}
	for _, vector := range vectors {
		t.Setenv(secretVariable, vector.Secret)
		choices := []string{"--digest=" + vector.Digest}
		if strings.HasPrefix(vector.Name, "top") {
			choices = append(choices, "--profile=top")
		}
		for _, choice := range choices {
			args := []string{"sign", choice}
			for name, value := range vector.Params {
				args = append(args, name+"="+value)
			}
			var stdout, stderr strings.Builder
			if status := run(t.Context(), args, nil, &stdout, &stderr); status != 0 || stdout.String() != vector.Sign+"\n" {
				t.Errorf("%s %s: exit %d: %s%s", vector.Name, choice, status, &stdout, &stderr)
			}
		}
	}
}

func TestSignAndExplain(t *testing.T) {
	t.Chdir(toolchain.Root("specs"))
	t.Setenv(secretVariable, "abcdef")
	params := strings.ReplaceAll(manualCall, "&", " ")
	logon := "sign --spec sample.yaml method=user.logon v=1.0"
	if with, without := expectRun(t, logon+" password=1", 0), expectRun(t, logon, 0); with != without {
		t.Errorf("an unsigned password changed %s to %s", without, with)
	}
	printed := expectRun(t, "sign --unsigned trace trace=1 sign=old "+params, 0, manualSign) +
		expectRun(t, "sign --explain http://example.com/?"+manualCall+"&sign="+manualSign, 0, "the signature is right") +
		expectRun(t, "sign --explain "+manualCall+"&sign="+strings.ToLower(manualSign), 1, "lower-case hex", manualSign) +
		expectRun(t, "sign", 2, "NAME=VALUE") +
		expectRun(t, "sign a=1 abcdef", 2, "argument 2 is not NAME=VALUE") +
		expectRun(t, "sign --secret=abcdef a=1", 2, "unknown flag") +
		expectRun(t, "sign secret=abcdef", 0, "must never be sent") +
		expectRun(t, "sign http://example.com/?a=1", 2, "needs --explain") +
		expectRun(t, "sign a=1 a=2", 2, "more than once") +
		expectRun(t, "sign --digest crc a=1", 2, "hmac-sha256") +
		expectRun(t, "sign --profile abcdef a=1", 2, "names no preset") +
		expectRun(t, "sign --spec absent.yaml a=1", 1, "absent.yaml")
	if strings.Contains(printed, "abcdef") || strings.Contains(printed, "AAAA") {
		t.Errorf("the secret or session shows in\n%s", printed)
	}

	var stdout strings.Builder
	stdin := strings.NewReader("http://example.com/?sign=" + manualSign + "\r\n\r\n" + manualCall + "\r\n")
	if status := run(t.Context(), []string{"sign", "--explain", "-"}, stdin, &stdout, &stdout); status != 0 || !strings.Contains(stdout.String(), "is right") {
		t.Errorf("from standard input: exit %d: %s", status, &stdout)
	}

	t.Setenv(secretVariable, "")
	expectRun(t, "sign a=1", 2, "set ROP_APP_SECRET")
}
