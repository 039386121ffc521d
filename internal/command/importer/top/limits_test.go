package top_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/command/importer/top"
)

func gzipped(t *testing.T, content string) (path string) {
	t.Helper()
	var data bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&data, gzip.BestSpeed)
	_, err := writer.Write([]byte(content))
	path = filepath.Join(t.TempDir(), "ApiMetadata.xml.gz")
	if err = errors.Join(err, writer.Close(), os.WriteFile(path, data.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	return path
}

const withMarkup = `<metadata><apis><api><name>a.b</name><desc>Never <b>over <i>40</i></b> items.<br/>Or<desc>!</desc></desc></api></apis></metadata>`

func TestMarkupInADescriptionKeepsItsText(t *testing.T) {
	api, _ := load(t, gzipped(t, withMarkup))
	if got, want := api.Methods[0].Doc, "Never over 40 items.\nOr!"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestHugeFilesAreRefused(t *testing.T) {
	for want, content := range map[string]string{
		"limit of 2000000 elements": strings.Repeat("<a/>", 3_000_000),
		"limit of 200 levels":       strings.Repeat("<a>", 300),
		"limit of 4 MiB":            "<a" + strings.Repeat(` b=""`, 1_000_000) + "/>",
		"can't be the name":         "<apis>" + strings.Repeat("<api/>", 1000) + "</apis>",
		"second <apis>":             strings.Repeat("<apis/>", 1000),
	} {
		var diags diag.List
		imported := top.Import(gzipped(t, "<metadata>"+content+"</metadata>"), "", &diags)
		if imported != nil || len(diags.Faults) > 100 || !strings.Contains(diags.Faults[0].Message, want) {
			t.Errorf("want at most 100 faults, the first with %q, got %d:\n%.500s", want, len(diags.Faults), printed(&diags))
		}
	}
}

func FuzzImport(f *testing.F) {
	seed, err := os.ReadFile("testdata/metadata.xml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(seed)
	f.Add([]byte(withMarkup))
	path := filepath.Join(f.TempDir(), "metadata.xml")
	f.Fuzz(func(t *testing.T, content []byte) {
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		var diags diag.List
		imported := top.Import(path, "", &diags)
		if (imported == nil) != diags.Failed() {
			t.Fatalf("the import gave %v with\n%s", imported, printed(&diags))
		}
		if imported != nil {
			written, err := imported.Spec.YAML()
			if err != nil || source.NewReader(&diags).Parse("the spec", string(written)).Get("paths") == nil {
				t.Errorf("the spec can't be read back: %v\n%s", err, printed(&diags))
			}
		}
	})
}
