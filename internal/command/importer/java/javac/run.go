// Package javac learns what Java sources declare from the JDK's own compiler, through the helper in helper/.
// Nothing of the sources or their libraries is run, and no class is written for them.
package javac

import (
	"bytes"
	"context"
	"embed"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

//go:embed helper/*.java
var helper embed.FS

// File is a source file, as UTF-8.
type File struct {
	Path, Text string
}

// Find returns the folder of the JDK's programs: that of JAVA_HOME, or else of the javac on the PATH.
func Find() (string, error) {
	if home := os.Getenv("JAVA_HOME"); home != "" {
		if path, err := exec.LookPath(filepath.Join(home, "bin", "javac")); err == nil {
			return filepath.Abs(filepath.Dir(path))
		}
	}
	path, err := exec.LookPath("javac")
	if err != nil {
		return "", errors.New("reading Java needs a JDK, 11 or later, and there is no javac in JAVA_HOME or on the PATH")
	}
	// The java on the PATH may be another version's, but the one beside the real javac is not.
	if target, err := filepath.EvalSymlinks(path); err == nil && filepath.Base(target) == filepath.Base(path) {
		path = target
	}
	return filepath.Dir(path), nil
}

// Read describes the files. The class path holds the absolute paths of jars and of folders of classes.
func Read(ctx context.Context, files []File, classPath []string) (*Program, error) {
	bin, err := Find()
	if err != nil {
		return nil, err
	}
	work, err := os.MkdirTemp("", "ropgen-java-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(work)
	if err = os.CopyFS(work, helper); err != nil {
		return nil, err
	}
	// Both JVMs run in the work folder, with only the helper on their class path.
	run := func(input []byte, program string, args ...string) error {
		cmd := exec.CommandContext(ctx, filepath.Join(bin, program), args...)
		cmd.Dir, cmd.Stdin = work, bytes.NewReader(input)
		// A wrapper script's child may keep the pipes open after the script has been killed.
		cmd.WaitDelay = time.Second
		output, err := cmd.CombinedOutput()
		if ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil && !errors.Is(err, exec.ErrWaitDelay) {
			return fmt.Errorf("%s: %w\n%.3000s", cmd.Path, err, bytes.TrimSpace(output))
		}
		return nil
	}
	sources, _ := fs.Glob(helper, "helper/*.java")
	options := []string{"-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "--release", "11", "-proc:none", "-cp", "helper", "-d", "helper"}
	if err = run(nil, "javac", slices.Concat(options, sources)...); err != nil {
		return nil, fmt.Errorf("reading Java needs a JDK, 11 or later, which JAVA_HOME may name: %w", err)
	}
	if err = run(request(files, classPath), "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m", "-cp", "helper", "Main"); err != nil {
		return nil, fmt.Errorf("the JDK's compiler failed on the sources: %w", err)
	}
	facts, err := os.ReadFile(filepath.Join(work, "facts.json"))
	if err != nil {
		return nil, err
	}
	program := &Program{byName: map[string]*Class{}}
	if err = json.Unmarshal(facts, program); err != nil {
		return nil, err
	}
	for _, class := range program.Classes {
		program.byName[class.Name] = class
	}
	return program, nil
}

// request puts a count before each list and a length before each text, so that no path is ever taken for an option.
func request(files []File, classPath []string) (data []byte) {
	count := func(n int) { data = binary.BigEndian.AppendUint32(data, uint32(n)) }
	text := func(text string) { count(len(text)); data = append(data, text...) }
	count(len(classPath))
	for _, path := range classPath {
		text(path)
	}
	count(len(files))
	for _, file := range files {
		text(strings.TrimSuffix(filepath.Base(file.Path), ".java"))
		text(file.Text)
	}
	return data
}
