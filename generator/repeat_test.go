package generator

import (
	"bytes"
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
)

// repeatedFiles is a project that has every kind of input, and gives warnings of a clash and of a missing file.
var repeatedFiles = map[string]string{
	"openapi.yaml": `openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
x-rop: {timeZone: Asia/Shanghai}
paths:
  /item.get: {get: {responses: {200: {description: It., content: {application/json: {schema: {$ref: item.yaml}}}}}}}
  /item.top: {get: {responses: {200: {description: It., content: {application/json: {schema: {$ref: link.yaml}}}}}}}
  /item.time: {get: {x-rop: {timeZone: Europe/Paris}, responses: {200: {description: None.}}}}
webhooks:
  item.sold: {$ref: absent.yaml}
`,
	"item.yaml":    "{type: object, properties: {item_id: {type: string}, itemId: {type: string}}}\n",
	"copy.yaml":    "{type: object, properties: {item_id: {type: string}, itemId: {type: string}}}\n",
	"overlay.yaml": "{overlay: 1.0.0, info: {title: O, version: '1'}, actions: [{target: $.info, update: {description: One.}}]}\n",
	"ropgen.yaml":  "{overlays: [overlay.yaml], partners: {acme: {methods: [item.get]}}}\n",
	"program":      "one",
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// enterProject makes the project the current folder, with its file named program standing for the running one.
func enterProject(t *testing.T) Options {
	t.Helper()
	t.Chdir(t.TempDir())
	least, open := minFilesToCache, openProgram
	minFilesToCache, openProgram = 0, func() (*os.File, error) { return os.Open("program") }
	t.Cleanup(func() { minFilesToCache, openProgram = least, open })
	for name, content := range repeatedFiles {
		must(t, os.WriteFile(name, []byte(content), 0o666))
	}
	if err := os.Symlink("item.yaml", "link.yaml"); err != nil {
		t.Skip(err)
	}
	return Options{Spec: "openapi.yaml", Output: "sdk", Languages: []string{"go"}, Cache: "cache"}
}

func runInFull(t *testing.T, options Options) (summary *Summary, warnings string) {
	t.Helper()
	var diags diag.List
	result, err := Generate(t.Context(), options, &diags)
	var printed strings.Builder
	if diags.Print(&printed); err != nil {
		t.Fatal(err, printed.String())
	}
	return result.Summary(), printed.String()
}

func replaceIn(t *testing.T, name, old, with string) {
	t.Helper()
	content, err := os.ReadFile(name)
	must(t, err)
	if !bytes.Contains(content, []byte(old)) {
		t.Fatalf("%s has no %q", name, old)
	}
	info, err := os.Stat(name)
	must(t, err)
	must(t, os.WriteFile(name, bytes.Replace(content, []byte(old), []byte(with), 1), 0o666))
	must(t, os.Chtimes(name, info.ModTime(), info.ModTime()))
}

func TestRepeatSaysWhatAFullRunWould(t *testing.T) {
	options := enterProject(t)
	runInFull(t, options)
	got, gotWarnings := Repeat(t.Context(), options)
	options.Cache = ""
	want, wantWarnings := runInFull(t, options)
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if gotWarnings != wantWarnings || !strings.Contains(gotWarnings, "clashes") {
		t.Errorf("got the warnings:\n%s\nwant:\n%s", gotWarnings, wantWarnings)
	}
}

func TestRepeatNoticesEveryChange(t *testing.T) {
	edit := func(name, old, with string) func(*testing.T, *Options) {
		return func(t *testing.T, _ *Options) { replaceIn(t, name, old, with) }
	}
	for name, change := range map[string]func(*testing.T, *Options){
		"the spec":            edit("openapi.yaml", "Shop", "Shoq"),
		"a file referred to":  edit("item.yaml", "item_id", "item_no"),
		"an overlay":          edit("overlay.yaml", "One.", "Two."),
		"the settings":        edit("ropgen.yaml", "{overlays", "{docs: {language: zh-CN}, overlays"),
		"the program":         edit("program", "one", "two"),
		"the manifest":        edit("sdk/"+output.ManifestName, `"format": 1`, `"format":  1`),
		"a deleted file":      func(t *testing.T, _ *Options) { must(t, os.Remove("sdk/go/client.go")) },
		"a file that was not": func(t *testing.T, _ *Options) { must(t, os.WriteFile("absent.yaml", []byte("{}"), 0o666)) },
		"a link's target": func(t *testing.T, _ *Options) {
			must(t, os.Remove("link.yaml"))
			must(t, os.Symlink("copy.yaml", "link.yaml"))
		},
		"another settings file": func(t *testing.T, options *Options) {
			options.Config = "other.yaml"
			must(t, os.WriteFile(options.Config, []byte("docs: {language: zh-CN}"), 0o666))
		},
		"another run's output": func(t *testing.T, options *Options) {
			runInFull(t, Options{Spec: options.Spec, Output: options.Output, Languages: options.Languages, Partner: "acme"})
		},
		"a damaged cache": func(t *testing.T, options *Options) { must(t, os.Truncate(lastRunPath(*options), 300)) },
		"--lang":          func(_ *testing.T, options *Options) { options.Languages = []string{"go", "php"} },
		"--partner":       func(_ *testing.T, options *Options) { options.Partner = "acme" },
		"--include":       func(_ *testing.T, options *Options) { options.Include = []string{"item.get"} },
		"--force":         func(_ *testing.T, options *Options) { options.Force = true },
		"--check":         func(_ *testing.T, options *Options) { options.Check = true },
	} {
		t.Run(name, func(t *testing.T) {
			options := enterProject(t)
			runInFull(t, options)
			if summary, _ := Repeat(t.Context(), options); summary == nil {
				t.Fatal("the run was not remembered")
			}
			change(t, &options)
			if summary, _ := Repeat(t.Context(), options); summary != nil {
				t.Error("the change was not noticed")
			}
			runInFull(t, options)
			expectCurrent(t, options)
		})
	}
}

// expectCurrent checks the output folder against a run that has no cache.
func expectCurrent(t *testing.T, options Options) {
	t.Helper()
	options.Cache, options.Check, options.Force = "", true, false
	summary, _ := runInFull(t, options)
	for _, change := range summary.Changes {
		if change.Action != output.Unchanged {
			t.Errorf("%s is stale", change.Path)
		}
	}
}

func TestRepeatNoticesSettingsThatAppear(t *testing.T) {
	options := enterProject(t)
	must(t, os.Remove("ropgen.yaml"))
	runInFull(t, options)
	before, _ := Repeat(t.Context(), options)
	must(t, os.WriteFile("ropgen.yml", []byte("docs: {language: zh-CN}"), 0o666))
	if after, _ := Repeat(t.Context(), options); before == nil || after != nil {
		t.Errorf("got %v, and then %v", before, after)
	}
}

func TestAnEditedFileStopsARepeatedRun(t *testing.T) {
	options := enterProject(t)
	runInFull(t, options)
	replaceIn(t, "sdk/go/client.go", "Client", "Cliemt")
	if summary, _ := Repeat(t.Context(), options); summary != nil {
		t.Error("the edit was not noticed")
	}
	var diags diag.List
	if _, err := Generate(t.Context(), options, &diags); err == nil || !strings.Contains(diags.Faults[0].Message, "was edited") {
		t.Errorf("got %v, %v", err, diags.Faults)
	}
}

func TestAWarningAboutTheFolderIsNotRepeated(t *testing.T) {
	options := enterProject(t)
	runInFull(t, options)
	replaceIn(t, "ropgen.yaml", "{overlays", "{compat: bb0b4a7, overlays")
	const once = "no longer behave"
	if _, warnings := runInFull(t, options); !strings.Contains(warnings, once) {
		t.Fatalf("got the warnings:\n%s", warnings)
	}
	if _, warnings := Repeat(t.Context(), options); strings.Contains(warnings, once) {
		t.Errorf("got the warnings:\n%s", warnings)
	}
}

// Go reads ZONEINFO once, so this test needs a process of its own, which has a database that it can change.
func TestRepeatNoticesAChangeOfAZonesRules(t *testing.T) {
	const marker = "ROPGEN_TEST_OWN_ZONES"
	if os.Getenv(marker) == "" {
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), marker+"=1", "ZONEINFO="+t.TempDir())
		if printed, err := child.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, printed)
		}
		return
	}
	options := enterProject(t)
	for _, name := range []string{"Asia/Shanghai", "Europe/Paris"} {
		runInFull(t, options)
		before, _ := Repeat(t.Context(), options)
		path := filepath.Join(os.Getenv("ZONEINFO"), name)
		must(t, os.MkdirAll(filepath.Dir(path), 0o777))
		must(t, os.WriteFile(path, fixedZone(5*3600), 0o666))
		if after, _ := Repeat(t.Context(), options); before == nil || after != nil {
			t.Errorf("%s: got %v, and then %v", name, before, after)
		}
		runInFull(t, options)
		expectCurrent(t, options)
	}
}

// fixedZone returns a TZif file with one offset and no changes.
func fixedZone(seconds uint32) []byte {
	file := append([]byte("TZif"), make([]byte, 16)...)
	for _, number := range []uint32{0, 0, 0, 0, 1, 1, seconds} {
		file = binary.BigEndian.AppendUint32(file, number)
	}
	return append(file, 0, 0, 0)
}
