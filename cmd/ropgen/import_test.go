package main

import (
	"os"
	"strings"
	"testing"
)

func writeImportFiles(t *testing.T, files map[string]string) {
	t.Helper()
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o700); err != nil {
			t.Fatal(err)
		}
	}
}

func TestImportRepeatsItselfAndFindsAStaleSpec(t *testing.T) {
	t.Chdir(t.TempDir())
	const settings = "import: {top: metadata.xml, url: 'https://example.com/router'}\n"
	writeImportFiles(t, map[string]string{
		"metadata.xml": "<metadata><apis><api><name>a.get</name><desc>Gets.</desc></api></apis></metadata>",
		"ropgen.yaml":  settings,
	})
	expectRun(t, "import", 2, "--output is missing", "set spec in")
	writeImportFiles(t, map[string]string{"ropgen.yaml": settings + "spec: api.yaml\n"})
	expectRun(t, "import --check", 1, "api.yaml", "no such file")
	expectRun(t, "import", 0, "Wrote api.yaml: 1 method")
	expectRun(t, "import -o ropgen.yaml", 1, "pass --force")

	rewrite(t, "api.yaml", "api.yaml", func(spec string) string { return "# Imported.\r\n" + strings.ReplaceAll(spec, "\n", "\r\n") })
	expectRun(t, "import --check", 0, "api.yaml is up to date")
	expectRun(t, "import top metadata.xml -o api.yaml --check", 1, "$.servers: removed", "stale, by 1 change")

	rewrite(t, "metadata.xml", "metadata.xml", strings.NewReplacer("Gets.", "Finds.", "</apis>", "<api><name>a.put</name></api></apis>").Replace)
	for range 2 { // The first check must leave the file stale.
		expectRun(t, "import --check", 1, `$.paths['/a.get'].post.summary: the text "Gets." becomes the text "Finds."`, "$.paths['/a.put']: added", "by 2 changes")
	}
	expectRun(t, "import", 0, "Wrote api.yaml: 2 methods")
	if err := os.Mkdir("elsewhere", 0o700); err != nil {
		t.Fatal(err)
	}
	t.Chdir("elsewhere")
	expectRun(t, "import --check --config ../ropgen.yaml", 0, "is up to date")
}
