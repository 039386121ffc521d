package main

import (
	"os"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

func TestImportJava(t *testing.T) {
	t.Chdir(t.TempDir())
	expectRun(t, "import", 2, "name what to import")
	expectRun(t, "import java -o api.json", 2, "DIR is missing")
	expectRun(t, "import java .", 2, "with -o")
	expectRun(t, "import java . -o api.json --url example.com", 2, "--url must be")
	expectRun(t, "import java . -o api.json", 1, "has no Java sources")
	if files, _ := os.ReadDir("."); len(files) > 0 {
		t.Errorf("failed imports left %v", files)
	}

	_, err := javac.Find()
	toolchain.Require(t, err)
	const service = `@ServiceMethodBean(version = "1.0") class A { @ServiceMethod(method = "a.get") Object get() { return Dao.find(); } }`
	for name, content := range map[string]string{"A.java": service, "api.json": "mine"} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	expectRun(t, "import java . -o api.json", 1, "api.json exists; pass --force")
	expectRun(t, "import java . -o api.json --force --url https://example.com/router", 0,
		"A.java:1: warning: the result of a.get is free-form", "Wrote api.json: 1 method, 0 with a typed result, 2 warnings")
	expectRun(t, "check api.json", 0, "1 method, no faults, 0 warnings")
}
