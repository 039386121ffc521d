//go:build unix

package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestImportJavaStopsItsChild(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGINT} {
		t.Run(signal.String(), func(t *testing.T) { expectChildToStop(t, signal) })
	}
}

func expectChildToStop(t *testing.T, signal syscall.Signal) {
	home, scratch := t.TempDir(), t.TempDir()
	program, err := os.Executable()
	t.Chdir(home)
	if err = errors.Join(err, os.Mkdir("bin", 0o700), syscall.Mkfifo("pipe", 0o600)); err != nil {
		t.Fatal(err)
	}
	// The stand-in for the JVM tells its id and then hangs.
	writeImportFiles(t, map[string]string{
		"A.java": "class A {}", "bin/javac": "#!/bin/sh\n", "bin/java": "#!/bin/sh\necho $$ >\"$JAVA_HOME/pipe\"\nexec sleep 120\n",
	})
	var printed strings.Builder
	process := exec.CommandContext(t.Context(), program)
	process.Env = append(os.Environ(), commandLineVariable+"=import java . -o api.yaml", "JAVA_HOME="+home, "TMPDIR="+scratch)
	process.Stdout, process.Stderr = &printed, &printed
	if err = process.Start(); err != nil {
		t.Fatal(err)
	}
	var child int
	told, err := os.ReadFile("pipe")
	if _, unread := fmt.Sscan(string(told), &child); err != nil || unread != nil {
		t.Fatal(err, unread)
	}
	_ = process.Process.Signal(signal)
	if err = process.Wait(); process.ProcessState.ExitCode() != exitFaults || printed.String() != "ropgen: interrupted\n" {
		t.Errorf("it ended with %v, and printed %q", err, printed.String())
	}
	if err = syscall.Kill(child, 0); !errors.Is(err, syscall.ESRCH) {
		t.Errorf("the child was still there: %v", err)
	}
	if left, _ := filepath.Glob(filepath.Join(scratch, "*")); len(left) > 0 {
		t.Errorf("the import left %v", left)
	}
}
