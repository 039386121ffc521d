package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestMockServesUntilInterrupted(t *testing.T) {
	t.Chdir(toolchain.Root())
	secrets := filepath.Join(t.TempDir(), "secrets")
	rewrite(t, "examples/rop.appSecret.properties", secrets, func(text string) string { return text + "000002=hush \n" })
	output, stdout, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer output.Close()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	var stderr strings.Builder
	status := make(chan int, 1)
	go func() {
		defer stdout.Close()
		status <- run(ctx, []string{"mock", "specs/sample.yaml", "--secrets", secrets, "--listen", "127.0.0.1:0"}, nil, stdout, &stderr)
	}()

	lines := bufio.NewReader(output)
	first, _ := lines.ReadString('\n')
	found := regexp.MustCompile(`http://(\S+)/router`).FindStringSubmatch(first)
	if found == nil {
		t.Fatalf("the first line is %q", first)
	}
	response, err := http.Post(found[0], "application/x-www-form-urlencoded", strings.NewReader(manualCall+"&sign="+manualSign))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); !strings.Contains(string(body), `<user userId="1001">`) {
		t.Errorf("the reply is %s", body)
	}
	expectRun(t, "mock specs/sample.yaml --secrets examples/rop.appSecret.properties --listen "+found[1], 1, "choose another address")

	interrupt()
	if log, _ := io.ReadAll(lines); <-status != 0 || !strings.HasSuffix(string(log), " POST 000001 user.create 1.0: ok\n") {
		t.Errorf("the mock failed, or its log is wrong: %s", log)
	}
	if warning := stderr.String(); !strings.Contains(warning, `"000002" ends in white space`) || strings.Contains(warning, "hush") {
		t.Errorf("the warning is %q", warning)
	}
}

func TestMockRefusesWrongCalls(t *testing.T) {
	t.Chdir(toolchain.Root("specs"))
	expectRun(t, "mock sample.yaml --secrets=", 2, "--secrets is empty")
	expectRun(t, "mock sample.yaml --secrets x --listen 8088", 2, "HOST:PORT")
	if printed := expectRun(t, "mock sample.yaml --secrets 000001=abcdef", 1, "no file that exists"); strings.Contains(printed, "abcdef") {
		t.Errorf("the secret shows in %s", printed)
	}
}
