package toolchain

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	runtimes "github.com/ropgen/ropgen/runtime"
)

func init() { register(java{}) }

type java struct{}

// quickJVM suits a process that ends before the optimising compiler would pay off.
var quickJVM = []string{"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"}

var (
	optionalImport = regexp.MustCompile(`import com\.(google\.gson|fasterxml\.jackson\.databind)\.`)
	webhookImport  = regexp.MustCompile(`import [\w.]+\.rop\.Webhook`)
)

func (java) Language() string { return "java" }

func (java) Ready() error {
	if _, err := exec.LookPath("javac"); err != nil {
		return fmt.Errorf("install JDK 17 or later: %w", err)
	}
	if _, err := os.Stat(Tools("jvm", "fetched")); err != nil {
		return errors.New("the Java libraries are missing: run make tools-java")
	}
	return nil
}

func (j java) Build(ctx context.Context, target SDK) error {
	// Program and Example build too, and each SDK needs it only once.
	built := filepath.Join(target.Work, "java-built")
	if _, err := os.Stat(built); err == nil {
		return nil
	}
	if err := j.compile(ctx, target, target.Dir, j.classes(target), true); err != nil {
		return err
	}
	return os.WriteFile(built, nil, 0o644)
}

func (java) Lint(ctx context.Context, target SDK) error {
	args := slices.Concat([]string{"java", "-DmaxLineLength=1000000", "-DhandWritten=ignore"}, quickJVM, []string{
		"-cp", Tools("jvm", "checkstyle", "*"), "com.puppycrawl.tools.checkstyle.Main",
		"-c", Root("runtime", "java", "checkstyle.xml"), filepath.Join(target.Dir, "src"), filepath.Join(target.Dir, "examples"),
	})
	_, err := Command{Args: args}.Run(ctx)
	return err
}

// Program builds a folder whose class Main is the program. In its source, runtimes.JavaPackage
// stands for the SDK's package. It has the SDK's optional libraries only if it imports from one.
// A file that imports the runtime's webhook classes is left out if the SDK has no events.
func (j java) Program(ctx context.Context, target SDK, folder string) (Command, error) {
	if err := j.Build(ctx, target); err != nil {
		return Command{}, err
	}
	program, err := os.MkdirTemp(target.Work, "java-program")
	if err != nil {
		return Command{}, err
	}
	sources, err := javaSources(folder)
	if err != nil {
		return Command{}, err
	}
	optional := false
	for _, source := range sources {
		content, err := os.ReadFile(source)
		if err != nil {
			return Command{}, err
		}
		if webhookImport.Match(content) && len(target.Input.API.Events) == 0 {
			continue
		}
		optional = optional || optionalImport.Match(content)
		content = bytes.ReplaceAll(content, []byte(runtimes.JavaPackage), []byte(target.Input.Package.Java.Package))
		if err := os.WriteFile(filepath.Join(program, filepath.Base(source)), content, 0o644); err != nil {
			return Command{}, err
		}
	}
	flags := quickJVM
	if strings.Contains(filepath.ToSlash(folder), "bench/clients") {
		flags = nil // A benchmark runs as a partner's program would.
	}
	return j.run(target, flags, program, "Main", optional), j.compile(ctx, target, program, program, optional)
}

func (j java) Example(ctx context.Context, target SDK) (Command, error) {
	command := j.run(target, quickJVM, j.classes(target), "QuickStart", false)
	command.Dir = target.Work
	return command, j.Build(ctx, target)
}

func (java) classes(target SDK) string { return filepath.Join(target.Work, "java-classes") }

func (j java) classPath(target SDK, optional bool) string {
	path := j.classes(target) + string(os.PathListSeparator) + Tools("jvm", "lib", "*")
	if optional {
		path += string(os.PathListSeparator) + Tools("jvm", "optional", "*")
	}
	return path
}

func (j java) run(target SDK, flags []string, classes, main string, optional bool) Command {
	classPath := classes + string(os.PathListSeparator) + j.classPath(target, optional)
	return Command{Args: slices.Concat([]string{"java"}, flags, []string{"-cp", classPath, main})}
}

func (j java) compile(ctx context.Context, target SDK, folder, output string, optional bool) error {
	sources, err := javaSources(folder)
	if err != nil {
		return err
	}
	for i, source := range sources {
		sources[i] = strconv.Quote(source)
	}
	// A large SDK has more files than a command line holds.
	list := output + ".sources"
	if err := os.WriteFile(list, []byte(strings.Join(sources, "\n")), 0o644); err != nil {
		return err
	}
	if err := os.MkdirAll(j.classes(target), 0o755); err != nil {
		return err
	}
	args := []string{"javac"}
	for _, flag := range quickJVM {
		args = append(args, "-J"+flag)
	}
	args = append(args, "--release", "8", "-encoding", "UTF-8", "-proc:none", "-Xlint:all,-options", "-Xdoclint:all,-missing",
		"-Werror", "-cp", j.classPath(target, optional), "-d", output, "@"+list)
	_, err = Command{Args: args}.Run(ctx)
	return err
}

func javaSources(folder string) (sources []string, err error) {
	err = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".java") {
			sources = append(sources, path)
		}
		return err
	})
	return sources, err
}
