//go:build unix

package main

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

const commandLineVariable = "ROPGEN_TEST_COMMAND_LINE"

// TestMain lets a test start this program as ropgen itself.
func TestMain(m *testing.M) {
	if commandLine := os.Getenv(commandLineVariable); commandLine != "" {
		os.Args = append([]string{"ropgen"}, strings.Fields(commandLine)...)
		main()
	}
	m.Run()
}

// Reading a pipe that nobody writes to stands for any work that never looks at its context.
func TestEveryCommandStopsOnASignal(t *testing.T) {
	for _, commandLine := range []string{
		"check pipe", "generate pipe -o sdk", "diff pipe pipe", "mock pipe", "call pipe user.get",
		"sign --spec pipe method=a", "signer pipe --lang go", "publish sdk --config pipe", "probe pipe --dry-run", "import top pipe -o spec.yaml", "import top pipe -o api.yaml",
	} {
		for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGINT} {
			t.Run(commandLine+" "+signal.String(), func(t *testing.T) { expectToStop(t, commandLine, signal) })
		}
	}
}

func expectToStop(t *testing.T, commandLine string, signal syscall.Signal) {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if err := syscall.Mkfifo("pipe", 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var printed strings.Builder
	process := exec.CommandContext(ctx, program)
	process.Env = append(os.Environ(), commandLineVariable+"="+commandLine, secretVariable+"=secret")
	process.Stdout, process.Stderr = &printed, &printed
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	// Opening the pipe to write succeeds once the command is reading it.
	for ; ctx.Err() == nil; time.Sleep(10 * time.Millisecond) {
		if pipe, err := os.OpenFile("pipe", os.O_WRONLY|syscall.O_NONBLOCK, 0); err == nil {
			defer pipe.Close()
			break
		}
	}
	_ = process.Process.Signal(signal)
	if err := process.Wait(); process.ProcessState.ExitCode() != exitFaults || printed.String() != "ropgen: interrupted\n" {
		t.Errorf("it ended with %v, and printed %q", err, printed.String())
	}
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("it left %v", entries)
	}
}
