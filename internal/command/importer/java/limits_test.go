package java_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/java"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

func TestEndlessTypesAreRefused(t *testing.T) {
	_, err := javac.Find()
	toolchain.Require(t, err)
	web := "class Box<T> { public Box<List<T>> a; } @Data class In { B1 b; } @Data class B3 { int NAMES; } @Data class B2 { B3 NAMES; } @Data class B1 { B2 NAMES; }"
	var fields []string
	for i := range 60 {
		fields = append(fields, fmt.Sprint("f", i))
	}
	for want, classes := range map[string]string{
		"A.java:2: Box is used with over the limit of 5000":      "class Box<T> { public Box<List<T>> a; public Box<Map<String, T>> b; } class In {}",
		"A.java:2: In has over the limit of 100000 dotted names": strings.ReplaceAll(web, "NAMES", strings.Join(fields, ", ")),
	} {
		const service = `import java.util.*; @ServiceMethodBean(version = "1.0") class A { @ServiceMethod(method = "a.get") Box<String> get(In in) { return null; } }`
		dir := t.TempDir()
		check(t, os.WriteFile(filepath.Join(dir, "A.java"), []byte(service+"\n"+classes), 0o666))
		if _, err := java.Import(t.Context(), java.Options{Dir: dir}, new(diag.List)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
