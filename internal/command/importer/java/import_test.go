package java_test

import (
	"archive/zip"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/tools/txtar"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/draft/drafttest"
	"github.com/ropgen/ropgen/internal/command/importer/java"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

var update = flag.Bool("update", false, "rewrite testdata/*.want, to be read before it is committed")

// charsets are the encodings of a fixture's files, by an ending that is added to their names.
var charsets = map[string]encoding.Encoding{".gbk": simplifiedchinese.GBK, ".utf16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// unpack writes a fixture's files, and returns their folder and that of the JDK's programs.
func unpack(t *testing.T, name string) (dir, jdk string) {
	jdk, err := javac.Find()
	toolchain.Require(t, err)
	archive, err := txtar.ParseFile(filepath.Join("testdata", name+".txtar"))
	check(t, err)
	dir = filepath.Join(t.TempDir(), name)
	for _, file := range archive.Files {
		path := filepath.Join(dir, file.Name)
		if charset := charsets[filepath.Ext(path)]; charset != nil {
			path = strings.TrimSuffix(path, filepath.Ext(path))
			file.Data, err = charset.NewEncoder().Bytes(file.Data)
			check(t, err)
		}
		check(t, os.MkdirAll(filepath.Dir(path), 0o777))
		check(t, os.WriteFile(path, file.Data, 0o666))
	}
	return dir, jdk
}

// expect compares an import's counts, warnings and spec with testdata/NAME.want.
func expect(t *testing.T, name string, options java.Options) {
	t.Helper()
	var diags diag.List
	imported, err := java.Import(t.Context(), options, &diags)
	check(t, err)
	if _, warnings := drafttest.Check(t, imported.Spec); len(warnings) > 0 {
		t.Errorf("loading the spec warns %v", warnings)
	}
	var printed strings.Builder
	diags.Print(&printed)
	spec, err := imported.Spec.YAML()
	check(t, err)
	warnings := slices.Sorted(strings.Lines(filepath.ToSlash(strings.ReplaceAll(printed.String(), options.Dir, "."))))
	got := fmt.Sprintf("%d methods, %d typed\n\n%s\n%s", imported.Methods, imported.Typed, strings.Join(warnings, ""), spec)
	path := filepath.Join("testdata", name+".want")
	if *update {
		check(t, os.WriteFile(path, []byte(got), 0o666))
	}
	if want, _ := os.ReadFile(path); got != string(want) {
		t.Errorf("%s differs from\n%s", path, got)
	}
}

func TestFixtures(t *testing.T) {
	for name, url := range map[string]string{"shop": "https://example.com/", "several": "https://example.com/router", "details": "https://example.com/router"} {
		t.Run(name, func(t *testing.T) {
			dir, _ := unpack(t, name)
			expect(t, name, java.Options{Dir: dir, URL: url})
		})
	}
}

func TestLibrariesAreReadButNeverRun(t *testing.T) {
	dir, jdk := unpack(t, "library")
	classes, jars, mark := filepath.Join(dir, "classes"), t.TempDir(), filepath.Join(dir, "mark")
	t.Setenv("HOOK_MARK", mark)
	compile := func(folder string, args ...string) {
		sources, _ := filepath.Glob(filepath.Join(dir, folder, "*.java"))
		if output, err := exec.Command(filepath.Join(jdk, "javac"), slices.Concat(args, sources)...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
	}
	compile("lib", "-proc:none", "-cp", jars, "-d", classes)
	jar, err := os.Create(filepath.Join(jars, "lib.jar"))
	check(t, err)
	writer := zip.NewWriter(jar)
	check(t, writer.AddFS(os.DirFS(classes)))
	check(t, writer.Close())
	check(t, jar.Close())

	t.Setenv("CLASSPATH", classes)
	for _, library := range []string{filepath.Join(jars, "*"), classes, filepath.Join(dir, "lib")} {
		expect(t, "library", java.Options{Dir: filepath.Join(dir, "app"), ClassPath: []string{library}, URL: "https://example.com/router"})
	}
	if _, err := os.Stat(mark); err == nil {
		t.Fatal("the import ran a library's code")
	}
	compile("app", "-proc:none", "-cp", classes, "-d", t.TempDir())
	if _, err := os.Stat(mark); err != nil {
		t.Error("javac by itself doesn't load the hook either, so this test shows nothing")
	}
}

func TestFaultsNameTheirCause(t *testing.T) {
	dir, _ := unpack(t, "library")
	app, reply := filepath.Join(dir, "app"), filepath.Join(dir, "app", "Reply.java")
	expectFault := func(want string, options java.Options) {
		if _, err := java.Import(t.Context(), options, new(diag.List)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gave %v, want %q", options, err, want)
		}
	}
	expectFault("is a file", java.Options{Dir: reply})
	expectFault("has no Java sources", java.Options{Dir: filepath.Join(dir, "classes")})
	expectFault("absent.jar", java.Options{Dir: app, ClassPath: []string{"absent.jar"}})
	expectFault("Reply.java is not a jar", java.Options{Dir: app, ClassPath: []string{reply}})
	expectFault("has no @ServiceMethod", java.Options{Dir: app})
	t.Setenv("JAVA_HOME", dir)
	t.Setenv("PATH", dir)
	expectFault("needs a JDK", java.Options{Dir: app})
}
